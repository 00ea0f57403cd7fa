element: loads/floor
layers:
  - {name: Керамічна плитка, thickness: 10 мм, unit_weight: 20 кН/м³, gamma_f: 1.1}
  - {name: Цементно-піщана стяжка, thickness: 40 мм, unit_weight: 18 кН/м³, gamma_f: 1.3}
  - {name: Перегородки, load: 0.75 кН/м², gamma_f: 1.1}
slab_thickness: 160 мм
live_load: 2 кН/м²
consequence_class: СС2
spacing: 3 м
