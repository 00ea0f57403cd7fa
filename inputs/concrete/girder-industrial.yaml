# The links of the manual's example are too weak near the column and in the middle, and the note says so.
# Remove the last five keys to have them selected.
element: concrete/girder
title: Розрахунок збірного ригеля промислової будівлі
building: industrial
span: 6,4 м
spans: 3
spacing: 6 м
height: 650 мм
width: 250 мм
permanent_load: 3,784 кН/м²
live_load: 8 кН/м²
concrete: C20/25
rebar: А400С
support_moment_factor: 0,75  # this and the bars are the manual's choices too
bars: 2Ø25 + 2Ø22
bar_axis: 60 мм
curtailed_bars: thicker
support_bars: 2Ø28
support_bar_axis: 40 мм
links: 2Ø8
link_spacing: 200 мм
middle_link_spacing: 400 мм
support_links: 2Ø8
support_link_spacing: 200 мм
