element: dynamics/machine-foundation
title: Динамічний розрахунок двох сусідніх фундаментів під насоси
method: code
length: 4 м
width: 2,5 м
height: 1,5 м
machine_weight: 40 кН
machine_height: 2,1 м
harmonic:
  machine: pump
  speed: 1450 об/хв
  rotor_weight: 3 кН
  gamma_f: 2
soil: sandy-loam
soil_modulus: 8 МПа
distance: 9 м
neighbour: true
