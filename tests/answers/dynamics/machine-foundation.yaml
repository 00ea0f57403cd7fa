answers:
  Q_f: 1200 кН
  Q: 1500 кН
  h_0: 2,65 м
  h_m: 2,55 м
  I: 250,5 кН·м·с²
  I_0: 1288 кН·м·с²
  gamma: 0,194
  I_f: 31,25 м⁴
  I_p: 42,5 м⁴
  C_z: 21800 кН/м³
  C_x: 15260 кН/м³
  C_phi: 43600 кН/м³
  K_z: 327000 кН/м
  K_x: 228900 кН/м
  K_phi: 1362500 кН·м
  K_psi: 926500 кН·м
  omega_z: 47 1/с
  omega_x: 39,3 1/с
  omega_phi: 32,5 1/с
  omega_1: 25,7 1/с
  omega_2: 112,9 1/с
  theta: 41,9 1/с
  e: 0,93 мм
  P: 40 кН
  mu: 0,6
  a_x: 0,47 мм
  a_phi: 0,000091 рад
  z_edge: 0,23 мм
remarks:
  I_0: The printed sum corresponds to a weight of 1450 kN, not 1500 kN.
  omega_z: The printed value corresponds to a weight of 1450 kN, not 1500 kN.
  omega_x: The printed value corresponds to a weight of 1450 kN, not 1500 kN.
