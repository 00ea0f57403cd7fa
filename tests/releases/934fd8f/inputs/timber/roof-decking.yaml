# Basics manual, 3.1. Its 19 mm boards deflect too much; without `thickness` the element selects 22 mm.
element: timber/roof-decking
span: 1,25 м
slope: 1/15
city: Суми
layers:
  - {name: Металева покрівля, load: "0,1 кН/м²"}
  - {name: Жорсткі мінераловатні плити, thickness: 150 мм, density: 60 кг/м³}
  - {name: Пароізоляція, load: "0,02 кН/м²"}
self_weight: 0,1 кН/м²
timber: С24
thickness: 19 мм
