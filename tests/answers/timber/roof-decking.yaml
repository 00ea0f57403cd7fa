answers:
  q_d: 2,93 кН/м
  M_d: 0,57 кН·м
  f_m_d: 16,6 МПа
  W_req: 34337,4 мм³
  h_req: 14,4 мм
  k_h: 1,3
  f_m_y_d: 21,6 МПа
  I: 5,72·10^6 мм⁴
  w_inst_G: 0,07 мм
  w_inst_Q: 0,38 мм
  w_inst: 0,45 мм
  w_fin: 0,61 мм
  w_net_fin: 0,61 мм
  P_d: 1,00 кН
  g_2: 0,024 кН/м
  M_P: 0,261 кН·м
  f_m_d_P: 20,31 МПа
  W_2: 18,05 см³
  sigma_m_P: 14,5 МПа
remarks:
  I: The power of ten is one too high, so the boards seem ten times stiffer than they are.
  P_d: The manual prints 1 kN for 1.2 × 0.998, which loses the load factor.
