element: concrete/foundation-beam
length: 5,05 м
width: 200 мм
height: 450 мм
flange_width: 400 мм
flange_thickness: 100 мм
wall: masonry
season: winter
wall_thickness: 380 мм
wall_height: 8,4 м
pressure_length: 1,4 м
concrete: C16/20
rebar: А500С
bar_axis: 60 мм
