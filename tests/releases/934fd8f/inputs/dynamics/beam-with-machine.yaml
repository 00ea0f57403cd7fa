element: dynamics/single-mass
title: Власні коливання балки з машиною
scheme: pinned
span: 6 м
section: {width: 20 см, height: 60 см}
concrete: C16/20
total_weight: 40 кН
