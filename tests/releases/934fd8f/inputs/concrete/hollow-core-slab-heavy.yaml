element: concrete/hollow-core-slab
title: Плита перекриття складу з розрахунковою поперечною арматурою
span: 6 м
width: 1,2 м
layers:
  - {name: Бетонна підлога, thickness: 50 мм, unit_weight: 22 кН/м³, gamma_f: 1.3}
  - {name: Гідроізоляція, load: 0,05 кН/м², gamma_f: 1.2}
live_load: 12 кН/м²
concrete: C16/20
rebar: А400С
