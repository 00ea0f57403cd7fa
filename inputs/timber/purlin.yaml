# Basics manual, 3.2. Without `board_thickness` and `depth` a deeper section needs fewer boards in the end span.
element: timber/purlin
span: 4 м
spacing: 1,25 м
slope: 1/15
permanent_load: 0,31 кН/м²
city: Суми
timber: С30
board_thickness: 50 мм
depth: 125 мм
