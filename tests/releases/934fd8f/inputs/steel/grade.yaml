element: steel/grade
title: Вибір сталі для кроквяної ферми складської будівлі
consequence_class: СС1
purpose_category: А
stress_category: II
has_tension: true
adverse_welds: true
product: plate
thickness: 10 мм
gamma_n: 1
service_life: 60
