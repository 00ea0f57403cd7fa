# The form is that of example.yaml.
- inputs: [concrete/one-way-slab]
  why: strip II is now reinforced without arching, as the code asks
  with:
    height: 70 мм
    framed_bars: 5/200
    framed_end_bars: 4/150
  ids: [steps.framed.d_s, steps.framed.s, steps.framed_end.A_s_0, steps.framed_end.s, steps.m_l_5,
    steps.schedule.m_sum_3]
- inputs: [concrete/secondary-beam]
  why: the top bars are now selected for the code's hogging moment
  with:
    height: 350 мм
    top_bars: 2Ø12 + 1Ø10
  ids: [steps.top.n_r, steps.top.n_s2]
- inputs: [projects/monolithic-floor]
  why: the closer meshes that the code asks for need no extra ones, and the beam's top bars are heavier
  with:
    slab.height: 60 мм
    beam.height: 450 мм
    slab.inner_bars: 4/150
    slab.end_span_bars: 3/200
    slab.framed_bars: 4/200
    slab.framed_end_bars: 3/125
    beam.top_bars: 2Ø10
  ids: [adopted.slab.end_span.bars, adopted.slab.framed_end.bars, checks.slab.end_span.bending,
    checks.slab.framed_end.bending, steps.beam.m_l_10, steps.beam.schedule.m_sum_4, steps.beam.top.d_s,
    steps.beam.top.d_s_max, steps.slab.L_e, steps.slab.end_span.A_s, steps.slab.end_span.d_s, steps.slab.end_span.s,
    steps.slab.framed_end.A_s, steps.slab.framed_end.A_s_0, steps.slab.framed_end.s, steps.slab.schedule.m_5,
    steps.slab.schedule.m_6, steps.slab.schedule.m_7, steps.slab.schedule.m_8, steps.slab.schedule.m_pos_5,
    steps.slab.schedule.m_pos_6, steps.slab.schedule.m_pos_7, steps.slab.schedule.m_pos_8,
    steps.slab.schedule.m_prod_3, steps.slab.schedule.m_prod_4, steps.slab.schedule.n_5, steps.slab.schedule.n_6,
    steps.slab.schedule.n_7, steps.slab.schedule.n_8]
