element: seismic/forces
title: Періоди власних коливань рамної будівлі
structure: concrete-frame
length: 12 м
width: 16 м
storeys:
  - height: 4,8 м
    unit_weight: 4,5 кН/м³
  - height: 3 м
    unit_weight: 4,5 кН/м³
    count: 3
frames:
  columns: 15
  column_width: 40 см
  column_height: 40 см
  beams: 10
  beam_width: 25 см
  beam_height: 60 см
  span: 6 м
concrete: C16/20
