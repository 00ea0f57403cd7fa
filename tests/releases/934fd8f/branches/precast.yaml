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
