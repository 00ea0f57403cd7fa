"""The factors of loads that act together, by each standard."""

from calcdoc.formula import amount
from calcdoc.sources import MONOLITHIC_MANUAL

# As the manuals teach: where several variable loads act, every one of them is reduced.
_TAUGHT = MONOLITHIC_MANUAL.at()
PSI_LONG = amount("0,95").named("psi_1", "коефіцієнт сполучення для тривалих навантажень", _TAUGHT)
PSI_SHORT = amount("0,9").named("psi_2", "коефіцієнт сполучення для короткочасних навантажень", _TAUGHT)

# EN 1990: each in turn leads at its full value, and only the others are reduced.
PSI_SNOW = amount("0,5").named("psi_0,S", "коефіцієнт сполучення для снігу")
PSI_WIND = amount("0,6").named("psi_0,W", "коефіцієнт сполучення для вітру")
