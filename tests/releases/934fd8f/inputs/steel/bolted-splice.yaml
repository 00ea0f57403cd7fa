element: steel/bolted-splice
width: 140 мм
thickness: 16 мм
cover_thickness: 12 мм
steel: С255
bolt: М16
bolt_class: 5.6
accuracy: B
bolts: 4
