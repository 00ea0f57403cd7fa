answers:
  R_y: 250 МПа
  lambda: 121
  lambda_bar: 4,22
  phi: 0,419
  stability:left: 0,92
  N_t: 390 кН
  N_c: 163,4 кН
