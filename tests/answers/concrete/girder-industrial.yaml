answers:
  l_0: 6,35 м
  l_r: 6250 мм
  g_l: 27,2 кН/м
  v_l: 57,6 кН/м
  q_l: 84,8 кН/м
  M_1: 322,3 кН·м
  M_B: 381,4 кН·м
  V_A: 233,7 кН
  V_B: 329,3 кН
  M_span: 290 кН·м
  M_sup: 220 кН·м
  span.alpha_m: 0,23
  span.zeta: 0,867
  span.A_s_req: 15,53 см²
  span.A_s: 17,42 см²
  support.alpha_m: 0,163
  support.zeta: 0,91
  support.A_s_req: 10,86 см²
  support.A_s_B: 12,32 см²
  shear_B.A_sw: 1,01 см²
