title: Збірне залізобетонне перекриття промислової будівлі
frame: true
title_page:
  institution: "[Назва закладу освіти]"
  department: "[Назва кафедри]"
  work: Розрахунково-графічна робота
  discipline: Основи розрахунку будівельних конструкцій
  variant: "[Номер]"
  author: "[Прізвище та ініціали]"
  group: "[Група]"
  supervisor: "[Прізвище та ініціали]"
  city: "[Місто]"
  year: "[Рік]"
intro: |
  Будівля має несучі зовнішні стіни та внутрішній каркас; ребристі плити лежать на полицях ригелів.
  Компонуємо перекриття, а далі розраховуємо плиту, ригель крайнього прольоту, колону першого поверху та фундамент
  під нею. Кожен елемент сприймає навантаження, яке передає попередній.
elements:
  layout:
    element: concrete/precast-layout
    building: industrial
    span: 6,4 м
    spans: 3
    spacing: 6 м
    bays: 7
    storeys: 4
    live_load: 8 кН/м²
  slab:
    element: concrete/ribbed-slab
    span: =layout.spacing
    width: =layout.b_n
    girder_width: =layout.b
    layers:
      - {name: Мозаїчне покриття, thickness: 20 мм, unit_weight: 20 кН/м³, gamma_f: 1.3}
      - {name: Звукоізоляція з пінобетону, thickness: 60 мм, unit_weight: 8 кН/м³, gamma_f: 1.3}
    live_load: =layout.live_load
    concrete: C16/20
    rebar: А400С
    # serviceability: XC1  # here and in the girder, adds the checks of cracks and deflection
  girder:
    element: concrete/girder
    building: =layout.building
    span: =layout.span
    spans: =layout.spans
    spacing: =layout.spacing
    wall_offset: =layout.wall_offset
    column_width: =layout.h_c
    trial_height: =layout.h
    width: =layout.b
    permanent_load: =slab.g
    characteristic_permanent_load: =slab.g_k
    live_load: =slab.live_load
    live_load_factor: =slab.gamma_f_v
    concrete: C20/25
    rebar: А400С
  column:
    element: concrete/column
    span: =layout.span
    spacing: =layout.spacing
    storeys: =layout.storeys
    storey_height: 4,2 м
    permanent_load: =slab.g
    beams:
      - {name: Ригель, length: =layout.span, load: =girder.g_r}
    live_load: =slab.live_load
    live_load_factor: =slab.gamma_f_v
    city: Харків
    return_period: 100  # of the snow load, in years
    width: =layout.h_c  # to change it, give the layout a column_width
    lap: 0
    concrete: C20/25
    rebar: А400С
  footing:
    element: concrete/pad-footing
    compression: =column.N_Ed
    column_width: =column.b
    socket: true
    soil_resistance: 300 кПа
    depth: 1,5 м
    concrete: C16/20
    rebar: А400С
