title: Перекриття зі збірних плит по сталевих балках
title_page:
  institution: "[Назва закладу освіти]"
  department: "[Назва кафедри]"
  work: Розрахунково-графічна робота
  discipline: Будівельні конструкції
  author: "[Прізвище та ініціали]"
  supervisor: "[Прізвище та ініціали]"
  city: "[Місто]"
  year: "[Рік]"
intro: |
  Багатопорожнинні плити спираються на сталеві балки, а балки – на стояки. Кожен елемент розраховуємо на
  навантаження, яке передає попередній.
elements:
  slab:
    element: concrete/hollow-core-slab
    span: 4,8 м
    width: 1,2 м
    girder_width: 200 мм
    layers:
      - {name: Керамічна плитка, thickness: 10 мм, unit_weight: 20 кН/м³, gamma_f: 1.1}
      - {name: Стяжка, thickness: 40 мм, unit_weight: 18 кН/м³, gamma_f: 1.3}
    live_load: 2 кН/м²
    concrete: C20/25
    rebar: А400С
  loads:
    element: sheet
    title: Навантаження на балку
    steps:
      - {formula: g_б = 0.6 кН/м, label: Власна вага балки}
      - {formula: B = slab.span, label: Крок балок}
      - {formula: p_e = slab.q_k + g_б/B, label: Експлуатаційне навантаження}
      - {formula: p_m = slab.q + 1.05*g_б/B, label: Граничне навантаження}
  beam:
    element: steel/beam-check
    span: 6 м
    spacing: =slab.span
    service_load: =loads.p_e
    design_load: =loads.p_m
    steel: С245
    section: 35Б2
    deflection_limit: 1/200
  post:
    element: steel/axial-member
    title: Розрахунок крайнього стояка
    length: 3,3 м
    compression: =beam.Q_m
    section: Гн 100x100x4
    steel: =beam.steel
    curve: b
