answers:
  lambda_x: 120
  lambda_bar_x: 4,00
  m_x: 3,30
  k_A: 0,23
  eta: 1,214
  m_ef: 4,01
  phi_e: 0,181
  stability:left: 1,580
remarks:
  stability:left: The check takes 150 kN, although the given force is 120 kN.
