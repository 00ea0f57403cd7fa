# Ids that an input of this release gave, and that lie on a branch which its corrected selection no longer takes.
# Each still exists: the input gives it again once `with` fixes the earlier choice.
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
- inputs: [concrete/girder-civil]
  why: the links in the middle are now selected to pass the code too, at the spacing of those by the wall
  with: {middle_link_spacing: 400 мм}
  ids: [steps.shear_middle.s_w]
- inputs: ["concrete/girder-civil, by code"]
  why: the given axis leaves no support bars their cover, and the closest design is now another
  with: {support_moment_factor: "1", support_bars: 2Ø25 + 2Ø22, bars: 2Ø20 + 2Ø18}
  ids:
    - steps.m_l_22
    - steps.m_l_25
    - steps.schedule.l_9
    - steps.schedule.m_10
    - steps.schedule.m_pos_10
    - steps.schedule.m_sum_8
    - steps.schedule.n_9
    - steps.support.a_1
    - steps.support.d_s1
    - steps.support.d_s2
- inputs: [concrete/ribbed-slab]
  why: the links are now selected to pass the code too
  with: {links: 2Ø6}
  ids: [steps.m_l_6]
- inputs: [projects/precast-civil]
  why: the links are now selected to pass the code too
  with: {girder.support_links: 2Ø10}
  ids: [steps.girder.m_l_10]
- inputs: [projects/precast-industrial]
  why: the bars and links are now selected to pass the code too
  with:
    slab.links: 2Ø6
    girder.height: 650 мм
    girder.support_moment_factor: "0,75"
    girder.bars: 2Ø25 + 2Ø22
    girder.support_bars: 2Ø28
    girder.middle_link_spacing: 350 мм
  ids:
    - steps.girder.d_s1
    - steps.girder.d_s2
    - steps.girder.m_l_22
    - steps.girder.m_l_28
    - steps.girder.n_s1
    - steps.girder.n_s2
    - steps.girder.shear_middle.s_w
    - steps.slab.m_l_6
- inputs: [steel/truss-support-node]
  why: the legs are now those that give the shortest welds which pass the code too
  with: {weld_legs: [7 мм, 9 мм]}
  ids: [steps.leg_7.N_w, steps.leg_7.N_wf, steps.leg_7.N_wz, steps.leg_9.N_w, steps.leg_9.N_wf, steps.leg_9.N_wz]
