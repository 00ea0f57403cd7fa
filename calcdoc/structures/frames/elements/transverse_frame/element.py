"""The transverse frame of a one-storey building with overhead cranes."""

from calcdoc.errors import CalculationError
from calcdoc.fields import count, flag, group, quantity
from calcdoc.formula import Basis, Value, amount
from calcdoc.mechanics.terms import Term
from calcdoc.note import Cell, Note
from calcdoc.sources import CONCRETE_LECTURES
from calcdoc.structures.concrete.catalogue.concrete import Concrete
from calcdoc.structures.concrete.keys.materials import concrete_class
from calcdoc.structures.element import Element
from calcdoc.structures.frames.clauses import gravity
from calcdoc.structures.frames.clauses.stepped_column import Heights, Loading, Sizes, unit_reactions
from calcdoc.structures.frames.elements.transverse_frame.column_tables import Rules, case_tables, combination_table
from calcdoc.structures.frames.elements.transverse_frame.displacement_method import (
    Frame,
    Solved,
    solve_cases,
    spatial_factor,
)
from calcdoc.structures.frames.elements.transverse_frame.drawing import ColumnDiagram, column_diagrams, frame_scheme
from calcdoc.structures.frames.elements.transverse_frame.load_cases import CraneForces, LoadCases
from calcdoc.structures.frames.keys import SteppedColumn
from calcdoc.structures.loads.clauses.combinations import PSI_SHORT
from calcdoc.structures.loads.keys.reliability import reliability_factor

_METHOD = CONCRETE_LECTURES.at("п. 3.6")
_SPATIAL_FACTORS = {6.0: "4,5", 12.0: "3,7"}


def _load(symbol: str, label: str, unit: str, most: float, basis: Basis = "design") -> Value:
    load: Value = quantity(symbol, label, unit, usual=(0, most), sign="non-negative", basis=basis)
    return load


