element: steel/truss-cover-splice
chord: 2L125x10
chord_force: 720 кН
brace_force: 60 кН
brace_angle: 45°
gusset_thickness: 12 мм
steel: С255
joint: friction
surface: flame
