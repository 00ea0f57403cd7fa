element: dynamics/isolation
title: Розрахунок гумової віброізоляції вентилятора
method: code
machine_weight: 3 кН
machine_height: 0,7 м
harmonic:
  machine: fan-dynamic
  speed: 1950 об/хв
  rotor_weight: 0,2 кН
  gamma_f: 2
length: 1,4 м
width: 1 м
thickness: 0,2 м
count: 6
spacing: 1,1 м
rubber: "3311"
stress_limit: 0,25 МПа
