element: concrete/girder
tolerance: 0,5 %
building: civil
span: 6,4 м
spans: 3
spacing: 6 м
height: 600 мм
width: 250 мм
permanent_load: 4,77 кН/м²
live_load: 3,5 кН/м²
concrete: C20/25
rebar: А400С
# The manual's own choices, which the code fails. Remove the keys from here on to have them selected.
support_moment_factor: 0,75
bars: 2Ø20 + 2Ø18
bar_axis: 50 мм
support_bars: 2Ø28
support_bar_axis: 40 мм
support_links: 2Ø10
support_link_spacing: 250 мм
link_spacing: 200 мм
middle_link_spacing: 400 мм
links: 2Ø8
