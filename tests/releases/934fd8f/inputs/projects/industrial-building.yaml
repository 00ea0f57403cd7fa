title: Одноповерхова промислова будівля з мостовими кранами
title_page:
  institution: "[Назва закладу освіти]"
  department: "[Назва кафедри]"
  work: Курсовий проєкт
  discipline: Проєктування залізобетонних конструкцій
  author: "[Прізвище та ініціали]"
  supervisor: "[Прізвище та ініціали]"
  city: "[Місто]"
  year: "[Рік]"
intro: |
  Двопрольотна опалювана будівля має збірний залізобетонний каркас і мостові крани в обох прольотах. Компонуємо
  каркас, визначаємо навантаження, розраховуємо кроквяну балку, поперечну раму та обидві частини крайньої колони.
  Для середньої колони визначаємо лише зусилля.
elements:
  layout:
    element: frames/industrial-layout
    span: 18 м
    spans: 2
    spacing: 6 м
    length: 108 м
    rail_level: 11,45 м
    crane_capacity: 300 кН
    crane_height: 2,75 м
  roof:
    element: sheet
    title: Вага покриття
    steps:
      - {formula: g_1 = 0.15 кПа, label: Рулонна покрівля}
      - {formula: g_2 = 0.4 кПа, label: Цементна стяжка}
      - {formula: g_3 = 0.4 кПа, label: Утеплювач із пароізоляцією}
      - {formula: g_4 = 1.6 кПа, label: Ребристі плити із заливкою швів}
      - {formula: g_k = g_1 + g_2 + g_3 + g_4 -> кПа, label: Характеристична вага покриття}
      - {formula: g = 1.3*(g_1 + g_2 + g_3) + 1.1*g_4 -> кПа, label: Розрахункова вага покриття}
      - {formula: gamma_f = g/g_k, label: Середній коефіцієнт надійності за навантаженням}
  snow:
    element: loads/snow
    city: Полтава
    return_period: 60
    span: =layout.span
    spacing: =layout.spacing
  wind:
    element: loads/wind
    city: =snow.city
    return_period: =snow.return_period
    height: =layout.H
    roof_height: 2,4 м
    spacing: =layout.spacing
  cranes:
    element: loads/crane
    spacing: =layout.spacing
    crane:
      capacity: =layout.crane_capacity
      bridge_weight: 305 кН
      trolley_weight: 120 кН
      span: =layout.L_cr
      hook_approach: 1,6 м
      width: 6,3 м
      wheel_base: 5,1 м
  beam:
    element: concrete/roof-beam
    span: =layout.span
    spacing: =layout.spacing
    permanent_load: =roof.g_k
    permanent_load_factor: =roof.gamma_f
    snow_load: =snow.S_k
    snow_load_factor: =snow.gamma_fm
    concrete: C40/50
    prestress: {steel: К1400, transfer_concrete: C32/40}
  frame:
    element: frames/transverse-frame
    span: =layout.span
    spans: =layout.spans
    spacing: =layout.spacing
    frames: =layout.n_f
    upper_height: =layout.H_u
    lower_height: =layout.H_l
    crane_beam_height: =layout.h_cb
    offset: =layout.a_0
    crane_offset: =layout.lambda
    edge_column:
      width: =layout.b
      upper_depth: =layout.h_u
      lower_depth: =layout.h_l
      branch_depth: =layout.h_b
      panels: =layout.n
    middle_column:
      width: =layout.b
      upper_depth: =layout.h_u_mid
      lower_depth: =layout.h_l_mid
      branch_depth: =layout.h_b
      panels: =layout.n
    concrete: C20/25
    roof_load: =roof.g
    rafter_weight: =beam.G
    crane_beam_weight: 45 кН
    wall_weight: 54 кН
    snow_load: =snow.S_m
    crane_max: =cranes.D_max
    crane_min: =cranes.D_min
    crane_lateral: =cranes.T
    windward_load: =wind.q_a
    leeward_load: =wind.q_p
    wind_force: =wind.W
  upper:
    element: concrete/solid-column
    title: Розрахунок надкранової частини крайньої колони
    length: =layout.H_u
    width: =layout.b
    height: =layout.h_u
    length_factor: 2,5
    lateral_length_factor: 1,5
    concrete: =frame.concrete
    rebar: А400С
    combinations:
      - name: переріз I, найбільший момент
        moment: =frame.edge.I.M_max.M
        compression: =frame.edge.I.M_max.N
      - name: переріз II, найбільший момент
        moment: =frame.edge.II.M_max.M
        compression: =frame.edge.II.M_max.N
      - name: переріз II, найменший момент
        moment: =frame.edge.II.M_min.M
        compression: =frame.edge.II.M_min.N
      - name: переріз II, найбільша сила
        moment: =frame.edge.II.N_max.M
        compression: =frame.edge.II.N_max.N
  lower:
    element: concrete/two-branch-column
    title: Розрахунок підкранової частини крайньої колони
    length: =layout.H_l
    width: =layout.b
    height: =layout.h_l
    branch_depth: =layout.h_b
    panels: =layout.n
    concrete: =frame.concrete
    rebar: =upper.rebar
    combinations:
      - name: переріз III, найбільший момент
        moment: =frame.edge.III.M_max.M
        compression: =frame.edge.III.M_max.N
        shear: =frame.edge.III.M_max.V
      - name: переріз III, найменший момент
        moment: =frame.edge.III.M_min.M
        compression: =frame.edge.III.M_min.N
        shear: =frame.edge.III.M_min.V
      - name: переріз III, найбільша сила
        moment: =frame.edge.III.N_max.M
        compression: =frame.edge.III.N_max.N
        shear: =frame.edge.III.N_max.V
      - name: переріз IV, найбільший момент
        moment: =frame.edge.IV.M_max.M
        compression: =frame.edge.IV.M_max.N
        shear: =frame.edge.IV.M_max.V
      - name: переріз IV, найменший момент
        moment: =frame.edge.IV.M_min.M
        compression: =frame.edge.IV.M_min.N
        shear: =frame.edge.IV.M_min.V
      - name: переріз IV, найбільша сила
        moment: =frame.edge.IV.N_max.M
        compression: =frame.edge.IV.N_max.N
        shear: =frame.edge.IV.N_max.V
      - name: переріз IV, найменша сила
        moment: =frame.edge.IV.N_min.M
        compression: =frame.edge.IV.N_min.N
        shear: =frame.edge.IV.N_min.V
      - name: переріз IV, найбільша поперечна сила
        moment: =frame.edge.IV.V_max.M
        compression: =frame.edge.IV.V_max.N
        shear: =frame.edge.IV.V_max.V
