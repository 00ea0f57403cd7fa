element: timber/member
title: Розрахунок клеєного стояка фахверка
kind: post
length: 5 м
compression: 120 кН
live_line_load: 1,2 кН/м
load_duration: short
psi_2: 0
timber: GL24h
bracing_spacing: 2,5 м
