answers:
  h_req: 25 см
  P_roof: 19,2 кН
  P_snow: 50,1 кН
  P_wall: 15,5 кН
  P_self: 0,59 кН
  w_a: 0,94 кН/м
  w_p: 0,71 кН/м
  W_a: 1,43 кН
  W_p: 1,08 кН
  X_W: 0,175 кН
  X_w: 0,17 кН
  l_ef_y: 8800 мм
  i_y: 76,3 мм
