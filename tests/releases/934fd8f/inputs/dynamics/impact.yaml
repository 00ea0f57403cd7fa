element: dynamics/single-mass
title: Розрахунок балок майданчика на удар преса
scheme: pinned
span: 5 м
section:
  I_x: 13386 см⁴
  weight: 0,486 кН/м
  count: 2
elastic_modulus: 210000 МПа
weight: 60 кН
pulse:
  force: 1000 кН
  duration: 0,01 с
  shape: triangle
