title: Вузли кроквяної ферми з парних кутиків
title_page:
  institution: "[Назва закладу освіти]"
  department: "[Назва кафедри]"
  work: Курсова робота
  discipline: Металеві конструкції
  author: "[Прізвище та ініціали]"
  supervisor: "[Прізвище та ініціали]"
  city: "[Місто]"
  year: "[Рік]"
intro: |
  Ферма прольотом 24 м має паралельні пояси та трикутну решітку з додатковими стояками. Верхній пояс поділено
  на вісім панелей, опорні розкоси висхідні. Навантаження прикладене у вузлах верхнього пояса.
  Ферму виготовляють із двох відправних марок. Розраховуємо опорний вузол, проміжні вузли обох поясів
  і монтажний стик нижнього пояса.
elements:
  forces:
    element: sheet
    title: Зусилля в стержнях
    steps:
      - {formula: F = 80 кН, label: Вузлове навантаження}
      - {formula: d = 3 м, label: Панель верхнього пояса}
      - {formula: alpha = 45°, label: Кут нахилу розкосів}
      - {formula: beta = 180° - alpha, label: Кут від правої частини пояса до лівого розкосу вузла}
      - {formula: h = d*tg(alpha), label: Висота ферми}
      - {formula: Q = 4*F, label: Опорна реакція}
      - {formula: V = Q - F/2, label: Поперечна сила в першій панелі}
      - {formula: D_1 = -V/sin(alpha), label: Зусилля в опорному розкосі}
      - {formula: D_2 = (V - F)/sin(alpha), label: Зусилля в другому розкосі}
      - {formula: D_3 = -(V - 2*F)/sin(alpha), label: Зусилля в третьому розкосі}
      - {formula: D_4 = (V - 3*F)/sin(alpha), label: Зусилля в четвертому розкосі}
      - {formula: S = -F, label: Зусилля в стояку}
      - {formula: U_1 = V*d/h, label: Зусилля в першій панелі нижнього пояса}
      - {formula: U_2 = (3*V - 3*F)*d/h, label: Зусилля в другій панелі нижнього пояса}
  support:
    element: steel/truss-support-node
    title: Опорний вузол
    reaction: =forces.Q
    chord: {section: 2L110x8, force: =forces.U_1}
    brace: {section: 2L125x9, force: =forces.D_1}
    brace_angle: =forces.alpha
    gusset_thickness: 10 мм
    steel: С255
    welding: Э42А
    weld_legs: [5 мм, 8 мм]
  top:
    element: steel/truss-angle-node
    title: Вузол верхнього пояса
    position: top
    chord: 2L140x10
    gusset_thickness: =support.gusset_thickness
    members:
      - {name: Р1, section: 2L125x9, force: =forces.D_1, angle: =forces.beta}
      - {name: Р2, section: 2L75x7, force: =forces.D_2, angle: =forces.alpha}
    steel: =support.steel
    welding: Э42А
    weld_legs: [5 мм, 8 мм]
  bottom:
    element: steel/truss-angle-node
    title: Вузол нижнього пояса
    chord: 2L110x8
    gusset_thickness: =support.gusset_thickness
    members:
      - {name: Р2, section: 2L75x7, force: =forces.D_2, angle: =forces.beta}
      - {name: С1, section: 2L70x6, force: =forces.S, angle: 90°}
      - {name: Р3, section: 2L100x7, force: =forces.D_3, angle: =forces.alpha}
    steel: =support.steel
    welding: Э42А
    weld_legs: [5 мм, 8 мм]
  splice:
    element: steel/truss-cover-splice
    title: Монтажний стик нижнього пояса
    chord: 2L110x8
    chord_force: =forces.U_2
    brace_force: =forces.D_4
    brace_angle: =forces.alpha
    gusset_thickness: =support.gusset_thickness
    steel: =support.steel
    welding: Э42А
