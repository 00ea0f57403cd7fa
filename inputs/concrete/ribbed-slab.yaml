element: concrete/ribbed-slab
span: 6 м
width: 1,5 м
height: 350 мм
girder_width: 250 мм
layers:
  - {name: Мозаїчне покриття, thickness: 20 мм, unit_weight: 20 кН/м³, gamma_f: 1.3}
  - {name: Звукоізоляція з пінобетону, thickness: 60 мм, unit_weight: 8 кН/м³, gamma_f: 1.3}
self_weight: 2,4 кН/м²
live_load: 8 кН/м²
concrete: C16/20
rebar: А400С
# The manual's own choices, which the code fails. Remove the keys from here on to have them selected.
bars: 2Ø22
bar_axis: 30 мм
links: 2Ø6
link_spacing: 200 мм
