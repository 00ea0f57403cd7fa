element: loads/crane
spacing: 12 м
crane:
  capacity: 300 кН
  bridge_weight: 400 кН
  trolley_weight: 120 кН
  span: 22,5 м
  hook_approach: 1,6 м
  width: 6,3 м
  wheel_base: 5,1 м
