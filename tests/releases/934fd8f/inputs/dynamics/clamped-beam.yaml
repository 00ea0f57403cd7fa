element: dynamics/distributed-beam
scheme: clamped
span: 6 м
section:
  I_x: 747 см⁴
  weight: 0,142 кН/м
  count: 2
elastic_modulus: 210000 МПа
harmonic:
  force: 50 кН
  angular_frequency: 40 рад/с
