element: concrete/crane-beam
span: 12 м
section:
  width: 140 мм
  height: 1400 мм
  flange_width: 650 мм
  flange_thickness: 180 мм
  bottom_flange_width: 340 мм
  bottom_flange_thickness: 300 мм
crane:
  capacity: 200 кН
  bridge_weight: 275 кН
  trolley_weight: 85 кН
  wheel_load: 220 кН
  width: 6,3 м
  wheel_base: 4,4 м
concrete: C40/50
prestress: {steel: К1400, transfer_concrete: C32/40}
