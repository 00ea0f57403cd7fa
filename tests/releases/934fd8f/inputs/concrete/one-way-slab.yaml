element: concrete/one-way-slab
span: 2,2 м
end_span: 1,9 м
length: 6 м
beam_width: 200 мм
main_beam_width: 250 мм
layers:
  - {name: Керамічна плитка, thickness: 10 мм, unit_weight: 20 кН/м³, gamma_f: 1.1}
  - {name: Цементно-піщана стяжка, thickness: 30 мм, unit_weight: 18 кН/м³, gamma_f: 1.3}
live_load: 6 кН/м²
gamma_n: 1,05
concrete: C20/25
rebar: В500
reinforcement: rolled
