element: concrete/fatigue
max_moment: 190 кН·м
min_moment: 70 кН·м
section: {width: 250 мм, height: 700 мм, flange_width: 550 мм, flange_thickness: 120 мм}
concrete: C25/30
rebar: А400С
bars: 4Ø22
bar_axis: 50 мм
