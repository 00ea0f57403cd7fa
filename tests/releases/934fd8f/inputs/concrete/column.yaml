element: concrete/column
span: 6,6 м
spacing: 6 м
storeys: 4
storey_height: 4,2 м
permanent_load: 3,4 кН/м²
slab_thickness: 80 мм
beams:
  - {name: Другорядні балки, number: 3, length: 6 м, width: 200 мм, height: 450 мм}
  - {name: Головна балка, length: "6,6 м", width: 300 мм, height: 700 мм}
live_load: 6 кН/м²
city: Київ
return_period: 100
gamma_n: 1,1
concrete: C20/25
rebar: А400С
