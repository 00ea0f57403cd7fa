element: steel/beam-design
title: Підбір перерізу балки з урахуванням пластичних деформацій
span: 4,2 м
moment: 126,4 кН·м
shear: 84,3 кН
steel: С245
catalogue: i-beams
plastic: true
deflection_limit: 1/250
gamma_c: 0,95
