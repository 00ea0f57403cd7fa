"""What the code does to a joint unlike the manual."""

from calcdoc.note.second_opinion import Departure
from calcdoc.sources import DBN_STEEL

WELD_ALLOWANCE = Departure("Норми віднімають від довжини кожного шва 10\u00a0мм", DBN_STEEL.at(), remarked="least_leg")
WELD_ENDS = WELD_ALLOWANCE._replace(
    difference=f"{WELD_ALLOWANCE.difference} і обмежують знизу його розрахункову, а не повну довжину"
)
SHORT_WELDS = WELD_ENDS._replace(remedy="досить подовжити шви на 10\u00a0мм")
