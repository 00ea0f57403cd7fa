element: steel/bracing
length: 96 м
spacing: 6 м
span: 24 м
height: 12,6 м
crane_level: 8,4 м
truss_height: 3,15 м
truss_members: angles
# Take these four limits from the code, for the climate and the heating of your building.
block_length_limit: 230 м
block_width_limit: 150 м
end_distance_limit: 90 м
brace_distance_limit: 50 м
