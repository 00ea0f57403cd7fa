element: steel/friction-joint
section: 2L100x63x6
joined_legs: wide
tension: 380 кН
surface: flame
