answers:
  I: 0,0036 м⁴
  Q_b: 18 кН
  Q: 22 кН
  y_st: 1,539 мм
  omega: 79,8 1/с
  T: 0,079 с
