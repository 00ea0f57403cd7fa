element: concrete/secondary-beam
span: 6,3 м
end_span: 5,55 м
spacing: 2,2 м
slab_thickness: 80 мм
main_beam_width: 300 мм
permanent_load: 3,4 кН/м²
variable_load: 7,56 кН/м²
gamma_n: 1,05
concrete: C20/25
rebar: А400С
width: 200 мм
