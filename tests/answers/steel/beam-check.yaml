answers:
  q_e: 8,16 кН/м
  q_m: 10,08 кН/м
  M_e: 68,6 кН·м
  M_m: 84,7 кН·м
  Q_m: 41,3 кН
  R_y: 240 МПа
  bending:left: 0,833
  R_s: 13,9 кН/см²
  shear:left: 0,194
  n_f: 231
