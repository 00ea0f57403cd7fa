"""The input keys of a splice with cover plates."""

from calcdoc.errors import CalculationError
from calcdoc.fields import choice, flag, group, quantity
from calcdoc.formula import Value, amount
from calcdoc.structures.element import Element
from calcdoc.structures.loads.keys.reliability import reliability_factor
from calcdoc.structures.steel.catalogue.bolts import BoltSize
from calcdoc.structures.steel.catalogue.profiles import Profile
from calcdoc.structures.steel.clauses.truss_nodes import verify_splice_forces
from calcdoc.structures.steel.keys.joints import (
    Welding,
    bolt_count_key,
    bolt_key,
    dynamic_key,
    end_distance_key,
    surface_key,
    weld_leg_key,
    welding_keys,
)
from calcdoc.structures.steel.keys.members import Steel, working_factor
from calcdoc.structures.steel.keys.truss_nodes import (
    Angles,
    Tee,
    brace_angle_key,
    force_key,
    gusset_key,
    joined_legs_key,
    pair_key,
    verify_gusset,
)

FLAT, UPRIGHT = "горизонтальних накладок", "вертикальних накладок"
_WELDED_KEYS = {"welding", "weld_leg", "weld_length", "web_cover_height", "web_weld_leg"}
_FRICTION_KEYS = {"surface", "dynamic", "inner_covers", "bolt", "gauge", "pitch", "end_distance", "bolts", "web_bolts"}


class CoverSpliceData(Element):
    chord: Profile | None = pair_key("Переріз пояса", default=None)
    joined_legs: str = joined_legs_key()
    tee: Tee | None = group("Пояс із тавра", Tee, default=None)
    chord_force: Value = force_key("N_п", "Зусилля в поясі")
    brace_force: Value | None = force_key("N_р", "Зусилля в розкосі", default=None)
    brace_angle: Value | None = brace_angle_key()
    gusset_thickness: Value | None = gusset_key(default=None)
    steel: Steel = group("Сталь", Steel)
    joint: str = choice("Кріплення накладок", {"welded": "зварне", "friction": "фрикційне"}, default="welded")
    cover_width: Value | None = quantity("b_1", "Ширина горизонтальної накладки", "мм", usual=(60, 300), auto=True)
    cover_thickness: Value | None = quantity("t_г", f"Товщина {FLAT}", "мм", usual=(6, 40), auto=True)
    web_cover_height: Value | None = quantity("b_в", f"Висота {UPRIGHT}", "мм", usual=(100, 700), auto=True)
    web_cover_thickness: Value | None = quantity("t_в", f"Товщина {UPRIGHT}", "мм", usual=(6, 30), auto=True)
    welding: Welding = welding_keys()
    weld_leg: Value | None = weld_leg_key(f"Катет швів {FLAT}")
    weld_length: Value | None = quantity("l_1", "Довжина шва горизонтальної накладки", "мм", usual=(50, 800), auto=True)
    web_weld_leg: Value | None = weld_leg_key(f"Катет швів {UPRIGHT}")
    surface: str = surface_key()
    dynamic: bool = dynamic_key()
    inner_covers: bool = flag("Горизонтальні накладки з обох боків полиці")
    bolt: BoltSize | None = bolt_key()
    gauge: Value | None = quantity("e", "Риска: від обушка чи стінки до осі отворів", "мм", usual=(25, 150), auto=True)
    pitch: Value | None = quantity("s", "Крок болтів", "мм", usual=(40, 300), auto=True)
    end_distance: Value | None = end_distance_key()
    bolts: Value | None = bolt_count_key(f"Кількість болтів {FLAT} з одного боку стику", least=2)
    web_bolts: Value | None = bolt_count_key(f"Кількість болтів {UPRIGHT} з одного боку стику")
    gamma_c: Value = working_factor()
    gamma_n: Value = reliability_factor()

    @property
    def angles(self) -> Angles:
        assert self.chord is not None
        return Angles(self.chord, self.joined_legs)

    @property
    def foreign_keys(self) -> set[str]:
        """Those of the other kind of joint."""
        return _FRICTION_KEYS if self.joint == "welded" else _WELDED_KEYS

    def unused(self) -> set[str]:
        return self.foreign_keys | ({"joined_legs"} if self.tee or self.angles.is_equal else set())

    def verify(self) -> None:
        verify_gusset(self.exactly_one("chord", "tee"), self.gusset_thickness)
        verify_splice_forces(self.brace_force, self.brace_angle)
        if self.bolts and self.bolts.number % 2:
            raise CalculationError("болти стоять порівну у двох рядах, тому їх кількість має бути парною", "bolts")
        for key in ("weld_length", "web_cover_height", "cover_width"):
            if (size := getattr(self, key)) is not None and size < amount("40 мм"):
                raise CalculationError("розмір має бути не меншим за 40 мм; перевірте одиницю виміру", key)
