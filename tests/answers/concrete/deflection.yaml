answers:
  M_ser: 140,62 кН·м
  A_s: 9,82 см²
  alpha_m: 0,244
  xi: 0,355
  zeta: 0,858
  A_s_req: 8,98 см²
  x: 17,75 см
  sigma_s: 333,8 МПа
  eps_s: 0,00159
  eps_c1: 0,000875
  eps_c2: 0,0018362
  chi: 0,0000493 1/см
  f: 1,28 см
  f_u: 2 см
