answers:
  d_b: 20 мм
  Q_bh: 70,7 кН
  n_req: 3,4
  n: 4
  s_min: 69 мм
  s: 70 мм
  a_min: 57,5 мм
  a: 60 мм
  L: 330 мм
