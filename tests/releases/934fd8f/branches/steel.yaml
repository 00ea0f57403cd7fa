- inputs: [steel/truss-support-node]
  why: the legs are now those that give the shortest welds which pass the code too
  with: {weld_legs: [7 мм, 9 мм]}
  ids: [steps.leg_7.N_w, steps.leg_7.N_wf, steps.leg_7.N_wz, steps.leg_9.N_w, steps.leg_9.N_wf, steps.leg_9.N_wz]
