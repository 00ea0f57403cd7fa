element: dynamics/single-mass
title: Розрахунок балки на удар вантажу, що падає
scheme: pinned
span: 6 м
section: 40Б1
weight: 2 кН
pulse:
  striker:
    weight: 5 кН
    drop_height: 10 см
amplitude_limit: 15 мм
