answers:
  I_c: 0,00213 м⁴
  I_b: 0,0045 м⁴
  r: 2·10⁵ кН·м
  s_1: 1,8·10⁵ кН·м
  P_1: 12,8·10⁻⁵ м/кН
  R_1: 2,68·10⁻⁵ м/кН
  delta_11: 1,29·10⁻⁵ м/кН
  delta_12: 1,44·10⁻⁵ м/кН
  s_2: 2,9·10⁵ кН·м
  delta_22: 2,43·10⁻⁵ м/кН
  delta_23: 2,52·10⁻⁵ м/кН
  delta_33: 3,54·10⁻⁵ м/кН
  delta_34: 3,63·10⁻⁵ м/кН
  delta_44: 4,21·10⁻⁵ м/кН
  m_1: 423 т
  m_2: 264 т
remarks:
  delta_22: The three terms, 15.92, 7.00 and 1.11 times 1e-5, give 2.00e-5 after division by 12.
  delta_33: The printed value follows neither from formula (4.79) as printed nor from its right form, with R accumulated.
  delta_44: It carries on the error of the storeys below.
