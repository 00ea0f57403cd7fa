answers:
  A_c: 1507 см²
  I_c: 88691 см⁴
  A_p: 4,53 см²
  alpha_p: 5
  A_red: 1530 см²
  y_0: 10,9 см
  I_red: 90304 см⁴
  e_op: 8,4 см
  P_0: 498,3 кН
  DeltaP_r: 40,5 кН
  DeltaP_theta: 31,8 кН
  DeltaP_sl: 22,7 кН
  Deltasigma_c: 7,15 МПа
  j: 0,4
  DeltaP_el: 6,5 кН
  DeltaP_1: 101,5 кН
  sigma_c_QP: 0,235 МПа
  Deltasigma_pr: 89,4 МПа
  DeltaP_2: 32,38 кН
  P: 364,4 кН
  delta_P: 26,8 %
remarks:
  I_c: The inertia of a void is taken as 0.05·D⁴ instead of π·D⁴/64.
  DeltaP_2: The numbers that the manual substitutes give 61.3 kN.
