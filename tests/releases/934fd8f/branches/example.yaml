# Ids that an input of this release gave, and that lie on a branch which its corrected selection no longer takes.
# Each still exists: the input gives it again once `with` fixes the earlier choice.
#
# - inputs: [concrete/girder-civil, "concrete/girder-civil, by code"]
#   why: the links are now selected to pass the code too
#   with: {links: 3Ø6}
#   ids: [steps.s_w, checks.shear]
[]
