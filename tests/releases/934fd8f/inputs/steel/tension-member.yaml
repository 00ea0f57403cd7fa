element: steel/axial-member
title: Розрахунок центрально розтягнутого стержня покриття
length: 4 м
tension: 600 кН
section: двотавр №20
steel: С245
slenderness_limit: 400
gamma_c: 0,95
