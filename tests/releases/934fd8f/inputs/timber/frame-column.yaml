# This section fails. Without `width` and `depth`, and with `bracing_spacing: 4 м`, the element selects one that holds.
element: timber/frame-column
span: 15 м
spacing: 4 м
height: 4 м
permanent_load: 0,64 кН/м²
city: Суми
roof_height: 1,52 м
parapet: 0,85 м
timber: Gl22h
width: 135 мм
depth: 264 мм
