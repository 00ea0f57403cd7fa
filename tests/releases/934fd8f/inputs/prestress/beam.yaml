element: prestress/beam
span: 11,7 м
section:
  width: 120 мм
  height: 900 мм
  flange_width: 400 мм
  flange_thickness: 150 мм
  bottom_flange_width: 280 мм
  bottom_flange_thickness: 180 мм
permanent_load: 18 кН/м
live_load: 15 кН/м
concrete: C40/50
prestress: {steel: К1400, transfer_concrete: C32/40}
