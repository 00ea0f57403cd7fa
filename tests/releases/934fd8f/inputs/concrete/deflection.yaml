# The concrete lectures, section 1.2, example 1.
element: concrete/deflection
span: 5 м
load: 45 кН/м
load_factor: 1
long_term_share: 0
section: {width: 200 мм, height: 550 мм}
concrete: C16/20
rebar: А400С
bars: 2Ø25
bar_axis: 50 мм
