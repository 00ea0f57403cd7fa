answers:
  g_self: 0,07 кН/м²
  g_k: 0,38 кН/м²
  q_d: 3,76 кН/м
  M_sup: 5,01 кН·м
  f_m_d: 20,8 МПа
  W_req: 241·10^3 мм³
  h_req: 120,3 мм
  g_y_k: 0,032 кН/м
  S_y_k: 0,138 кН/м
  q_y_d: 0,25 кН/м
  g_z_k: 0,47 кН/м
  S_z_k: 2,08 кН/м
  q_z_d: 3,76 кН/м
  M_y_d: 5,01 кН·м
  M_z_d: 0,33 кН·м
  W_y: 0,26·10^6 мм³
  W_z: 0,21·10^6 мм³
  sigma_m_y_d: 19,27 МПа
  sigma_m_z_d: 1,57 МПа
  k_h: 1,04
  f_m_y_d: 21,6 МПа
  k_h_z: 1,09
  f_m_z_d: 22,7 МПа
  bending-y:left: 0,94
  bending-z:left: 0,69
  I_y: 16,3·10^6 мм⁴
  I_z: 10,4·10^6 мм⁴
  w_inst_G_y: 0,49 мм
  w_inst_G_z: 2,35 мм
  w_inst_G: 2,4 мм
  w_inst_Q: 10,8 мм
  w_inst: 13,2 мм
  w_fin: 15,9 мм
remarks:
  g_self: The weight of a metre of purlin is never divided by the spacing of 1.25 m.
  w_inst_G_y: The manual substitutes 0.143 kN/m for 0.032, and the inertia about the other axis.
  w_inst_G_z: The manual substitutes the weak-axis inertia, and 0.44 kN/m for its own 0.47.
  w_inst_Q: The manual divides by a permanent load of 0.37 kN/m² after finding 0.38.
