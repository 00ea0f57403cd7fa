answers:
  R_bp: 48,5 кН/см²
  A_b: 2,00 см²
  N_bs: 84,0 кН
  Sigmat: 16 мм
  N_bp: 97,8 кН
  N_b: 336,0 кН
remarks:
  N_bp: The manual substitutes a thickness of 1.4 cm for the 1.6 cm that it has just found.
