answers:
  I: 0,00027 м⁴
  q: 0,972 кН/м
  y_st: 3,2 мм
  omega: 55,4 1/с
  T: 0,11 с
  tau_rel: 0,09
  S: 5 кН·с
  z_0: 0,89 мм
remarks:
  y_st: The two terms are 0.14 and 2.78 mm, which add up to 2.92 mm.
  z_0: The 1000 kN force of the blow stands in place of the vibrating weight, 63.04 kN.
