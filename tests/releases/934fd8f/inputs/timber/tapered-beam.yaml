# Without `width` and the two depths the element selects a beam that the code accepts too.
element: timber/tapered-beam
span: 15 м
spacing: 4 м
slope: 1/15
permanent_load: 0,37 кН/м²
city: Суми
timber: Gl30c
width: 170 мм
support_depth: 550 мм
apex_depth: 1100 мм
bracing_spacing: 7,5 м
bearing: 150 мм
