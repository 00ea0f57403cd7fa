element: dynamics/single-mass
title: Розрахунок балки на періодичні удари
scheme: clamped
span: 6 м
position: 2 м
section: {name: 40Б1, count: 2}
weight: 40 кН
pulse:
  force: 2 кН
  duration: 0,01 с
  shape: half-sine
  period: 0,25 с
  count: 20
amplitude_limit: 0,2 мм
