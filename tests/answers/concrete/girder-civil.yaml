answers:
  l_0: 6,35 м
  l_r: 6320 мм
  g_l: 33,6 кН/м
  v_l: 25,2 кН/м
  q_l: 58,8 кН/м
  M_1: 211 кН·м
  M_B: 254,4 кН·м
  V_A: 157,4 кН
  V_B: 226,8 кН
  M_B_prime: 190,8 кН·м
  M_span: 189,9 кН·м
  M_sup: 156,8 кН·м
  span.alpha_m: 0,173
  span.zeta: 0,904
  span.A_s_req: 10,46 см²
  span.A_s: 11,37 см²
  support.alpha_m: 0,257
  support.zeta: 0,85
  support.A_s_req: 12,32 см²
  support.A_s_B: 12,32 см²
  shear_B.rho_l: 0,012
  shear_B.k: 1,7
  shear_B.V_Rd_c1: 67,83 кН
  shear_B.V_Rd_c2: 34,2 кН
  shear_B.V_Rd_c: 67,83 кН
  shear_B.z: 36,9 см
  shear_B.V_Rd_max: 276,7 кН
  shear_B.A_sw: 1,57 см²
  shear_B.V_Rd_s: 168 кН
  shear_B.V_Rd: 230,54 кН
  shear_B.s_w_max: 30,75 см
remarks:
  shear_B.V_Rd_s: The manual takes 290 MPa for the links, though its own table gives 285 MPa.
  shear_B.V_Rd: The two terms that the manual adds come to 235.83.
