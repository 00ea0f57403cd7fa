element: steel/truss-tube-node
position: top
chord: Гн 180x140x5
members:
  - {name: Р1, section: Гн 120x120x4, force: -260 кН, angle: 130°}
  - {name: Р2, section: Гн 100x100x4, force: 195 кН, angle: 50°}
steel: С255
