element: steel/truss-flange-splice
tee: {h: 170 мм, b: 250 мм, t_w: 10 мм, t_f: 14 мм}
chord_force: 820 кН
brace_force: 70 кН
brace_angle: 45°
steel: С255
flange_steel: С345
bolt: М20
