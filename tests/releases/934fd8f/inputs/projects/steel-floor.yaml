title: Сталеве балкове перекриття робочого майданчика
title_page:
  institution: "[Назва закладу освіти]"
  department: "[Назва кафедри]"
  work: Розрахунково-графічна робота
  discipline: Металеві конструкції
  author: "[Прізвище та ініціали]"
  supervisor: "[Прізвище та ініціали]"
  city: "[Місто]"
  year: "[Рік]"
intro: |
  Залізобетонний настил лежить на другорядних балках, які в одному рівні примикають до головних. Головні балки
  спираються на колони збоку. Розраховуємо елементи середньої комірки, кожен – на навантаження від попереднього.
  Корисне навантаження лежить на всьому перекритті, тому колона стиснута центрально; завантаження з одного боку від
  неї не розглядаємо.
elements:
  grade:
    element: steel/grade
    consequence_class: СС2
    purpose_category: А
    stress_category: II
    adverse_welds: false
    product: shape
    thickness: 16 мм
    steel: С255
    gamma_n: 1,1
  secondary:
    element: steel/beam-design
    title: Розрахунок другорядної балки
    span: 6 м
    spacing: 1,8 м
    permanent_load: 3 кПа
    live_load: 5 кПа
    add_self_weight: true
    steel: =grade.steel
    deflection_limit: 1/200
    support: friction
    gamma_n: =grade.gamma_n
  deck:
    element: sheet
    title: Навантаження на головну балку
    steps:
      - text: Реакції другорядних балок замінюємо рівномірним навантаженням, а їх вагу розподіляємо по площі.
      - {formula: p_н = secondary.permanent_load, label: Вага настилу й підлоги}
      - {formula: g_б = secondary.g_b, label: Погонна вага другорядної балки}
      - {formula: a = secondary.spacing, label: Крок другорядних балок}
      - {formula: p_e = p_н + g_б/a, label: Експлуатаційне постійне навантаження}
  main:
    element: steel/beam-design
    title: Розрахунок головної балки
    span: 9 м
    spacing: =secondary.span
    permanent_load: =deck.p_e
    live_load: =secondary.live_load
    add_self_weight: true
    steel: =grade.steel
    lateral_restraints: 4
    deflection_limit: 1/250
    support: stiffener
    gamma_n: =grade.gamma_n
  reactions:
    element: sheet
    title: Навантаження на колону
    steps:
      - text: На колону спираються дві головні балки. Їх реакції вже враховують відповідальність споруди,
          тому для колони й бази цей коефіцієнт удруге не вводимо.
      - {formula: Q = main.Q_m, label: Реакція головної балки}
      - {formula: k = 1.01, label: "Коефіцієнт, що враховує вагу колони"}
      - {formula: N = 2*k*Q, label: Поздовжня сила в колоні}
  column:
    element: steel/axial-member
    title: Розрахунок колони
    length: 5,4 м
    compression: =reactions.N
    catalogue: column-i-beams
    steel: =grade.steel
    curve: c
    role: column
  base:
    element: steel/column-base
    compression: =reactions.N
    section: =column.section
    steel: =grade.steel
    concrete: C12/15
