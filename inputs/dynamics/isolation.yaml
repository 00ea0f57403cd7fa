# The second coupled frequency fails. With `spring: 10 мм` alone and no `natural_frequency`, a spring that holds is selected.
element: dynamics/isolation
machine_weight: 2 кН
machine_height: 0,8 м
harmonic:
  force: 1 кН
  speed: 1400 об/хв
length: 1 м
width: 1 м
thickness: 0,15 м
spacing: 0,8 м
natural_frequency: 35 рад/с
spring:
  wire_diameter: 10 мм
  diameter: 60 мм
  pitch: 20 мм
