answers:
  first.W_req: 494,98 см³
  sigma: 18,9 кН/см²
  R_s: 13,92 кН/см²
  tau: 4,14 кН/см²
  f: 0,0023 см
remarks:
  f: The span is not squared, so the figure is the ratio of deflection to span.
