element: steel/truss-angle-node
position: bottom
chord: 2L100x8
gusset_thickness: 10 мм
members:
  - {name: Р2, section: 2L75x6, force: 280 кН, angle: 135°}
  - {name: С1, section: 2L63x6, force: -80 кН, angle: 90°}
  - {name: Р3, section: 2L90x7, force: -167 кН, angle: 45°}
steel: С255
welding: Э42А
