element: loads/wind
city: Полтава
terrain: III
return_period: 60
height: 12,6 м
roof_height: 2,4 м
spacing: 6 м
