element: frames/transverse-frame
span: 18 м
spans: 2
spacing: 6 м
frames: 11
upper_height: 3,8 м
lower_height: 7,15 м
crane_beam_height: 1 м
edge_column: {width: 400 мм, upper_depth: 380 мм, lower_depth: 800 мм}
middle_column: {width: 400 мм, upper_depth: 600 мм, lower_depth: 800 мм}
concrete: C20/25
roof_load: 3,3 кПа
rafter_weight: 91 кН
crane_beam_weight: 45 кН
wall_weight: 54 кН
snow_load: 1,5 кПа
crane_max: 355 кН
crane_min: 88 кН
crane_lateral: 13 кН
windward_load: 2,4 кН/м
leeward_load: 1,8 кН/м
wind_force: 11 кН
