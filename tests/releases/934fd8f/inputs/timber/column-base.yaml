element: timber/column-base
width: 160 мм
depth: 330 мм
timber: GL24h
moment: 18,5 кН·м
compression: 123 кН
least_compression: 35,5 кН
slenderness: 92,4
# Local shear along the grain in a glued joint, SNiP II-25-80, table 3. Replace it with the figure of the code
# in force or of the adhesive's approval.
bond_strength: 2,1 МПа
