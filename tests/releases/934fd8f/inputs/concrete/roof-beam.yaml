element: concrete/roof-beam
span: 18 м
spacing: 6 м
permanent_load: 2,8 кН/м²
snow_load: 1,6 кН/м²
concrete: C40/50
prestress: {steel: К1400, transfer_concrete: C32/40}
