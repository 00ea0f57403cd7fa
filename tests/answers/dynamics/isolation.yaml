answers:
  Q_p: 3,75 кН
  Q: 5,75 кН
  m: 0,59 т
  h_0: 0,32 м
  h_m: 0,48 м
  I: 0,07 кН·м·с²
  theta: 147 1/с
  omega_z_max: 37 1/с
  alpha_0: 4,2
  mu_0: 0,06
  K_z_req: 723 кН/м
  k_z_req: 181 кН/м
  i_req: 2,5
  i_1: 4
  H_s: 3,5 см
  H_0: 6 см
  lambda: 0,93 см
  H_n: 5,07 см
  k_rel: 1,6
  k_x: 290 кН/м
  z: 0,345 м
  K_phi: 254 кН·м
  I_0: 0,14 кН·м·с²
  gamma: 0,5
  omega_x: 44,3 1/с
  omega_phi: 42,4 1/с
  omega_1: 33,1 1/с
  alpha_x: 3,32
  alpha_phi: 3,47
  alpha_1: 4,43
remarks:
  h_0: The numbers that the manual substitutes give 0.327 m.
