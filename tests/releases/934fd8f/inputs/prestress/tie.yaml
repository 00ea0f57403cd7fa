element: prestress/tie
tension: 900 кН
moment: 18 кН·м
width: 240 мм
height: 280 мм
length: 18 м
concrete: C32/40
prestress: {steel: К1400, transfer_concrete: C30/35}
