answers:
  I: 0,0036 м⁴
  q: 3 кН/м
  y_st: 1,91 мм
  omega: 71,7 1/с
  theta: 62,8 1/с
  Q_r: 12 кН
  e: 0,5 мм
  P: 4,8 кН
  mu: 4,29
  y_nom: 2,863 мм
  omega_prime: 54 1/с
  omega_prime_prime: 90 1/с
  gamma: 0,05
  mu_d: 20
  y_max: 6,35 мм
