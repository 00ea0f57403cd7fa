"""Fatigue of a reinforced section under a repeated load."""

from calcdoc.errors import CalculationError
from calcdoc.fields import flag, group, named, quantity
from calcdoc.formula import Value
from calcdoc.note import Note
from calcdoc.structures.concrete.catalogue.concrete import Concrete
from calcdoc.structures.concrete.catalogue.rebar import Rebar
from calcdoc.structures.concrete.clauses import fatigue
from calcdoc.structures.concrete.clauses.cracking import modular_ratio
from calcdoc.structures.concrete.clauses.given_section import draw_member, given_member, verify_steel
from calcdoc.structures.concrete.clauses.outline import Steel, cracked_section, outline_of
from calcdoc.structures.concrete.keys.materials import Bars, concrete_class, parse_bars, rebar_class
from calcdoc.structures.concrete.keys.outline import Shape
from calcdoc.structures.element import Element

_BY_MOMENTS = ("min_moment", "section", "rebar", "bars", "bar_axis")
_BY_STRESSES = ("min_stress", "steel_stress_range")


class Fatigue(Element):
    """Fatigue of compressed concrete and of the tension steel, by section 2.8 of the concrete lectures.

    Give the two moments of the cycle with a section and its bars, and the stresses are found in the cracked elastic
    section; or give the stresses themselves, compression positive, for any other member. The concrete is judged by
    formula (2.31); the simplified (2.37), which is always stricter, is shown beside it. The strength is that for a
    million cycles and normally hardening cement; the steel's range is that for straight bars without welds, or for
    pretensioned tendons, divided by 1.15. A moment that changes sign is not covered. `method: code` changes nothing.
    """

    title = "Розрахунок залізобетонного елемента на втому"
    task = "Потрібно перевірити витривалість бетону й арматури під багаторазово повторюваним навантаженням."

    max_moment: Value | None = quantity(
        "M_max", "Найбільший згинальний момент циклу", "кН·м", default=None, usual=(1, 5000), basis="characteristic"
    )
    min_moment: Value | None = quantity(
        "M_min",
        "Найменший згинальний момент циклу",
        "кН·м",
        default=None,
        usual=(0, 5000),
        sign="non-negative",
        basis="characteristic",
    )
    section: Shape | None = group("Переріз", Shape, default=None)
    concrete: Concrete = concrete_class()
    rebar: Rebar | None = rebar_class(default=None)
    bars: Bars | None = named("Розтягнута арматура", parse_bars, default=None)
    bar_axis: Value | None = quantity(
        "a", "Відстань від розтягнутої грані до осі стержнів", "мм", default=None, usual=(15, 120)
    )
    max_stress: Value | None = quantity(
        "sigma_c,max", "Найбільше напруження стиску в бетоні", "МПа", default=None, usual=(0.5, 30)
    )
    min_stress: Value | None = quantity(
        "sigma_c,min",
        "Найменше напруження стиску в тому самому волокні",
        "МПа",
        default=None,
        usual=(-5, 30),
        sign="any",
    )
    steel_stress_range: Value | None = quantity(
        "Deltasigma_s", "Розмах напружень в арматурі", "МПа", default=None, usual=(1, 300)
    )
    prestressed: bool = flag("Арматура попередньо напружена")
    age: Value = quantity(
        "t_0", "Вік бетону на початку циклічного навантаження", "діб", default="180 діб", usual=(28, 365)
    )

    def unused(self) -> set[str]:
        return set() if self.steel_stress_range else {"prestressed"}

    def verify(self) -> None:
        given = self.exactly_one("max_moment", "max_stress")
        needed, foreign = (_BY_MOMENTS, _BY_STRESSES) if self.max_moment else (_BY_STRESSES[:1], _BY_MOMENTS)
        if missing := [key for key in needed if getattr(self, key) is None]:
            raise CalculationError(f"разом із {given} задайте {', '.join(missing)}", given)
        for key in foreign:
            if getattr(self, key) is not None:
                raise CalculationError(f"цей ключ не задають разом із {given}", key)
        if self.max_moment and self.prestressed:
            raise CalculationError(
                "для попередньо напруженого елемента задайте напруження, а не моменти", "prestressed"
            )
        if getattr(self, needed[0]) > getattr(self, given):
            raise CalculationError("найменше значення циклу перевищує найбільше", needed[0])
        if self.section and self.rebar and self.bar_axis:
            verify_steel(self.section, self.bars, self.rebar, self.bar_axis)

    def calculate(self, note: Note) -> None:
        note.unchecked(
            "витривалість похилих перерізів",
            "витривалість зварних з’єднань і відгинів арматури",
            "статичну міцність елемента",
        )
        most, least, stress_range = self.max_stress, self.min_stress, self.steel_stress_range
        if most is None or least is None:
            most, least, stress_range = self.stresses(note)

        note.section("Витривалість бетону")
        strength = fatigue.fatigue_strength(note, self.concrete, self.age)
        note.result(strength)
        fatigue.check_concrete_fatigue(note, most, least, strength)

        if stress_range:
            note.section("Витривалість арматури")
            fatigue.check_steel_fatigue(note, stress_range, is_prestressed=self.prestressed)
        else:
            note.unchecked("витривалість арматури")

    def stresses(self, note: Note) -> tuple[Value, Value, Value]:
        assert self.section and self.rebar and self.bars and self.bar_axis and self.max_moment and self.min_moment
        note.section("Напруження циклу")
        note.text("Напруження визначаємо в пружному перерізі з тріщиною, не враховуючи розтягнутого бетону.")
        member = given_member(note, outline_of(note, self.section), self.concrete, self.rebar, self.bars, self.bar_axis)
        draw_member(note, member)
        alpha = modular_ratio(note, self.concrete, member.rebar)
        x, inertia = cracked_section(note, member.outline, [Steel(alpha, member.A_s, member.d)])
        with note.units("кН", "см"):
            most = note.step(
                "sigma_c,max", self.max_moment * x / inertia, "Найбільше напруження стиску в бетоні", unit="МПа"
            )
            least = note.step(
                "sigma_c,min", self.min_moment * x / inertia, "Найменше напруження в тому самому волокні", unit="МПа"
            )
            swing = alpha * (self.max_moment - self.min_moment) * (member.d - x) / inertia
            return most, least, note.step("Deltasigma_s", swing, "Розмах напружень в арматурі", unit="МПа")
