element: timber/member
length: 4,2 м
spacing: 0,6 м
permanent_load: 0,8 кН/м²
live_load: 1,5 кН/м²
timber: С24
