element: dynamics/single-mass
title: Власні коливання водонапірної башти
scheme: tower
span: 10 м
section: {width: 20 см, height: 20 см, count: 4, offset: 50 см}
concrete: C16/20
weight: 50 кН
self_weight: false
