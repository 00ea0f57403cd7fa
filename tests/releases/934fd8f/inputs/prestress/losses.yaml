# The concrete lectures, chapter 2: the slab ПБ72-12-8.
element: prestress/losses
section: {width: 1180 мм, height: 220 мм, voids: 6, void_diameter: 152 мм}
concrete: C32/40
moment: 74,34 кН·м
prestress:
  steel: К1400
  tendons: 5Ø12
  axis: 25 мм
  stress: 1100 МПа
  length: 7,2 м
  creep: 1,5
  shrinkage: 0,0004
