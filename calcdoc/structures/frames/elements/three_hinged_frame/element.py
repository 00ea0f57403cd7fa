"""A gable frame of two halves, hinged at the footings and at the ridge."""

from typing import NamedTuple

from calcdoc.fields import quantity
from calcdoc.formula import Expr, Value, atan, cos, sin
from calcdoc.formula.numbers import format_number
from calcdoc.mechanics.terms import FORCES, Term, scaled, sum_from, tabulated
from calcdoc.note import Cell, Note, Subheading, Worked
from calcdoc.note.blocks import TableRow
from calcdoc.sources import CONCRETE_LECTURES
from calcdoc.structures.element import Element
from calcdoc.structures.frames.drawings.arches import gable_envelopes, gable_scheme
from calcdoc.structures.frames.elements.three_hinged_frame.gable import STEPS, Found, Half, envelope_bands, governing

_METHOD = CONCRETE_LECTURES.at("п. 3.11")
_SECTIONS = {
    "I": "стояк біля вузла",
    "II": "ригель біля вузла",
    "III": "найбільший момент у ригелі",
    "IV": "замковий шарнір",
    "V": "опорний шарнір",
    "VI": "найбільший момент у межах стояка",
}
_SIDES = {"left": "ліва", "right": "права"}


class Scheme(NamedTuple):
    id: str
    title: str
    snow: tuple[bool, bool]
    has_wind: bool


_SCHEMES = (
    Scheme("full", "вітер і сніг на всьому прольоті", (True, True), True),
    Scheme("windward", "вітер і сніг на навітряній половині", (True, False), True),
    Scheme("leeward", "вітер і сніг на завітряній половині", (False, True), True),
    Scheme("calm", "сніг на всьому прольоті без вітру", (True, True), False),
    Scheme("bare", "вітер без снігу", (False, False), True),
)


