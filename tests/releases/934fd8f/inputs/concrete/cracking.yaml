element: concrete/cracking
moment: 120 кН·м
long_term_share: 0,7
section: {width: 250 мм, height: 550 мм}
concrete: C25/30
rebar: А400С
bars: 4Ø20
bar_axis: 45 мм
exposure: XC3
