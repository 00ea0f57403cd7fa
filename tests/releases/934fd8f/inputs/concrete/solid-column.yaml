element: concrete/solid-column
length: 7,15 м
width: 400 мм
height: 800 мм
length_factor: 1,5
lateral_length_factor: 0,8
combinations:
  - {name: найбільший момент, moment: 340 кН·м, compression: 810 кН}
  - {name: найменша сила, moment: -290 кН·м, compression: 420 кН}
concrete: C20/25
rebar: А400С
