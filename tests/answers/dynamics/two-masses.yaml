answers:
  y_st_1: 0,918 мм
  omega_c_1: 103 1/с
  y_st_2: 0,401 мм
  omega_c_2: 156 1/с
