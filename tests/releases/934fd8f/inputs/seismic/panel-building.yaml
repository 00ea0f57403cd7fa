element: seismic/forces
structure: panel
length: 12 м
width: 36 м
storeys:
  - {height: 3 м, unit_weight: 4 кН/м³, count: 4}
  - height: 3 м
    unit_weight: 3,5 кН/м³
intensity: 8
soil: II
