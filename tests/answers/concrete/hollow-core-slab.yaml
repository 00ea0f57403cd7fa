answers:
  g: 4,77 кН/м²
  q: 9,0 кН/м²
  l_0: 5,64 м
  q_l: 13,5 кН/м
  M_max: 53,7 кН·м
  V_max: 38,1 кН
  b_eff: 147 см
  b_w: 46,8 см
  h_f_prime: 3,845 см
  d: 19,5 см
  M_f: 114,86 кН·м
  alpha_m: 0,103
  zeta: 0,945
  A_s_req: 7,98 см²
  A_s: 9,05 см²
  rho_l: 0,0099
  k: 2
  V_Rd_c1: 62,13 кН
  l_k: 1500 мм
remarks:
  M_f: The numbers that the manual substitutes give 114.25.
  alpha_m: The numbers that the manual substitutes give 0.0835.
