element: frames/tied-arch
span: 30 м
rise: 4,5 м
width: 350 мм
height: 750 мм
permanent_load: 28 кН/м
snow_load: 9 кН/м
tie_area: 900 см²
tie_modulus: 34500 МПа
concrete: C30/35
rebar: А500С
