# Change the city, the sizes and the layers in `building` and `decking`; every section is then selected anew.
title: Одноповерхова будівля з клеєної деревини
title_page:
  institution: "[Назва закладу освіти]"
  department: "[Назва кафедри]"
  work: Курсова робота
  discipline: Конструкції з деревини
  author: "[Прізвище та ініціали]"
  supervisor: "[Прізвище та ініціали]"
  city: "[Місто]"
  year: "[Рік]"
intro: |
  Дощатий настил лежить на нерозрізних прогонах, прогони – на двосхилих клеєних балках, а балки шарнірно спираються
  на клеєні колони, жорстко закріплені у фундаментах. Поздовжні в’язі та обв’язувальний брус утримують верх колон із
  площини рами. Кожен елемент розраховуємо на навантаження, яке передає попередній.
elements:
  building:
    element: sheet
    title: Розміри будівлі
    steps:
      - {formula: l = 15 м, label: Проліт}
      - {formula: B = 4 м, label: Крок рам}
      - {formula: H = 4 м, label: Висота колон}
      - {formula: a = 1.25 м, label: Крок прогонів}
      - {formula: t_п = 150 мм, label: Товщина утеплювача}
      - {formula: h_бр = 150 мм, label: Висота обв’язувального бруса}
  decking:
    element: timber/roof-decking
    city: Суми
    span: =building.a
    slope: 1/15
    layers:
      - {name: Металева покрівля, load: "0,1 кН/м²"}
      - {name: Жорсткі мінераловатні плити, thickness: =building.t_п, density: 60 кг/м³}
      - {name: Пароізоляція, load: "0,02 кН/м²"}
    timber: С24
    service_class: 1
  purlin:
    element: timber/purlin
    span: =building.B
    spacing: =building.a
    slope: =decking.slope
    permanent_load: =decking.g_k
    city: =decking.city
    timber: С30
    service_class: =decking.service_class
  beam:
    element: timber/tapered-beam
    span: =building.l
    spacing: =building.B
    slope: =decking.slope
    permanent_load: =purlin.g_k
    city: =decking.city
    timber: GL30c
    service_class: =decking.service_class
  heights:
    element: sheet
    title: Висота будівлі над колонами
    steps:
      - {formula: h_пр = purlin.h, label: Висота прогону}
      - {formula: t_н = decking.h, label: Товщина настилу}
      - formula: h_1 = building.h_бр + beam.h_ap + h_пр + t_н + building.t_п
        label: Висота від верху колони до гребеня покрівлі
      - formula: h_2 = building.h_бр + beam.h_s + h_пр
        label: Висота стіни над верхом колони
  column:
    element: timber/frame-column
    span: =building.l
    spacing: =building.B
    height: =building.H
    permanent_load: =beam.g_k
    city: =decking.city
    roof_height: =heights.h_1
    parapet: =heights.h_2
    timber: GL24h
    service_class: =decking.service_class
    beam_width: =beam.b
    bearing: =beam.l_b
    bracing_spacing: =building.H
    end_bearing: true
  base:
    element: timber/column-base
    width: =column.b
    depth: =column.h
    timber: =column.timber
    service_class: =decking.service_class
    moment: =column.M_base
    compression: =column.N_base
    greatest_compression: =column.N_max
    least_compression: =column.N_G
    slenderness: =column.lambda_y
    # Local shear along the grain in a glued joint, SNiP II-25-80, table 3. Replace it with the figure of the code
    # in force or of the adhesive's approval.
    bond_strength: 2,1 МПа
