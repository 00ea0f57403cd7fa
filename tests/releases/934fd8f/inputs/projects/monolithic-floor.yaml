title: Монолітне ребристе перекриття багатоповерхової будівлі
title_page:
  institution: "[Назва закладу освіти]"
  department: "[Назва кафедри]"
  work: Курсова робота
  discipline: Конструкції будівель і споруд
  author: "[Прізвище та ініціали]"
  supervisor: "[Прізвище та ініціали]"
  city: "[Місто]"
  year: "[Рік]"
frame: true
intro: |
  Будівля має неповний каркас: несучі зовнішні стіни та внутрішні залізобетонні колони. Перекриття складається з
  балкової плити, другорядних і головних балок. У роботі скомпоновано перекриття й розраховано плиту, другорядну
  балку, середню колону першого поверху та її фундамент. Головну балку не розраховуємо: її розміри призначено
  попередньо, щоб урахувати її вагу.
# Type your assignment over the plain values. Whatever starts with "=" comes from another section.
elements:
  layout:
    element: concrete/monolithic-layout
    length: 30 м
    width: 19,2 м
    live_load: 6 кН/м²
    consequence_class: СС2
  slab:
    element: concrete/one-way-slab
    layers:
      - {name: Керамічна плитка, thickness: 10 мм, unit_weight: 20 кН/м³, gamma_f: 1.1}
      - {name: Цементно-піщана стяжка, thickness: 30 мм, unit_weight: 18 кН/м³, gamma_f: 1.3}
    concrete: C20/25
    rebar: В500
    span: =layout.l_2
    end_span: =layout.l_1
    spans: =layout.n_pl
    length: =layout.l_4
    end_length: =layout.l_3
    bays: =layout.n_sb
    beam_width: =layout.b_sb
    main_beam_width: =layout.b_mb
    least_height: =layout.h_pl
    live_load: =layout.live_load
    gamma_n: =layout.gamma_n
  beam:
    element: concrete/secondary-beam
    rebar: А400С
    concrete: =slab.concrete
    span: =layout.l_4
    end_span: =layout.l_3
    spans: =layout.n_sb
    spacing: =layout.l_2
    width: =layout.b_sb
    least_height: =layout.h_sb
    main_beam_width: =layout.b_mb
    wall_offset: =slab.wall_offset
    slab_thickness: =slab.h
    permanent_load: =slab.g
    variable_load: =slab.v
    gamma_n: =layout.gamma_n
  column:
    element: concrete/column
    storeys: 4
    storey_height: 4,2 м
    city: Київ
    return_period: 100  # of the snow load, in years
    concrete: =slab.concrete
    rebar: =beam.rebar
    span: =layout.l_mb
    spacing: =layout.l_4
    permanent_load: =slab.g
    slab_thickness: =slab.h
    beams:
      - {name: Другорядні балки, number: =layout.m, length: =layout.l_4, width: =layout.b_sb, height: =beam.h}
      - {name: Головна балка, length: =layout.l_mb, width: =layout.b_mb, height: =layout.h_mb}
    live_load: =layout.live_load
    live_load_factor: =slab.gamma_f_v
    gamma_n: =layout.gamma_n
  footing:
    element: concrete/pad-footing
    soil_resistance: 280 кПа
    depth: 1,5 м
    concrete: C16/20
    rebar: =beam.rebar
    compression: =column.N_Ed
    column_width: =column.b
    column_height: =column.h
    footing_top: =column.footing_top