class ThreeHingedFrame(Element):
    """The reactions, section forces and envelopes of a symmetric three-hinged gable frame.

    It follows section 3.11 of the lectures on reinforced concrete. To their two schemes (wind with snow on the whole
    span, and on one half, taken here for each half in turn) it adds snow without wind and wind without snow. The wind
    blows from the left, and the envelopes cover both halves, so they hold for either direction. Loads are design
    values that act together in full: gravity on a metre of plan, with the frame's own weight, and wind on the posts.

    The posts are vertical and the rafters straight. The analysis is of the first order, and the sections are not
    designed, since the lectures give no effective length for them; pass `I.M` and `I.N`, or those of another section,
    to `concrete/solid-column`. Where wind reverses the moment at the knee, `I.reversed.M` holds it. `method: code`
    changes nothing.
    """

    title = "Статичний розрахунок тришарнірної рами"
    task = "Потрібно визначити опорні реакції та зусилля в перерізах тришарнірної рами й побудувати їхні обвідні епюри."

    span: Value = quantity("L", "Проліт", "м", usual=(9, 24))
    height: Value = quantity("h", "Висота стояка", "м", usual=(2.4, 7))
    rise: Value = quantity("f", "Підйом ригеля від вузла до гребеня", "м", usual=(0, 6), sign="non-negative")
    permanent_load: Value = quantity(
        "g", "Розрахункове постійне навантаження з вагою рами", "кН/м", usual=(2, 40), basis="design"
    )
    snow_load: Value = quantity(
        "s", "Розрахункове снігове навантаження", "кН/м", usual=(0, 20), sign="non-negative", basis="design"
    )
    windward_load: Value = quantity(
        "q_a",
        "Розрахунковий тиск вітру на навітряний стояк",
        "кН/м",
        default="0 кН/м",
        usual=(0, 10),
        sign="non-negative",
        basis="design",
    )
    leeward_load: Value = quantity(
        "q_p",
        "Розрахункове відсмоктування на завітряному стояку",
        "кН/м",
        default="0 кН/м",
        usual=(0, 10),
        sign="non-negative",
        basis="design",
    )

    def calculate(self, note: Note) -> None:
        note.unchecked(
            "міцність, стійкість, тріщиностійкість і прогин напіврам",
            "вітер на покрівлю та збільшення моментів через деформації рами",
            "сприйняття розпору фундаментами",
        )
        note.section("Розрахункова схема")
        note.text(
            "Вертикальні реакції знаходимо з рівноваги моментів відносно опор, а розпір – з рівноваги напіврами "
            "відносно замкового шарніра. Розпір додатний, коли спрямований усередину рами; додатний момент розтягує "
            "внутрішню грань, а додатна поздовжня сила стискає.",
            _METHOD,
        )
        drawing = gable_scheme(
            *self.sizes(), (self.permanent_load, self.snow_load), (self.windward_load, self.leeward_load)
        )
        note.figure("scheme", drawing, "Схема рами й навантажень", lead="Вітер вважаємо спрямованим зліва направо")
        listed = "; ".join(f"{section} – {words}" for section, words in _SECTIONS.items())
        note.text(f"Розрахункові перерізи: {listed}. Перерізи III і VI розглядаємо, якщо такі максимуми є.")
        alpha = note.step("alpha", atan(2 * self.rise / self.span), "Кут нахилу ригеля", unit="°")
        q = note.step("q", self.permanent_load + self.snow_load, "Навантаження на ригель під снігом")
        halves: list[Half] = []
        found: Found = {section: [] for section in _SECTIONS}
        first, *others = schemes = self.schemes()
        listed = "; ".join(f"{number} – {scheme.title}" for number, scheme in enumerate(schemes, 1))
        note.text(f"Схеми навантаження, у кожній з яких діє й постійне: {listed}.")

        note.section("Зусилля за схемою 1")
        rows: list[TableRow] = []
        for side, half, cells in self.analyse(note, 1, first, (alpha, q), found):
            halves.append(half)
            rows += [Subheading(f"{side.capitalize()} напіврама"), *cells]
        lead = "Зусилля в перерізі дорівнюють сумі моментів або проєкцій сил, прикладених між ним і шарніром"
        note.table("Зусилля за схемою 1", ("Переріз", "$M$, кН·м", "$N$, кН", "$V$, кН"), rows, lead=lead)
        if others:
            halves += self.other_schemes(note, others, (alpha, q), found)
        self.envelopes(note, halves, found)

    def other_schemes(self, note: Note, schemes: list[Scheme], givens: tuple[Value, Value], found: Found) -> list[Half]:
        note.section("Зусилля за рештою схем")
        halves = []
        reactions: list[list[Cell]] = []
        forces: list[list[Cell]] = []
        for number, scheme in enumerate(schemes, 2):
            for side, half, rows in self.analyse(note, number, scheme, givens, found):
                halves.append(half)
                reactions.append([f"{number}, {side}", Worked(half.R), Worked(half.H)])
                for row in rows:
                    forces.append([f"{number}, {side}", *(it.value if isinstance(it, Worked) else it for it in row)])
        head = ("Схема, напіврама", "$R$, кН", "$H$, кН")
        note.table("Опорні реакції", head, reactions, lead="Реакції знаходимо з тих самих рівнянь рівноваги")
        head_of_forces = (head[0], "Переріз", "$M$, кН·м", "$N$, кН", "$V$, кН")
        note.table("Зусилля за рештою схем", head_of_forces, forces, lead="Зусилля обчислюємо так само, як за схемою 1")
        return halves

    def analyse(
        self, note: Note, number: int, scheme: Scheme, givens: tuple[Value, Value], found: Found
    ) -> list[tuple[str, Half, list[list[Cell]]]]:
        """`givens` are the rafter's slope and its load under snow. Only the first scheme is written out."""
        (alpha, q), quiet, results = givens, number > 1, []
        with note.scope(scheme.id):
            halves = self.reactions(note, scheme, q, quiet=quiet)
            for (id, side), half in zip(_SIDES.items(), halves, strict=False):
                name = side if len(halves) > 1 else "кожна"
                with note.scope(id):
                    rows = self.section_forces(note, half, alpha, found, f"{number}, {name}", quiet=quiet)
                results.append((name, half, rows))
        return results

    def sizes(self) -> tuple[float, float, float]:
        return self.span.to("м"), self.height.to("м"), self.rise.to("м")

    def schemes(self) -> list[Scheme]:
        has_snow, has_wind = bool(self.snow_load.number), bool(self.windward_load.number or self.leeward_load.number)
        if has_snow and has_wind:
            return list(_SCHEMES)
        if has_snow:
            return [_SCHEMES[3], Scheme("windward", "сніг на лівій половині", (True, False), False)]
        return [*_SCHEMES[4:] * has_wind, Scheme("permanent", "лише постійне навантаження", (False, False), False)]

    def reactions(self, note: Note, scheme: Scheme, loaded: Value, *, quiet: bool) -> list[Half]:
        """One half stands for both where the scheme is symmetric."""
        L, h, f, q_a, q_p = self.span, self.height, self.rise, self.windward_load, self.leeward_load
        loads = [loaded if has_snow else self.permanent_load for has_snow in scheme.snow]
        halves = []
        for support, (own, other), sign, pressure in (("A", loads, 1, q_a), ("B", loads[::-1], -1, q_p)):
            wind = Term(pressure, sign) if scheme.has_wind and pressure.number else None
            gravity = own * L / 2 if own is other else (3 * own + other) * L / 8
            overturning = Term((q_a + q_p) * h**2 / (2 * L), -sign) if scheme.has_wind else None
            vertical = sum_from(Term(gravity), overturning)
            R = note.step(f"R_{support}", vertical, f"Вертикальна реакція опори ${support}$", quiet=quiet)
            about_ridge = sum_from(Term(R * L / 2 - own * L**2 / 8), scaled(scaled(wind, h), h / 2 + f, -1))
            H = note.step(f"H_{support}", about_ridge / (h + f), f"Розпір на опорі ${support}$", quiet=quiet)
            halves.append(Half(R, H, own, wind))
            if own is other and not scheme.has_wind:
                break
        return halves

    def section_forces(
        self, note: Note, half: Half, alpha: Value, found: Found, where: str, *, quiet: bool
    ) -> list[list[Cell]]:
        L, h, f, R, H, q = self.span, self.height, self.rise, half.R, half.H, half.q
        whose, mark = ("лівої", "A") if R.name.endswith("A") else ("правої", "B")
        S = H
        if half.wind:
            S = note.step(
                f"S_{mark}",
                sum_from(Term(H), scaled(half.wind, h)),
                f"Горизонтальна сила в ригелі {whose} напіврами",
                quiet=quiet,
            )

        def in_rafter(vertical: Expr) -> tuple[Expr, Expr]:
            return vertical * sin(alpha) + S * cos(alpha), vertical * cos(alpha) - S * sin(alpha)

        knee = -((H + S) * h / 2) if half.wind else -(H * h)
        formulas: dict[str, tuple[Expr | None, ...]] = {"I": (knee, R, -S), "II": (knee, *in_rafter(R))}
        peak = (R - 2 * S * f / L) / q
        if 0 < (peak / L).to("") < 0.5:
            x = note.step(
                f"x_{mark}", peak, f"Відстань від стояка до перерізу III {whose} напіврами, де $V = 0$", quiet=quiet
            )
            # Measured from the ridge, where the moment is zero, the peak is no difference of large numbers.
            formulas["III"] = (q * (L / 2 - x) ** 2 / 2, in_rafter(R - q * x)[0], None)
        formulas |= {"IV": (None, *in_rafter(R - q * L / 2)), "V": (None, R, -H)}
        if half.wind and H.number * S.number < 0:
            formulas["VI"] = (sum_from(Term(H**2 / (2 * half.wind.size), half.wind.sign)), R, None)
        rows: list[list[Cell]] = []
        for section, forces in formulas.items():
            with note.scope(section):
                cells = {
                    name: tabulated(note, name, it, *FORCES[name]) for name, it in zip(FORCES, forces, strict=True)
                }
            found[section].append((where, {name: value for name, (value, _) in cells.items()}))
            rows.append([section, *(cell for _, cell in cells.values())])
        return rows

    def envelopes(self, note: Note, halves: list[Half], found: Found) -> None:
        note.section("Обвідні епюри та розрахункові зусилля")
        rows: list[list[Cell]] = []
        worst: dict[str, dict[str, Value]] = {}
        for section, sets in found.items():
            if not sets:
                continue
            for id, (where, forces) in governing(section, sets).items():
                with note.scope(id):
                    worst[id] = {name: note.step(name, it, FORCES[name][1], quiet=True) for name, it in forces.items()}
                rows.append([f"{section} – {_SECTIONS[section]}", where, *worst[id].values()])
        note.table(
            "Розрахункові зусилля",
            ("Переріз", "Схема, напіврама", "$M$, кН·м", "$N$, кН", "$V$, кН"),
            rows,
            lead="Вибираємо найбільші моменти кожного знака, а в шарнірах – найбільшу поперечну силу",
        )
        bands = envelope_bands(*self.sizes(), halves)

        def label(name: str, section: str, member: int, share: float) -> tuple[int, float, float, str]:
            value = max((forces[name] for _, forces in found[section]), key=lambda it: abs(it.number))
            return member, share, float(value.number), format_number(value.number)

        labels = {
            "M": [
                (0, 0.95, float(worst[id]["M"].number), format_number(worst[id]["M"].number))
                for id in ("I", "I.reversed")
                if id in worst
            ],
            "N": [label("N", "V", 0, 0.2), label("N", "II", 1, 0.3), label("N", "IV", 1, 1)],
            "V": [label("V", "V", 0, 0.2), label("V", "II", 1, 0.2), label("V", "IV", 1, 1)],
        }
        if "III" in worst:
            moments = [most for _, most in bands["M"][1]]
            M = worst["III"]["M"]
            labels["M"].append((1, moments.index(max(moments)) / STEPS, float(M.number), format_number(M.number)))
        curves = [
            (f"${name}$, {FORCES[name][0]}", post, rafter, labels[name]) for name, (post, rafter) in bands.items()
        ]
        lead = "Вітер може діяти з будь-якого боку, тому обвідні епюри спільні для обох напіврам"
        drawing = gable_envelopes(*self.sizes(), curves)
        note.figure("envelopes", drawing, "Обвідні епюри зусиль у напіврамі", lead=lead)
        results = [("M_min", worst["I"]["M"], "Найбільший момент у вузлі з розтягом зовнішньої грані")]
        if "I.reversed" in worst:
            results.append(
                ("M_rev", worst["I.reversed"]["M"], "Найбільший момент у вузлі з розтягом внутрішньої грані")
            )
        results += [("M_max", worst["III"]["M"], "Найбільший момент у прольоті ригеля")] if "III" in worst else []
        results += [
            ("R_max", max((half.R for half in halves), key=lambda it: it.number), "Найбільша вертикальна реакція"),
            ("H_max", max((half.H for half in halves), key=lambda it: abs(it.number)), "Найбільший розпір"),
        ]
        note.result(*(note.step(*result, quiet=True) for result in results))
