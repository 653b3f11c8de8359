jobs:
  - reduce_sectors:
      reduce:
        - {topologies: [higgs], sectors: [7], r: 4, s: 2}
      select_integrals:
        select_mandatory_list:
          - [higgs, integrals]
      preferred_masters: masters