class TransverseFrame(Element):
    """The forces in the stepped columns of a symmetric frame of one to six equal spans, and their worst combinations.

    It follows sections 3.5 and 3.6 and appendix Д of the lectures on reinforced concrete: the displacement method
    with hinged, inextensible rafters, gross elastic sections, and spatial action under crane loads only. The struts of
    a two-branch column are rigid. The edge column and the middle column next to it are reported in four sections. A
    combination is published as `edge.IV.M_max.M`, and likewise for `middle`, `I` to `III`, `M_min`, `N_max`, `N_min`,
    `N` and `V`. Sections III and IV also have `V_max`, the greatest shear of either sign, which governs the struts of
    a two-branch column. A positive moment stretches the left face, which is the outer one of the edge column.

    Snow lies on all spans. Cranes stand in the first span, the second or both, with the lateral force on one column
    in either direction. `combination_factor` applies where two or more of snow, cranes and wind act. The permanent
    load is always at its full design value. Wall panels on the upper part bear at the step; those below stand on
    foundation beams. A load of zero drops its cases.

    The lectures' reaction to the cranes' lateral force is approximate, and the note gives the exact one beside it;
    `method: code` uses the exact one. In a project, the code's check of a column takes the forces found with it.
    """

    title = "Статичний розрахунок поперечної рами"
    task = (
        "Потрібно визначити зусилля в ступінчастих колонах поперечної рами одноповерхової будівлі від кожного "
        "навантаження та скласти їхні розрахункові сполучення."
    )

    span: Value = quantity("L", "Проліт", "м", usual=(12, 36))
    spans: Value = count("m", "Кількість прольотів", 1, 6, default="1")
    spacing: Value = quantity("B_0", "Крок рам", "м", usual=(6, 12))
    frames: Value | None = count("n_f", "Кількість рам у температурному блоці", 3, 40, default=None)
    spatial_factor: Value | None = quantity("C_dim", "Коефіцієнт просторової роботи", usual=(1, 6), auto=True)
    neglect_crane_sway: bool = flag("Нехтувати зміщенням верху колон від кранів")
    upper_height: Value = quantity("H_u", "Висота надкранової частини колон", "м", usual=(2.5, 6.5))
    lower_height: Value = quantity("H_l", "Висота підкранової частини колон", "м", usual=(4, 15))
    crane_beam_height: Value = quantity("h_cb", "Висота підкранової балки", "м", usual=(0.8, 1.6))
    offset: Value = quantity(
        "a_0", "Прив’язка зовнішньої грані крайніх колон", "мм", default="0 мм", usual=(0, 500), sign="non-negative"
    )
    crane_offset: Value = quantity(
        "lambda", "Прив’язка осі підкранової балки", "мм", default="750 мм", usual=(750, 1000)
    )
    edge_column: SteppedColumn = group("Крайня колона", SteppedColumn)
    middle_column: SteppedColumn | None = group("Середня колона", SteppedColumn, default=None)
    concrete: Concrete = concrete_class()
    roof_load: Value = quantity("g", "Розрахункова вага покрівлі з плитами", "кПа", usual=(0.5, 6), basis="design")
    rafter_weight: Value = _load("G_r,k", "Характеристична вага ригеля", "кН", 300, "characteristic")
    crane_beam_weight: Value = _load(
        "G_cb,k", "Характеристична вага підкранової балки з рейкою", "кН", 200, "characteristic"
    )
    wall_weight: Value = quantity(
        "G_w,k",
        "Характеристична вага стіни на надкрановій частині",
        "кН",
        default="0 кН",
        sign="non-negative",
        basis="characteristic",
    )
    wall_thickness: Value = quantity("t_w", "Товщина стінових панелей", "мм", default="300 мм", usual=(50, 500))
    self_weight_factor: Value = quantity(
        "gamma_f", "Коефіцієнт надійності для ваги конструкцій", default="1,1", usual=(1, 1.35), basis="factor"
    )
    snow_load: Value = _load("S_m", "Розрахункове снігове навантаження", "кПа", 5)
    crane_max: Value = _load("D_max", "Найбільший розрахунковий тиск кранів на колону", "кН", 2000)
    crane_min: Value = _load("D_min", "Найменший розрахунковий тиск кранів на колону", "кН", 800)
    crane_lateral: Value = _load("T", "Розрахункова поперечна сила кранів на колону", "кН", 150)
    four_crane_factor: Value = quantity(
        "k_4", "Множник до тиску кранів, що стоять у двох прольотах", default="1", usual=(0.8, 1), at_most=1
    )
    windward_load: Value = _load("q_a", "Розрахункове вітрове навантаження на навітряну колону", "кН/м", 20)
    leeward_load: Value = _load("q_p", "Розрахункове вітрове навантаження на завітряну колону", "кН/м", 20)
    wind_force: Value = _load("W", "Розрахункова сила вітру на рівні верху колон", "кН", 150)
    combination_factor: Value = quantity(
        "psi", "Коефіцієнт сполучення кількох змінних навантажень", default=str(PSI_SHORT), usual=(0.9, 1), at_most=1
    )
    gamma_n: Value = reliability_factor()

    def unused(self) -> set[str]:
        return {
            *(("middle_column", "four_crane_factor") if self.spans.number == 1 else ()),
            *(() if self.neglect_crane_sway else ("neglect_crane_sway",)),
            *(() if self.wall_weight.number else ("wall_weight", "wall_thickness")),
        }

    def verify(self) -> None:
        if self.spans.number > 1 and self.middle_column is None:
            raise CalculationError(
                "для рами з кількома прольотами задайте перерізи середньої колони middle_column", "spans"
            )
        if self.crane_beam_height >= self.upper_height:
            raise CalculationError("підкранова балка має бути нижчою за надкранову частину колони", "crane_beam_height")
        if self.crane_min > self.crane_max:
            raise CalculationError(f"найменший тиск кранів перевищує найбільший {self.crane_max}", "crane_min")
        if self.crane_lateral.number and not self.crane_max.number:
            raise CalculationError("поперечна сила кранів не діє без вертикального тиску", "crane_lateral")
        if self.neglect_crane_sway and self.spans.number < 3:
            raise CalculationError("нехтувати зміщенням можна лише за трьох і більше прольотів", "neglect_crane_sway")
        if self.offset + gravity.BEARING >= self.edge_column.upper_depth:
            raise CalculationError(
                f"опорний тиск ригеля, прикладений за {gravity.BEARING} від координаційної осі, виходить за переріз "
                "крайньої колони; збільште upper_depth або зменште прив’язку",
                "offset",
            )
        if self.spatial_factor and self.spatial_factor < 1:
            raise CalculationError("коефіцієнт просторової роботи не буває меншим за 1", "spatial_factor")
        if self.frames and self.spatial_factor:
            self.exactly_one("frames", "spatial_factor")

    def calculate(self, note: Note) -> None:
        note.unchecked(
            "міцність колон і зміщення їхнього верху за другим граничним станом",
            "снігові мішки та сніг лише на частині прольотів",
            "зменшену вагу конструкцій там, де вона розвантажує переріз",
            "температурні впливи й роботу поздовжньої рами",
        )
        columns = [self.edge_column, *([self.middle_column] if self.middle_column and self.spans.number > 1 else [])]
        sizes = [Sizes.of(column, mark) for column, mark in zip(columns, "em", strict=False)]
        heights = self.scheme(note, sizes)
        cases = self.loads(note, sizes, heights)
        frame = self.stiffness(note, sizes, heights)

        note.section("Пружні реакції верху колон")
        note.text(
            "Для кожного завантаження знаходимо реакції $B$ закріплених колон, з канонічного рівняння "
            "$C_dim*r_11*Delta_1 + R_1p = 0$ – зміщення, а тоді пружні реакції $B_el = B + Delta_1*B_Delta$. "
            "Просторову роботу враховуємо лише для кранів, бо вітер діє на всі рами блока одночасно.",
            CONCRETE_LECTURES.at("формули (3.11), (3.13)"),
        )
        solved = solve_cases(note, frame, cases.cases)
        rules = Rules(cases.combinations(self.combination_factor), self.gamma_n)
        for column, id in zip(frame.designed, ("edge", "middle"), strict=False):
            with note.scope(id):
                self.column_forces(note, column, heights, solved, rules)

    def scheme(self, note: Note, sizes: list[Sizes]) -> Heights:
        note.section("Розрахункова схема")
        note.text(
            "Колони защемлені у фундаментах і шарнірно з’єднані з ригелями, які вважаємо нерозтяжними. Раму "
            "розраховуємо методом переміщень; невідомим є горизонтальне зміщення верху колон. Сили додатні, коли "
            "діють вправо, а моменти – за годинниковою стрілкою; додатний момент у перерізі розтягує ліву грань "
            "колони, додатна поздовжня сила стискає її.",
            _METHOD,
        )
        H_u, H_l = self.upper_height, self.lower_height
        note.figure(
            "scheme",
            frame_scheme(self.span.to("м"), int(self.spans.number), H_l.to("м"), H_u.to("м")),
            "Основна система, номери колон і розрахункові перерізи",
            lead="В основній системі верх колон закріплено горизонтальною в’яззю",
        )
        rows: list[list[Cell]] = []
        for column, name in zip(sizes, ("Крайня (індекс e)", "Середня (індекс m)"), strict=False):
            h_b, n = column.branches or (None, None)
            lengths = [size.converted("мм") if size else "–" for size in (column.b, column.h_u, column.h_l, h_b)]
            rows.append([name, *lengths, n or "–"])
        head = ("Колона", "Ширина $b$, мм", "Надкранова частина $h_u$, мм", "Підкранова частина $h_l$, мм")
        note.table(
            "Перерізи колон",
            (*head, "Гілка $h_b$, мм", "Панелей $n$"),
            rows,
            lead="Висоти перерізів задано в площині рами",
        )
        H = note.step("H", H_u + H_l, "Повна висота колони")
        return Heights(
            H_u, H_l, H, self.crane_beam_height, note.step("alpha", H_u / H, "Відносна висота надкранової частини")
        )

    def loads(self, note: Note, sizes: list[Sizes], heights: Heights) -> LoadCases:
        note.section("Навантаження на колони")
        edge, *middle = sizes
        gamma_f, area = self.self_weight_factor, self.spacing * self.span / 2
        e = gravity.eccentricities(note, edge, self.offset, self.crane_offset)
        roof = note.step(
            "P_g", self.roof_load * area + gamma_f * self.rafter_weight / 2, "Тиск ригеля від ваги покриття"
        )
        beam = note.step("G_cb", gamma_f * self.crane_beam_weight, "Вага підкранової балки з рейкою")
        wall = None
        if self.wall_weight.number:
            wall = (
                note.step("G_w", gamma_f * self.wall_weight, "Вага стіни, яку передаємо на колону на рівні консолі"),
                note.step("e_w", (self.wall_thickness + edge.h_l) / 2, "Ексцентриситет ваги стіни"),
            )
        own = gravity.column_weights(note, edge, heights, gamma_f, "крайньої")
        permanent = {1: gravity.permanent_on_edge(note, e, roof, own, beam, wall)}
        for column in middle:
            upper, lower = gravity.column_weights(note, column, heights, gamma_f, "середньої")
            permanent[2] = Loading(axial={"I": [2 * roof], "II": [upper], "III": [2 * beam], "IV": [lower]})
        cases = LoadCases(int(self.spans.number), permanent)
        if self.snow_load.number:
            snow = note.step("P_s", self.snow_load * area, "Тиск ригеля від снігу")
            cases.add_snow({1: gravity.snow_on_edge(note, e, snow), 2: Loading(axial={"I": [2 * snow]})})
        if self.crane_max.number:
            forces = CraneForces(self.crane_max, self.crane_min, self.crane_lateral)
            cases.add_cranes(note, forces, e.crane, self.crane_offset, self.four_crane_factor)
        if self.windward_load.number or self.leeward_load.number or self.wind_force.number:
            cases.add_wind(self.windward_load, self.leeward_load, self.wind_force)
        return cases

    def stiffness(self, note: Note, sizes: list[Sizes], heights: Heights) -> Frame:
        note.section("Жорсткість рами")
        units = []
        for column, name in zip(sizes, ("Крайня колона", "Середня колона"), strict=False):
            note.subsection(name)
            units.append(unit_reactions(note, column, heights, self.concrete.E_cm, is_edge=column is sizes[0]))
        edge, *middle = units
        note.subsection("Рама в цілому")
        whole = 2 * edge.sway + (self.spans - 1) * middle[0].sway if middle else 2 * edge.sway
        r_11 = note.step("r_11", whole, "Реакція введеної в’язі від одиничного зміщення")
        spatial = self.spatial(note) if self.crane_max.number and not self.neglect_crane_sway else None
        return Frame([edge, *middle * (int(self.spans.number) - 1), edge], range(1, len(sizes) + 1), r_11, spatial)

    def spatial(self, note: Note) -> Value:
        if self.spatial_factor:
            return self.spatial_factor
        if self.frames:
            return spatial_factor(note, self.frames, self.spacing)
        if (usual := _SPATIAL_FACTORS.get(self.spacing.to("м"))) is None:
            raise CalculationError("для кроку, відмінного від 6 і 12 м, задайте frames або spatial_factor", "spacing")
        return note.accept(
            "C_dim", amount(usual), f"Коефіцієнт просторової роботи за кроку рам {self.spacing}", _METHOD
        )

    def column_forces(self, note: Note, column: int, heights: Heights, solved: list[Solved], rules: Rules) -> None:
        whose = "крайньої" if column == 1 else "середньої"
        note.section(f"Зусилля в перерізах {whose} колони")
        forces = case_tables(note, column, heights, solved)

        def size(term: Term | None, unit: str) -> float:
            return term.sign * term.size.to(unit) if term else 0

        diagrams = []
        for number, (case, *_) in enumerate(solved, 1):
            loading, moments = case.loads.get(column, Loading()), [cases[number]["M"] for cases in forces.values()]
            diagrams.append(ColumnDiagram(moments, size(loading.lateral, "кН"), size(loading.uniform, "кН/м")))
        note.figure(
            "moments",
            column_diagrams(diagrams, *(height.to("м") for height in (heights.lower, heights.upper, heights.beam))),
            f"Епюри моментів у колоні {column}, кН·м",
            lead="Моменти відкладаємо з боку розтягнутої грані, у своєму масштабі для кожного завантаження",
        )
        rule = (
            "До постійного навантаження додаємо одне змінне повністю або кілька з коефіцієнтом "
            f"{self.combination_factor:=}. Вертикальний тиск кранів разом із силою $T$ вважаємо одним навантаженням; "
            "сила $T$ діє в будь-який бік, але лише з вертикальним тиском."
            + (f" Зусилля множимо на {self.gamma_n:=}." if self.gamma_n.number != 1 else "")
        )
        if column == 1:
            note.text(rule)
        most, least, heaviest, *_ = combination_table(note, column, forces, rules)
        mark, place = "e" if column == 1 else "m", f"в основі {whose} колони"
        note.result(
            note.step(f"M_max,{mark}", most["M"], f"Найбільший момент {place}", quiet=True),
            note.step(f"M_min,{mark}", least["M"], f"Найменший момент {place}", quiet=True),
            note.step(f"N_max,{mark}", heaviest["N"], f"Найбільша поздовжня сила {place}", quiet=True),
        )
