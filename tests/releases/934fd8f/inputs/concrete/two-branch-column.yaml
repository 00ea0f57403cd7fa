element: concrete/two-branch-column
length: 9,85 м
width: 500 мм
height: 1300 мм
branch_depth: 250 мм
panels: 5
combinations:
  - {name: найбільший момент, moment: 480 кН·м, compression: 1650 кН, shear: 52 кН}
  - {name: найменша сила, moment: -430 кН·м, compression: 780 кН, shear: -58 кН}
concrete: C20/25
rebar: А400С
