answers:
  sigma: 22,38 кН/см²
  lambda_x: 48,3
  lambda_y: 193
