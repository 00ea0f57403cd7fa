"""The layout of a one-storey building with overhead cranes."""

from typing import NamedTuple

from calcdoc.errors import CalculationError
from calcdoc.fields import choice, count, flag, quantity
from calcdoc.formula import Expr, Value, amount, ceil, floor, maximum
from calcdoc.note import Note
from calcdoc.sources import CONCRETE_LECTURES
from calcdoc.structures.concrete.drawings.stepped_columns import Outline
from calcdoc.structures.element import Element
from calcdoc.structures.frames.clauses.gravity import BEARING
from calcdoc.structures.frames.elements.industrial_layout import drawing as drawings

_LAYOUT = CONCRETE_LECTURES.at("п. 3.1")
_BLOCKS = CONCRETE_LECTURES.at("п. 3.3")
_TYPES = {"solid": "суцільні", "two-branch": "двогілкові"}
_SHORT_BAY, _LOW_BUILDING, _LIGHT_CRANE = amount("6 м"), amount("12 м"), amount("300 кН")
_LONGEST_PANEL, _SHORTEST_PANEL = amount("2 м"), amount("1,4 м")
_MOST_BAYS = 200


class Heights(NamedTuple):
    beam: Value
    lower: Value
    upper: Value
    building: Value


class IndustrialLayout(Element):
    """The heights and trial sections of the columns of a precast crane building, and its temperature blocks.

    It follows sections 3.1 and 3.3 of the lectures on reinforced concrete (formulas 3.1 and 3.2). The building's
    height is rounded up to `module`, and the upper part of the columns takes the difference. The type of column, its
    offset from the grid and its sizes are chosen by the lectures' rules of thumb, or are fixed and then checked
    against them. All spans are equal and have the same cranes.

    Two rules are added to the lectures': the upper part of an edge column is deep enough for the rafter to bear on
    it, and a two-branch column reaches the axis of the crane beam. The sizes are a start for
    `frames/transverse-frame`, not a design. `method: code` changes nothing.
    """

    title = "Компонування одноповерхової промислової будівлі"
    task = (
        "Потрібно визначити висоту колон збірного залізобетонного каркаса з мостовими кранами, призначити їхні "
        "попередні перерізи й поділити будівлю на температурні блоки."
    )

    span: Value = quantity("L", "Проліт", "м", usual=(12, 36))
    spans: Value = count("m", "Кількість прольотів", 1, 6, default="1")
    spacing: Value = quantity("B", "Крок колон", "м", usual=(6, 12), at_most=12)
    length: Value = quantity("L_b", "Довжина будівлі", "м", usual=(24, 300))
    heated: bool = flag("Будівля опалювана", default=True)
    rail_level: Value = quantity("H_1", "Відмітка головки кранової рейки", "м", usual=(5, 15), at_most=40)
    crane_capacity: Value = quantity("Q", "Вантажопідйомність крана", "кН", usual=(50, 500), basis="characteristic")
    crane_height: Value = quantity("H_cr", "Габарит крана за висотою", "м", usual=(1.5, 4))
    crane_beam_height: Value | None = quantity("h_cb", "Висота підкранової балки", "м", usual=(0.8, 1.5), auto=True)
    rail_height: Value = quantity("h_r", "Висота рейки з підкладками", "м", default="0,15 м", usual=(0.1, 0.2))
    clearance: Value = quantity("a", "Зазор між краном і низом ригеля", "м", default="0,15 м", usual=(0.1, 0.4))
    base_depth: Value = quantity(
        "a_1", "Відстань від підлоги до обрізу фундаменту", "м", default="0,15 м", usual=(0, 1), sign="non-negative"
    )
    module: Value = quantity("M", "Модуль висоти будівлі", "м", default="0,6 м", usual=(0.6, 1.8))
    column_type: str | None = choice("Тип колон", _TYPES, default=None)
    offset: Value | None = quantity(
        "a_0", "Прив’язка зовнішньої грані крайніх колон", "мм", usual=(0, 500), sign="non-negative", auto=True
    )
    width: Value | None = quantity("b", "Ширина перерізу колон", "мм", usual=(400, 700), auto=True)
    upper_depth: Value | None = quantity(
        "h_u", "Висота перерізу надкранової частини крайньої колони", "мм", usual=(380, 700), auto=True
    )
    lower_depth: Value | None = quantity(
        "h_l", "Висота перерізу підкранової частини крайньої колони", "мм", usual=(600, 1900), auto=True
    )
    middle_upper_depth: Value | None = quantity(
        "h_u,mid", "Висота перерізу надкранової частини середньої колони", "мм", usual=(500, 800), auto=True
    )
    middle_lower_depth: Value | None = quantity(
        "h_l,mid", "Висота перерізу підкранової частини середньої колони", "мм", usual=(600, 2400), auto=True
    )
    branch_depth: Value | None = quantity("h_b", "Висота перерізу гілки", "мм", usual=(200, 350), auto=True)
    panels: Value | None = count("n", "Кількість панелей двогілкової колони", 1, 30, auto=True)
    temperature_blocks: Value | None = count("n_t", "Кількість температурних блоків", 1, _MOST_BAYS, auto=True)

    def unused(self) -> set[str]:
        return {"middle_upper_depth", "middle_lower_depth"} if self.spans.number == 1 else set()

    def verify(self) -> None:
        bays = (self.length / self.spacing).to("")
        if abs(bays - round(bays)) > 1e-6 or not 1 <= round(bays) <= _MOST_BAYS:
            raise CalculationError(
                f"довжина будівлі має містити ціле число кроків колон по {self.spacing}, до {_MOST_BAYS}", "length"
            )
        if self.temperature_blocks and self.temperature_blocks > round(bays):
            raise CalculationError("блоків не може бути більше, ніж кроків колон", "temperature_blocks")
        if self.span <= amount("3 м"):
            raise CalculationError("у такому прольоті не вміщується мостовий кран; перевірте одиницю виміру", "span")
        if self.rail_level <= (self.crane_beam_height or amount("1,4 м")) + self.rail_height:
            raise CalculationError("під рейкою не залишається місця для підкранової балки", "rail_level")

    @property
    def has_short_bays(self) -> bool:
        return bool(self.spacing <= _SHORT_BAY)

    def calculate(self, note: Note) -> None:
        note.unchecked(
            "міцність колон: їхні перерізи попередні", "зазор між торцем крана й надкрановою частиною колони"
        )
        heights = self.heights(note)
        offset, crane_offset = self.grid(note, heights.building)
        edge, middle = self.sections(note, heights, offset, crane_offset)
        sizes = (heights.lower, heights.upper, offset, crane_offset, heights.beam)
        note.figure(
            "columns",
            drawings.columns(edge, middle, *(size.to("м") for size in sizes)),
            "Розміри колон",
            lead="Підкранові балки спираються на верх підкранової частини колон",
        )
        blocks = self.blocks(note)
        note.figure(
            "plan",
            drawings.plan(
                self.span.to("м"), int(self.spans.number), self.spacing.to("м"), blocks, crane_offset.to("м")
            ),
            "План колон, підкранових балок і вертикальних в’язей",
            lead="В’язі по колонах, показані штриховими лініями, ставимо посередині кожного блока",
        )

    def heights(self, note: Note) -> Heights:
        note.section("Висота колон")
        beam = self.crane_beam_height or note.accept(
            "h_cb",
            "1,0 м" if self.has_short_bays else "1,4 м",
            f"Висота підкранової балки за кроку колон {self.spacing}",
            _LAYOUT,
        )
        least_upper = note.step(
            "H_u,min",
            self.crane_height + beam + self.rail_height + self.clearance,
            "Найменша висота надкранової частини",
            source=CONCRETE_LECTURES.at("формула (3.1)"),
        )
        lower = note.step(
            "H_l",
            self.rail_level - (beam + self.rail_height) + self.base_depth,
            "Висота підкранової частини",
            source=CONCRETE_LECTURES.at("формула (3.2)"),
        )
        least = note.step("H_min", least_upper + lower - self.base_depth, "Найменша висота до низу ригеля")
        H = note.round("H", least, str(self.module), "Висота будівлі до низу ригеля")
        column = note.step("H_c", H + self.base_depth, "Повна висота колони")
        upper = note.step("H_u", column - lower, "Висота надкранової частини")
        note.result(H, lower, upper)
        return Heights(beam, lower, upper, H)

    def grid(self, note: Note, H: Value) -> tuple[Value, Value]:
        note.section("Прив’язка колон і кранів")
        is_light = self.has_short_bays and self.crane_capacity <= _LIGHT_CRANE and H < _LOW_BUILDING
        if not self.offset:
            note.text(
                "Нульову прив’язку крайніх колон застосовують, коли крок колон не перевищує 6 м, вантажопідйомність "
                f"кранів – 300 кН, а висота будівлі менша за 12 м. Тут {'так і є' if is_light else 'це не так'}.",
                _LAYOUT,
            )
        offset = self.offset or note.accept(
            "a_0", "0 мм" if is_light else "250 мм", "Прив’язка зовнішньої грані крайніх колон"
        )
        size = "750 мм" if self.crane_capacity <= amount("500 кН") else "1000 мм"
        crane_offset = note.accept("lambda", size, "Відстань від координаційної осі до осі підкранової балки", _LAYOUT)
        note.step("L_cr", self.span - 2 * crane_offset, "Проліт крана")
        return offset, crane_offset

    def has_branches(self, note: Note, H: Value) -> bool:
        suits_solid = bool(
            self.has_short_bays
            and self.crane_capacity <= _LIGHT_CRANE
            and H <= _LOW_BUILDING
            and self.span <= amount("24 м")
        )
        kind = self.column_type or ("solid" if suits_solid and not (self.branch_depth or self.panels) else "two-branch")
        note.text(
            "Суцільні колони доцільні за кроку 6 м, прольоту до 24 м, висоти до 12 м і кранів до 300 кН. Будівля "
            f"{'відповідає' if suits_solid else 'не відповідає'} цим умовам; приймаємо {_TYPES[kind]} колони.",
            _LAYOUT,
        )
        note.adopt("column_type", "Колони", _TYPES[kind])
        return kind == "two-branch"

    def size(self, note: Note, key: str, least: Expr, *, bound: Expr | None = None) -> Value:
        """Round up to `least`; or, where the input fixes the size, check it against `bound`, if that is lower."""
        spec, given = self.specs()[key], getattr(self, key)
        name, words = (
            spec.symbol + ("_min" if "_" not in spec.symbol else ",min"),
            spec.label[0].lower() + spec.label[1:],
        )
        limit = note.step(name, bound if given and bound else least, f"Найменша {words}", source=_LAYOUT)
        if not given:
            return note.round(spec.symbol, limit, "100 мм", spec.label)
        note.check(key, given >= limit, spec.label, advice="збільшити переріз", limit=True)
        assert isinstance(given, Value)
        return given

    def sections(
        self, note: Note, heights: Heights, offset: Value, crane_offset: Value
    ) -> tuple[Outline, Outline | None]:
        note.section("Перерізи колон")
        H_l, has_branches = heights.lower, self.has_branches(note, heights.building)

        def lower_depth(key: str, upper: Value, reach: Expr) -> Value:
            others = (amount("600 мм"), upper, *([reach] if has_branches else []))
            return self.size(note, key, maximum(H_l / 10, *others), bound=maximum(H_l / 12, *others[:2]))

        with note.units("кН", "мм"):
            b = self.size(note, "width", maximum(amount("400 мм" if self.has_short_bays else "500 мм"), H_l / 25))
            note.text("Надкранова частина крайньої колони має також умістити площадку спирання ригеля.")
            h_u = self.size(note, "upper_depth", maximum(amount("380 мм"), offset + 2 * BEARING))
            if has_branches:
                note.text("Переріз двогілкової колони доводимо щонайменше до осі підкранової балки.")
            depths = [(h_u, lower_depth("lower_depth", h_u, offset + crane_offset))]
            if self.spans.number > 1:
                upper = self.middle_upper(note)
                depths.append((upper, lower_depth("middle_lower_depth", upper, 2 * crane_offset)))
        branch, panels = self.branches(note, H_l, depths) if has_branches else (0, 0)
        for (upper, lower), id, name in zip(depths, ("edge", "middle"), ("Крайня", "Середня"), strict=False):
            top, bottom = (f"{b.converted('мм')} × {depth.converted('мм')}" for depth in (upper, lower))
            note.adopt(f"{id}_column", f"{name} колона", f"надкранова частина {top}, підкранова {bottom}")
        edge, *middle = (Outline(upper.to("м"), lower.to("м"), branch, panels) for upper, lower in depths)
        return edge, middle[0] if middle else None

    def middle_upper(self, note: Note) -> Value:
        label = self.specs()["middle_upper_depth"].label
        if not (depth := self.middle_upper_depth):
            return note.accept("h_u,mid", "600 мм", label, _LAYOUT)
        note.check("middle_upper_depth", depth >= amount("500 мм"), label, advice="збільшити переріз", limit=True)
        return depth

    def branches(self, note: Note, H_l: Value, depths: list[tuple[Value, Value]]) -> tuple[float, int]:
        h_b = self.branch_depth or note.accept("h_b", "250 мм", "Висота перерізу гілки", _LAYOUT)
        if any(2 * h_b >= lower for _, lower in depths):
            raise CalculationError("дві гілки такої висоти не вміщуються в перерізі колони", "branch_depth")
        n = self.panels or note.step("n", ceil(H_l / _LONGEST_PANEL), "Кількість панелей між розпірками")
        s = note.step("s", H_l / n, "Відстань між осями розпірок")
        for id, rule, name, advice in (
            ("longest_panel", s <= _LONGEST_PANEL, "Найбільший крок розпірок", "збільшити кількість панелей"),
            ("shortest_panel", s >= _SHORTEST_PANEL, "Найменший крок розпірок", "зменшити кількість панелей"),
        ):
            note.check(id, rule, name, advice=advice, source=_LAYOUT, limit=True)
        note.adopt("branches", "Гілки", f"заввишки {h_b}, розпірки через {s}")
        return h_b.to("м"), int(n.number)

    def blocks(self, note: Note) -> list[int]:
        """The number of bays in each block, shortest first."""
        note.section("Температурні блоки")
        longest = note.accept(
            "L_t",
            "72 м" if self.heated else "48 м",
            f"Найбільша довжина блока {'' if self.heated else 'не'}опалюваної будівлі, за якої розрахунок на "
            "температуру й усадку не потрібен",
            _BLOCKS,
        )
        bays = note.step("n_B", self.length / self.spacing, "Кількість кроків колон уздовж будівлі")
        number = self.temperature_blocks or note.step(
            "n_t", ceil(bays / floor(longest / self.spacing)), "Кількість блоків"
        )
        short, extra = divmod(round(bays.number), int(number.number))
        least = note.step(
            "L_t,1", floor(bays / number) * self.spacing, "Довжина коротшого блока" if extra else "Довжина блока"
        )
        most = note.step("L_t,2", least + self.spacing, "Довжина довшого блока") if extra else least
        note.check(
            "block_length",
            most <= longest,
            "Довжина температурного блока",
            advice="збільшити кількість блоків",
            limit=True,
        )
        note.step("n_f", least / self.spacing + 1, f"Кількість поперечних рам у {'коротшому ' * bool(extra)}блоці")
        note.text(
            "Колони біля торців і температурних швів зміщуємо з поперечних осей усередину блока на 500 мм.", _BLOCKS
        )
        shorter = int(number.number) - extra
        sets = [f"{shorter} × {least}", *([f"{extra} × {most}"] if extra else [])]
        note.adopt("blocks", "Температурні блоки", " + ".join(sets))
        return [short] * shorter + [short + 1] * extra
