element: seismic/forces
title: Сейсмічні сили семиповерхової будівлі з діафрагмами жорсткості
structure: braced-frame
storeys:
  - {height: 4 м, weight: 5200 кН}
  - {height: 3 м, weight: 4400 кН, count: 5}
  - {height: 3 м, weight: 3600 кН}
shear_walls: {count: 6, thickness: 20 см, length: 8 м}
concrete: C20/25
intensity: 7
soil: III
purpose: hotel
