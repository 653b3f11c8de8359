kinematics:
  incoming_momenta: [p1, p2]
  outgoing_momenta: [q]
  momentum_conservation: [q, p1+p2]
  kinematic_invariants:
    - [s, 2]
    - [mt, 1]
  scalarproduct_rules:
    - [[p1, p1], 0]
    - [[p2, p2], 0]
    - [[p1, p2], s/2]
