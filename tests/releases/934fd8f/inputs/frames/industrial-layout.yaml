element: frames/industrial-layout
span: 24 м
spans: 2
spacing: 12 м
length: 108 м
rail_level: 9,65 м
crane_capacity: 300 кН
crane_height: 2,75 м
