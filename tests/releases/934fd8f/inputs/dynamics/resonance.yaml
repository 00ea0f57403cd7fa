element: dynamics/single-mass
scheme: pinned
span: 6 м
section: {width: 20 см, height: 60 см}
concrete: C16/20
weight: 30 кН
harmonic:
  machine: electric
  speed: 600 об/хв
