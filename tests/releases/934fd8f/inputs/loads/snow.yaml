element: loads/snow
city: Полтава
return_period: 60
span: 18 м
spacing: 6 м
drift: {shape_factor: 2.5, length: 4 м}
