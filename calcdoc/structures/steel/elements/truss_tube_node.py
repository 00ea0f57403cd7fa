"""An intermediate node of a truss of cold-formed hollow sections."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from calcdoc.fields import flag, group, quantity, rows
from calcdoc.formula import Expr, Value, amount, cot, maximum, minimum, sin
from calcdoc.note import Note
from calcdoc.sources import DBN_STEEL, STEEL_MANUAL
from calcdoc.structures.element import Element
from calcdoc.structures.loads.keys.reliability import reliability_factor
from calcdoc.structures.steel.catalogue.profiles import Profile
from calcdoc.structures.steel.clauses import welds
from calcdoc.structures.steel.clauses.joint_plates import weakest_ultimate
from calcdoc.structures.steel.clauses.strength import yield_strength
from calcdoc.structures.steel.clauses.truss_nodes import WebMember, present_web, tube_mark, tube_sides
from calcdoc.structures.steel.clauses.welds import WeldGroup, WeldMetal
from calcdoc.structures.steel.drawings.truss_nodes import Tube, tube_node
from calcdoc.structures.steel.keys.joints import Welding, welding_keys
from calcdoc.structures.steel.keys.members import Steel, working_factor
from calcdoc.structures.steel.keys.truss_nodes import TubeMember, position_key, tube_key, turned_key, verify_directions

_METHOD = STEEL_MANUAL.at("заняття 6, задача 2")
_GREATEST_LEG = amount("10 мм")
_FILLET, _BUTT = "кутовий шов", "стиковий шов"


class Brace(NamedTuple):
    web: WebMember
    keys: TubeMember
    h: Value
    b: Value
    t: Value


class TrussTubeNode(Element):
    """Web members of square or rectangular hollow sections, welded directly to a chord of the same kind.

    The method is task 2 of lesson 6 of the steel manual. Each member's `angle` is measured from the right-hand part of
    the chord, and tension is positive. A section's longer side lies in the plane of the truss unless it is `turned`.
    The weld runs round the contour where the member meets the chord. It is the smallest fillet weld that is enough, up
    to 10 mm and 1.2 times the thinner wall, and otherwise a butt weld through the member's wall; `weld` or `weld_leg`
    fixes the choice. Where the members would stand closer than `gap`, their axes are made to meet beyond the chord's
    axis, by no more than a quarter of its height.

    **Only the welds and the layout are checked.** The strength of the chord's walls under the members often governs
    such a node, is outside the manual's method, and must be checked separately. Where a thin wall holds the leg below
    the least leg for the thicker one, only the code fails a fillet weld, and a selected weld is then a butt one.
    """

    title = "Розрахунок проміжного вузла ферми з гнутих замкнених профілів"
    task = "Потрібно розрахувати шви, якими стержні решітки приварено безпосередньо до пояса, і законструювати вузол."

    position: str = position_key()
    chord: Profile = tube_key("Переріз пояса")
    turned: bool = turned_key("Менша сторона пояса – у площині ферми")
    members: list[TubeMember] = rows("Стержні решітки", TubeMember)
    steel: Steel = group("Сталь", Steel)
    welding: Welding = welding_keys()
    inspected: bool = flag("Фізичний контроль якості стикових швів")
    gap: Value = quantity("g_min", "Найменший зазор між стержнями решітки", "мм", default="20 мм", usual=(10, 60))
    eccentricity: Value | None = quantity(
        "e", "Зміщення точки перетину осей за вісь пояса", "мм", usual=(0, 80), sign="non-negative", auto=True
    )
    gamma_c: Value = working_factor()
    gamma_n: Value = reliability_factor()

    def verify(self) -> None:
        verify_directions(self.members)

    def unused(self) -> set[str]:
        return set() if self.turned else {"turned"}

    def calculate(self, note: Note) -> None:
        note.unchecked(
            "міцність стінок пояса на продавлювання й виривання та стійкість його бічних стінок",
            "міцність стержнів решітки біля вузла та між вузлами",
        )
        sections = [f"{member.section}{', менша сторона – у площині ферми' * member.turned}" for member in self.members]
        braces = list(map(self.brace, present_web(note, self.members, sections), self.members))
        h, b = tube_sides(self.chord, is_turned=self.turned)
        h, b = h.named("h", "висота пояса"), b.named("b", "ширина пояса")
        t = self.chord.figures["t"].named("t", "товщина стінки пояса")
        e = self.set_out(note, braces, h, b)

        note.section("Розрахункові опори швів")
        walls = [weakest_ultimate(self.steel, ("plate", t), ("plate", brace.t)) for brace in braces]
        metal = welds.weld_metal(note, self.welding, self.steel, min(walls, key=lambda R_un: R_un.to("МПа")))
        tubes = []
        for brace in braces:
            web = brace.web
            note.section(f"Шов {web.of}")
            with note.scope(web.id, web.of), note.units("кН", "см"):
                words = self.weld(note, metal, brace, t)
            mark = tube_mark(brace.keys.section)
            tubes.append(Tube(web.angle.to("°"), brace.h.to("мм"), web.force.to("кН"), web.label, mark, words))

        note.section("Конструкція вузла")
        note.text("Шви виконуємо по всьому контуру, щоб вони герметично закрили порожнини профілів.")
        drawing = tube_node(h.to("мм"), t.to("мм"), tube_mark(self.chord), tubes, e, is_top=self.position == "top")
        note.figure("node", drawing, "Проміжний вузол ферми", lead="Розміри на кресленні наведено в міліметрах")

    @staticmethod
    def brace(web: WebMember, keys: TubeMember) -> Brace:
        h, b = tube_sides(keys.section, is_turned=keys.turned)
        return Brace(
            web,
            keys,
            h.named(f"h_{web.number}", f"розмір {web.of} у площині ферми"),
            b.named(f"b_{web.number}", f"ширина {web.of}"),
            keys.section.figures["t"].named(f"t_{web.number}", f"товщина стінки {web.of}"),
        )

    def set_out(self, note: Note, braces: Sequence[Brace], h: Value, b: Value) -> float:
        note.section("Компонування вузла")
        widest = max((brace.b for brace in braces), key=lambda width: width.to("мм"))
        advice = "узяти вужчі стержні решітки або ширший пояс"
        note.check("width", widest <= b, "Стержні решітки не ширші за пояс", advice=advice, limit=True)
        neighbours = list(pairwise(sorted(braces, key=lambda brace: brace.web.angle.to("°"))))
        if not neighbours and self.eccentricity is None:
            return 0
        with note.units("Н", "мм"):
            e = self.eccentricity or self.least_eccentricity(note, neighbours, h)
            for first, second in neighbours:
                numbers = f"{first.web.number}{second.web.number}"
                pair = f"стержнями {first.web.label} і {second.web.label}"
                formula = (h / 2 + e) * _divergence(first, second) - _half_print(first) - _half_print(second)
                g = note.step(f"g_{numbers}", formula, f"Зазор на грані пояса між {pair}")
                advice = "збільшити зміщення осей або зменшити розміри стержнів решітки"
                note.check(f"gap_{numbers}", g >= self.gap, f"Зазор між {pair}", advice=advice, limit=True)
            if e.number:
                advice = "зменшити розміри стержнів решітки або збільшити висоту пояса"
                name = "Найбільше розцентрування вузла"
                note.check("eccentricity", e <= 0.25 * h, name, advice=advice, source=_METHOD, limit=True)
                note.unchecked("згин пояса від розцентрування вузла")
                note.adopt("eccentricity", "Зміщення точки перетину осей за вісь пояса", e)
        return e.to("мм")

    def least_eccentricity(self, note: Note, neighbours: Sequence[tuple[Brace, Brace]], h: Value) -> Value:
        needed = [
            note.step(
                f"e_{first.web.number}{second.web.number}",
                (self.gap + _half_print(first) + _half_print(second)) / _divergence(first, second) - h / 2,
                f"Зміщення осей, за якого стержні {first.web.label} і {second.web.label} мають найменший зазор",
            )
            for first, second in neighbours
        ]
        if all(e.number <= 0 for e in needed):
            return note.accept("e", "0 мм", "Зазори достатні й без розцентрування, тому зміщення осей")
        return note.round("e", maximum(*needed), "5 мм", "Зміщення точки перетину осей за вісь пояса")

    def weld(self, note: Note, metal: WeldMetal, brace: Brace, t_chord: Value) -> str:
        """Returns the weld's label on the drawing."""
        keys, N = brace.keys, brace.web.force
        force = (abs(N) if N.number < 0 else N) * self.gamma_n
        l_w = note.step("l_w", 2 * (brace.h / sin(brace.web.angle) + brace.b), "Довжина шва по контуру примикання")
        walls = [t_chord, brace.t]
        caps = [_GREATEST_LEG] if 1.2 * minimum(*walls) > _GREATEST_LEG else []
        advice = "збільшити катет, узяти стиковий шов або профілі з товщими стінками"
        contour = WeldGroup(metal, force, l_w, self.gamma_c, walls, caps, of="шва", advice=advice)

        def verify(note: Note, kind: str) -> str:
            if kind == _BUTT:
                self.butt_weld(note, brace, force, l_w)
                note.adopt("weld", f"Шов {brace.web.of}", "стиковий із повним проваром стінки")
                return _BUTT
            k_f = welds.design_leg(note, contour, keys.weld_leg).k_f
            note.adopt("weld", f"Шов {brace.web.of}", f"кутовий із катетом {k_f}")
            return f"$k_f$ = {k_f.converted('мм')}"

        if keys.weld == "butt":
            return verify(note, _BUTT)
        return note.select([_FILLET] if keys.weld or keys.weld_leg else [_FILLET, _BUTT], verify)

    def butt_weld(self, note: Note, brace: Brace, force: Expr, l_w: Value) -> None:
        R_y = yield_strength(note, self.steel, "plate", brace.t)
        is_reduced = brace.web.force.number > 0 and not self.inspected
        phrase = "Розрахунковий опір стикового шва" + " при розтягу без фізичного контролю якості" * is_reduced
        R_wy = note.step(
            "R_wy", 0.85 * R_y if is_reduced else R_y, phrase, unit="МПа", source=DBN_STEEL.at("табл. 7.3")
        )
        note.check(
            "butt_weld",
            force / (brace.t * l_w * R_wy * self.gamma_c) <= 1,
            "Міцність стикового шва",
            advice="узяти стержень із товщою стінкою",
            source=DBN_STEEL.at("формула (16.1)"),
        )


def _half_print(brace: Brace) -> Expr:
    """Half the length that a member takes up on the face of the chord."""
    return brace.h / (2 * sin(brace.web.angle))


def _divergence(first: Brace, second: Brace) -> Expr:
    return cot(first.web.angle) - cot(second.web.angle)
