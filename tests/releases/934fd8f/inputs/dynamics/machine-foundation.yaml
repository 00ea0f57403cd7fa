element: dynamics/machine-foundation
length: 5 м
width: 3 м
height: 4 м
unit_weight: 20 кН/м³
machine_weight: 300 кН
machine_height: 5,2 м
harmonic:
  machine: electric
  speed: 400 об/хв
direction: horizontal
soil: loam
soil_modulus: 10 МПа
