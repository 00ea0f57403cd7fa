answers:
  I: 0,0405 м⁴
  delta_11: 0,000305 м/кН
  y_st: 15,24 мм
  omega: 25,4 1/с
  T: 0,25 с
