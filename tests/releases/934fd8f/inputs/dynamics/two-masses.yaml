element: dynamics/lumped-masses
spans: [4 м, 4 м]
section: {I_x: 3460 см⁴}
elastic_modulus: 210000 МПа
self_weight: false
masses:
  - {weight: 5 кН, position: 2 м}
  - {weight: 5 кН, position: 6 м}
