element: steel/truss-support-node
reaction: 280 кН
chord: {section: 2L100x8, force: 280 кН}
brace: {section: 2L125x9, force: -396 кН}
brace_angle: 45°
gusset_thickness: 12 мм
steel: С255
welding: Э42А
