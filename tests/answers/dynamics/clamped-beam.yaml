answers:
  q: 0,284 кН/м
  m: 0,029 т/м
  omega_1: 204 1/с
  omega_2: 563 1/с
  omega_3: 1105 1/с
  omega_4: 1828 1/с
  omega_5: 2729 1/с
  U_1: 0,137
  y_1: 0,135 мм
  U_3: 0,584
  U_5: 1,1
  y_max: 0,426 мм
remarks:
  U_1: The shape is evaluated at 0.5 λ instead of 0.5 λl.
  U_3: The shape is evaluated at 0.5 λ instead of 0.5 λl.
  U_5: The shape is evaluated at 0.5 λ instead of 0.5 λl.
  y_max: The sum includes the even modes, which have a node at midspan.
