"""A strip lapped onto a sheet with fillet welds."""

from functools import partial

from calcdoc.errors import CalculationError
from calcdoc.fields import flag, group, quantity
from calcdoc.formula import Expr, Value, amount, maximum, minimum
from calcdoc.note import Note
from calcdoc.sources import DBN_STEEL
from calcdoc.structures.element import Element
from calcdoc.structures.loads.keys.reliability import reliability_factor
from calcdoc.structures.steel.clauses import welds
from calcdoc.structures.steel.clauses.joint_plates import weakest_ultimate
from calcdoc.structures.steel.clauses.strength import yield_strength
from calcdoc.structures.steel.clauses.welds import Fillet, LegLimits, WeldGroup, WeldMetal
from calcdoc.structures.steel.drawings.plate_joints import lap_joint
from calcdoc.structures.steel.keys.joints import Welding, weld_leg_key, welding_keys
from calcdoc.structures.steel.keys.members import Steel, working_factor

_STRENGTH = DBN_STEEL.at("формула (8.1)")


class LapWeld(Element):
    """A strip in tension, lapped onto a sheet with two side welds and, unless `end_weld` is off, a weld across its end.

    The method is task 4 of lesson 2 of the steel manual. With no `tension`, the joint is made as strong as the strip.
    The leg is the greatest standard one that the thicknesses and the lap allow, and the lap is the shortest multiple of
    10 mm that holds the welds, keeps each side weld above its least length, and is five times the thinner part. A
    `weld_leg` or `lap` that is given is checked. The sheet itself and the bending that a one-sided lap causes are not
    checked.

    The manual takes one leg off each side weld for its ends, and the code 10 mm off each continuous weld; a selected
    lap suits both. Where the thinner part holds the leg below the least leg for the thicker one, only the code fails
    it. Electrodes weaker than the steel needs fail by both methods.
    """

    title = "Розрахунок напускного з’єднання кутовими швами"
    task = "Потрібно розрахувати кутові шви, якими розтягнуту смугу прикріплено до листа внапуск."

    width: Value = quantity("b", "Ширина смуги", "мм", usual=(30, 600))
    thickness: Value = quantity("t_c", "Товщина смуги", "мм", usual=(3, 40))
    sheet_thickness: Value = quantity("t_л", "Товщина листа", "мм", usual=(3, 40))
    tension: Value | None = quantity(
        "N", "Розрахункова сила розтягу", "кН", default=None, usual=(1, 5000), basis="design"
    )
    steel: Steel = group("Сталь", Steel)
    welding: Welding = welding_keys()
    end_weld: bool = flag("Лобовий шов", default=True)
    weld_leg: Value | None = weld_leg_key()
    lap: Value | None = quantity("L", "Довжина напуску", "мм", usual=(40, 1000), auto=True)
    gamma_c: Value = working_factor()
    gamma_n: Value = reliability_factor()

    def verify(self) -> None:
        if self.lap and self.lap <= maximum(welds.END_ALLOWANCE, self.weld_leg or amount("16 мм")):
            raise CalculationError("на такому напуску не вміщуються флангові шви; перевірте одиницю виміру", "lap")

    def calculate(self, note: Note) -> None:
        note.unchecked("міцність листа", "згин від ексцентриситету однобічного напуску", "витривалість")
        N = self.force(note)
        metal, limits = self.leg_limits(note)
        lap_for = partial(self.design_lap, metal=metal, N=N)
        k_f = welds.design_side_leg(note, limits, self.weld_leg, "швів", later=lap_for)
        L = lap_for(note, k_f)
        note.section("Конструкція з’єднання")
        sizes = (size.to("мм") for size in (self.width, self.thickness, self.sheet_thickness, L, k_f))
        lead = "На кресленні розміри наведено в міліметрах, а для флангового шва вказано катет і довжину"
        note.figure("joint", lap_joint(*sizes, has_end_weld=self.end_weld), "Напускне з’єднання", lead=lead)
        note.adopt("weld_leg", "Катет швів", k_f)
        note.adopt("lap", "Довжина напуску", L)

    def force(self, note: Note) -> Value:
        note.section("Міцність смуги")
        R_y = yield_strength(note, self.steel, "plate", self.thickness)
        with note.units("кН", "см"):
            A = note.step("A", self.width * self.thickness, "Площа перерізу смуги")
            if self.tension is not None:
                ratio = self.tension * self.gamma_n / (A * R_y * self.gamma_c)
                note.check("strip", ratio <= 1, "Міцність смуги", advice="збільшити переріз смуги", source=_STRENGTH)
                return self.tension
            note.text("Силу не задано, тому з’єднання проєктуємо рівноміцним зі смугою.")
            capacity = A * R_y * self.gamma_c / self.gamma_n
            N = note.step("N", capacity, "Несуча здатність смуги при розтягу", source=_STRENGTH)
        note.result(N)
        return N

    def leg_limits(self, note: Note) -> tuple[WeldMetal, LegLimits]:
        note.section("Розрахункові опори та катет швів")
        R_un = weakest_ultimate(self.steel, ("plate", self.thickness), ("plate", self.sheet_thickness))
        metal = welds.weld_metal(note, self.welding, self.steel, R_un)
        k_min = welds.smallest_leg(metal, [self.thickness, self.sheet_thickness])
        with note.units("Н", "мм"):
            k_max = welds.greatest_leg(note, [self.sheet_thickness], self.thickness)
        return metal, LegLimits(k_min, k_max)

    def design_lap(self, note: Note, k_f: Value, metal: WeldMetal, N: Value) -> Value:
        weld, force = welds.fillet(metal, k_f), N * self.gamma_n
        note.section("Довжина напуску")
        with note.units("кН", "см"):
            L = self.settle_lap(note, weld, welds.required_length(note, weld, force, self.gamma_c))

            note.section("Перевірка швів")
            phrase = "Розрахункова довжина флангового шва"
            l_side = note.step("l_w1", L - self.side_weld_loss(note, weld), phrase, unit="мм")
            total = self.width + 2 * l_side if self.end_weld else 2 * l_side
            l_w = note.step("l_w", total, "Розрахункова довжина швів")
            welds.governing_section(note, weld)
            advice = "збільшити напуск або катет швів"
            welds.check_strength(note, weld, WeldGroup(metal, force, l_w, self.gamma_c, advice=advice))
            welds.check_length(note, weld, l_side, of="флангового шва")
        with note.units("Н", "мм"):
            note.check("least_lap", L >= self.shortest_lap(), "Найменший напуск", advice="збільшити напуск", limit=True)
        return L

    def side_weld_loss(self, note: Note, weld: Fillet) -> Expr:
        """With an end weld the three welds are one, and the code's allowance is shared between its two ends."""
        if self.end_weld and note.by_code(welds.WELD_ENDS):
            return amount("5 мм")
        return welds.end_allowance(note, weld.k_f)

    def settle_lap(self, note: Note, weld: Fillet, l_req: Value) -> Value:
        loss = self.side_weld_loss(note, weld)
        sides = maximum(l_req - self.width, 0) if l_req < self.width else l_req - self.width
        needed = (sides if self.end_weld else l_req) / 2 + loss
        L_req = note.step("L_req", needed, "Потрібний за міцністю напуск з урахуванням непровару на кінці шва")
        note.text("Конструктивно приймаємо, що напуск має бути не меншим за п’ять товщин тоншого елемента.")
        if self.lap is not None:
            return self.lap
        least = maximum(4 * weld.k_f + loss, welds.SHORTEST + loss, self.shortest_lap())
        L_min = note.step("L_min", least, "Найменший напуск за конструктивними вимогами")
        return note.round("L", maximum(L_req, L_min), "10 мм", "Довжина напуску")

    def shortest_lap(self) -> Expr:
        return 5 * minimum(self.thickness, self.sheet_thickness)
