element: steel/beam-design
span: 7,2 м
spacing: 6 м
permanent_load: 3,2 кПа
live_load: 3 кПа
steel: С255
catalogue: normal-i-beams
lateral_restraints: 2
deflection_limit: 1/250
support: stiffener
