element: concrete/hollow-core-slab
span: 6 м
width: 1,5 м
girder_width: 250 мм
bearing: 90 мм
layers:
  - {name: Паркет, thickness: 20 мм, unit_weight: 6 кН/м³, gamma_f: 1.2}
  - {name: Цементний розчин, thickness: 30 мм, unit_weight: 20 кН/м³, gamma_f: 1.3}
  - {name: Звукоізоляція з пінобетону, thickness: 60 мм, unit_weight: 7 кН/м³, gamma_f: 1.3}
self_weight: 3,0 кН/м²
live_load: 3,5 кН/м²
concrete: C16/20
rebar: А400С
