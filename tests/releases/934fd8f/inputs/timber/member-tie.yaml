element: timber/member
title: Розрахунок дерев’яної затяжки
kind: tie
length: 4 м
tension: 85 кН
weakening: 0,15
permanent_line_load: 0,2 кН/м
live_line_load: 0,15 кН/м
load_duration: short
timber: С24
