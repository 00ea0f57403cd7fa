answers:
  first.phi: 0,612
  first.A_req: 33,68 см²
  first.i_req: 3,36 см
  first.trial.i_y: 6,91 см
  first.trial.lambda_x: 62,21
  first.trial.phi: 0,795
  first.trial.sigma: 17,18 кН/см²
  i_y: 6,12 см
  lambda_x: 70
  phi: 0,754
  sigma_c: 22,807 кН/см²
remarks:
  first.trial.lambda_x: One digit is wrong, since 303/4.95 is 61.21.
