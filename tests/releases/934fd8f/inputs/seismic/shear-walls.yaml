element: seismic/forces
title: Одиничні переміщення будівлі з діафрагмами жорсткості
structure: braced-frame
storeys:
  - {height: 4 м, count: 3}
shear_walls: {count: 4, thickness: 16 см, length: 5 м}
concrete: C16/20
