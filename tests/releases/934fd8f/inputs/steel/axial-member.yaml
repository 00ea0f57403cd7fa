element: steel/axial-member
length: 2,4 м
length_factor: 1
compression: 150 кН
section: L100x8
steel: С255
curve: b
