# Two gluons make a Higgs boson through a loop of top quarks.
integralfamilies:
  - name: "higgs"
    loop_momenta: [k]
    top_level_sectors: [7]
    propagators:
      - ["k", "mt^2"]
      - ["k+p1", "mt^2"]
      - ["k+q", "mt^2"]
