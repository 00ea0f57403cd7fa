answers:
  m: 0,029 т/м
  omega_1: 90,5 1/с
  omega_2: 360 1/с
  omega_3: 810 1/с
  omega_4: 1437 1/с
  omega_5: 2258 1/с
  U_1: 0,258
  y_1: 2,9 мм
  U_3: 0,707
  U_5: 0,966
  y_max: 3,83 мм
remarks:
  U_1: The shape is evaluated at 0.5 λ instead of 0.5 λl, and lacks the normalising factor √2.
  U_3: The shape is evaluated at 0.5 λ instead of 0.5 λl, and lacks the normalising factor √2.
  U_5: The shape is evaluated at 0.5 λ instead of 0.5 λl, and lacks the normalising factor √2.
  y_max: The sum includes the even modes, which have a node at midspan.
