answers:
  g_self: 0,27 кН/м²
  g_k: 0,64 кН/м²
  q_d: 13,5 кН/м
  M_ap: 379,7 кН·м
  V_d: 101,3 кН
  f_m_d: 21,6 МПа
  f_v_d: 2,52 МПа
  f_c_90_d: 1,8 МПа
  f_t_90_d: 0,36 МПа
  h_s_req: 0,53 м
  h_ap_0: 1,05 м
  x: 3,75 м
  h_x: 0,8125 м
  k_p: 0,013
  k_crit: 0,87
  tau_d: 2,04 МПа
  shear:utilisation: 0,81
remarks:
  h_x: The manual takes a slope of 0.07, where the depths that it adopts give 0.0733.
  k_p: The manual keeps the roof's slope of 1/15 after raising the apex to 1.1 m.
