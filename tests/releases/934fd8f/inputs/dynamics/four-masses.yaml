element: dynamics/lumped-masses
title: Вимушені коливання балки з чотирма масами
spans: 10 м
section: 50Б1
masses:
  - {weight: 20 кН, position: 2 м}
  - {weight: 30 кН, position: 4 м, force: 2 кН}
  - {weight: 20 кН, position: 6 м}
  - {weight: 25 кН, position: 8 м, force: 3 кН}
harmonic: {speed: 600 об/хв}
amplitude_limit: 0,5 мм
