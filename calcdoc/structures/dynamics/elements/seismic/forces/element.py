"""Seismic forces on a multi-storey building, by the spectral method."""

from collections.abc import Sequence
from itertools import accumulate

from calcdoc.errors import CalculationError
from calcdoc.fields import choice, count, group, quantities, quantity, rows
from calcdoc.formula import Value, amount, total
from calcdoc.note import Departure, Note
from calcdoc.note.blocks import TableRow
from calcdoc.structures.concrete.catalogue.concrete import Concrete
from calcdoc.structures.concrete.keys.materials import concrete_class
from calcdoc.structures.dynamics.clauses.basics import GRAVITY, by_mode, familiar, formula
from calcdoc.structures.dynamics.clauses.matrices import Grid, show_flexibility
from calcdoc.structures.dynamics.clauses.members import modulus
from calcdoc.structures.dynamics.clauses.modes import Mode, natural_modes, show_shapes
from calcdoc.structures.dynamics.drawings.storeys import storey_forces, storey_scheme, storey_shapes
from calcdoc.structures.dynamics.elements.seismic.forces import flexibility, spectrum
from calcdoc.structures.dynamics.elements.seismic.forces.flexibility import Level
from calcdoc.structures.dynamics.elements.seismic.forces.keys import BearingWalls, Frames, ShearWalls, Storey
from calcdoc.structures.dynamics.keys import labels, modulus_key
from calcdoc.structures.element import Element

_INTENSITIES = {str(points): f"{points} балів" for points in range(6, 10)}
_SOILS = {name: name for name in ("I", "II", "III")}
_DAMAGE = {"none": "не допускаються", "limited": "обмежені", "heavy": "значні"}
_BRACING = ("frames", "shear_walls", "bearing_walls")
_MOST_STOREYS = 30
_FOUND_MODES = 6
_USUAL_MODES = 3
_LOW_RISE = 5
_ONE_MODE_STOREYS = 7
_REGULAR_WEIGHTS = 0.8
_ENOUGH_MASS = amount("90 %").named("nu_min", "прийнята найменша частка маси")
_ACTUAL_WEIGHTS = Departure("коефіцієнти форми визначають за дійсними вагами ярусів", formula("4.78"))


class SeismicForces(Element):
    """Horizontal seismic forces and storey shears of a building of up to 30 storeys, in one direction, by the
    spectral method (concrete lectures, section 4.9.3).

    With `frames`, `shear_walls` or `bearing_walls`, periods and shapes come from the flexibility matrix. The first
    mode is taken alone up to five storeys and 0.4 s. Otherwise three are, or as many up to six as move 90 % of the
    mass, unless `modes` gives their number; modes that move less fail a check. The manual has no rule for combining
    them: the note takes the root of the sum of squares, and says that this and the 90 % are assumptions. With no
    stiffnesses the period is empirical, or given, and the one mode is a straight line. Without `intensity` the note
    ends at the periods, and without weights at the flexibility matrix. The factor k₃ grows with the storeys and has
    no ceiling, as in the manual.

    β is 1 + 15 T up to 0.1 s, then 2.5, and falls beyond a period that depends on the soil (ДБН В.1.1-12, table 6.7).
    `beta` gives your own, in the order of the modes; one below the graph fails a check. Weights are design values
    with their share of the imposed load. Floors are rigid, the base is fixed, and torsion is left out. The frame
    formulas are approximate and suit beams that are not much more flexible than the columns.

    With a straight mode, equal storey heights and weights within 20 % of each other, the manual takes
    η = 3k/(2n + 1). `method: code` always uses the general formula over the actual weights.
    """

    title = "Розрахунок будівлі на сейсмічний вплив"
    task = (
        "Будівлю розглядаємо як защемлену в основі консоль із масами, зосередженими в рівнях перекриттів і покриття. "
        "Розглядаємо горизонтальні коливання в одному напрямку."
    )
    example = "seismic/panel-building"

    structure: str = choice("Конструктивна схема будівлі", spectrum.STRUCTURES)
    length: Value | None = quantity("L", "Розмір будівлі в плані вздовж впливу", "м", default=None, usual=(3, 200))
    width: Value | None = quantity("b", "Розмір будівлі в плані впоперек впливу", "м", default=None, usual=(3, 200))
    storeys: list[Storey] = rows("Поверхи знизу вгору", Storey)
    frames: Frames | None = group("Рами", Frames, default=None)
    shear_walls: ShearWalls | None = group("Діафрагми жорсткості", ShearWalls, default=None)
    bearing_walls: BearingWalls | None = group("Несучі стіни", BearingWalls, default=None)
    concrete: Concrete | None = concrete_class(default=None)
    elastic_modulus: Value | None = modulus_key()
    period: Value | None = quantity("T_1", "Період коливань за першою формою", "с", default=None, usual=(0.05, 4))
    intensity: str | None = choice("Розрахункова інтенсивність землетрусу", _INTENSITIES, default=None)
    soil: str = choice("Категорія ґрунту за сейсмічними властивостями", _SOILS, default="II")
    damage: str = choice("Допустимі пошкодження", _DAMAGE, default="limited")
    purpose: str = choice("Призначення", labels("seismic/purposes"), default="ordinary")
    k_1: Value | None = quantity("k_1", "Коефіцієнт непружних деформацій", default=None, usual=(0.2, 1), at_most=1)
    k_2: Value | None = quantity("k_2", "Коефіцієнт типу і призначення будівлі", default=None, usual=(0.5, 1.5))
    beta: list[Value] | None = quantities(
        "beta", "Коефіцієнти динамічності за формами", default=None, usual=(0.8, 2.5), most=_FOUND_MODES
    )
    modes: Value | None = count("n_m", "Кількість врахованих форм коливань", 1, _FOUND_MODES, auto=True)

    def verify(self) -> None:
        if not 1 <= len(self.floors) <= _MOST_STOREYS:
            raise CalculationError(f"задайте від 1 до {_MOST_STOREYS} поверхів", "storeys")
        if self.is_braced:
            self.exactly_one(*_BRACING, "period")
        for i, storey in enumerate(self.storeys):
            if (self.is_weighed or self.intensity or not self.is_braced) and not (storey.weight or storey.unit_weight):
                raise CalculationError("задайте вагу ярусу (weight) або вагу 1 м³ (unit_weight)", ("storeys", i))
            if storey.unit_weight is not None and (self.length is None or self.width is None):
                raise CalculationError("задайте розміри будівлі в плані (length, width)", ("storeys", i, "unit_weight"))
            if storey.stiffness_factor is not None and self.frames is None and self.bearing_walls is None:
                path = ("storeys", i, "stiffness_factor")
                raise CalculationError("множник жорсткості діє лише для рам (frames) і стін (bearing_walls)", path)
        for key in ("k_1", "k_2", "beta", "modes"):
            if getattr(self, key) is not None and self.intensity is None:
                raise CalculationError("щоб визначити сейсмічні сили, задайте інтенсивність (intensity)", key)
        if self.modes is not None and self.modes.number > (len(self.floors) if self.is_braced else 1):
            reason = "форм не більше, ніж поверхів" if self.is_braced else "без жорсткостей відома лише перша форма"
            raise CalculationError(reason, "modes")

    def unused(self) -> set[str]:
        if self.intensity is None:
            return {"soil", "damage", "purpose"}
        return {key for key, given in (("damage", self.k_1), ("purpose", self.k_2)) if given is not None}

    @property
    def floors(self) -> list[Storey]:
        return [storey for storey in self.storeys for _ in range(int(storey.count.number))]

    @property
    def is_braced(self) -> bool:
        return any(getattr(self, key) is not None for key in _BRACING)

    @property
    def is_weighed(self) -> bool:
        return any(storey.weight or storey.unit_weight for storey in self.storeys)

    def calculate(self, note: Note) -> None:
        n = amount(len(self.floors)).named("n", "кількість поверхів")
        note.section("Динамічна схема")
        levels, weights = self.scheme(note)
        modes: list[Mode] = []
        if self.is_braced:
            note.section("Одиничні переміщення")
            deltas = self.flexibility(note, levels)
            show_flexibility(note, deltas)
            if not weights:
                note.result(deltas[-1][-1])
                note.unchecked("періоди коливань і сейсмічні сили, бо ваги ярусів не задано")
                return
            modes = self.vibration(note, deltas, levels, weights)
            periods = [mode.period for mode in modes]
            note.unchecked("вплив податливості основи та тріщин на періоди")
        elif self.period is None:
            note.section("Період власних коливань")
            periods = [spectrum.empirical_period(note, self.structure, n, levels[-1].y, self.length)]
        else:
            periods = [self.period]
        note.result(*periods[:4])
        if self.intensity is None:
            note.unchecked("сейсмічні сили, бо інтенсивність землетрусу не задано")
            return
        self.forces(note, self.intensity, n, levels, weights, periods, modes)
        note.unchecked(
            "міцність конструкцій і перекоси поверхів",
            "вплив у перпендикулярному напрямку, вертикальний вплив і кручення будівлі",
        )

    def scheme(self, note: Note) -> tuple[list[Level], list[Value]]:
        levels: list[Level] = []
        weights = []
        table: list[TableRow] = []
        is_scaled = any(storey.stiffness_factor for storey in self.storeys)
        for k, storey in enumerate(self.floors, 1):
            h = storey.height.named(f"h_{k}", f"висота поверху {k}")
            y = note.step(f"y_{k}", levels[-1].y + h if levels else h, f"Висота рівня {k} над основою", quiet=True)
            factor = storey.stiffness_factor and storey.stiffness_factor.named(f"k_s,{k}")
            levels.append(Level(k, h, familiar(y), factor))
            if storey.weight is not None:
                weights.append(note.given(storey.weight.named(f"Q_{k}", f"вага ярусу {k}"), quiet=True))
            elif storey.unit_weight is not None:
                assert self.length is not None and self.width is not None
                weight = storey.unit_weight.named(f"rho_{k}") * self.length * self.width * h
                weights.append(
                    note.step(f"Q_{k}", weight, f"Вага ярусу {k}", quiet=k > 1 and storey is self.floors[k - 2])
                )
            scale = [factor or "1"] * is_scaled
            table.append([str(k), h.converted("м"), y, *(Q.converted("кН") for Q in weights[-1:]), *scale])
        head = ["Поверх $k$", "Висота $h_k$, м", "Рівень маси $y_k$, м", *["Вага $Q_k$, кН"] * bool(weights)]
        lead = "Поверхи нумеруємо знизу вгору"
        note.table("Яруси будівлі", head + ["Множник жорсткості"] * is_scaled, table[::-1], lead=lead)
        picture = storey_scheme([level.y.to("м") for level in levels])
        lead = "Маси зосереджено в рівнях перекриттів; позначки наведено в метрах"
        note.figure("scheme", picture, "Динамічна схема будівлі", lead=lead)
        return levels, list(map(familiar, weights))

    def flexibility(self, note: Note, levels: Sequence[Level]) -> Grid:
        E = modulus(self.elastic_modulus, self.concrete)
        if self.frames is not None:
            return flexibility.frame_flexibility(note, self.frames, E, levels)
        if self.shear_walls is not None:
            return flexibility.shear_wall_flexibility(note, self.shear_walls, E, levels)
        assert self.bearing_walls is not None
        return flexibility.bearing_wall_flexibility(note, self.bearing_walls, E, levels)

    def vibration(self, note: Note, deltas: Grid, levels: Sequence[Level], weights: Sequence[Value]) -> list[Mode]:
        note.section("Періоди і форми власних коливань")
        masses = []
        for k, Q in enumerate(weights, 1):
            is_repeat = k > 1 and bool(Q.equals(weights[k - 2]))
            masses.append(note.step(f"m_{k}", Q / GRAVITY, f"Маса ярусу {k}", quiet=is_repeat))
            if is_repeat and (k == len(weights) or not Q.equals(weights[k])):
                note.text(f"Таку саму масу мають усі наступні яруси до ярусу {k} включно.")
        key = next(key for key in _BRACING if getattr(self, key) is not None)
        modes = natural_modes(note, deltas, masses, key, min(len(masses), _FOUND_MODES))
        show_shapes(note, modes)
        shapes = [(f"{mode.period:=}", [X.to("") for X in mode.shape]) for mode in modes[:4]]
        picture = storey_shapes([level.y.to("м") for level in levels], shapes)
        note.figure("modes", picture, "Форми власних коливань", lead="Кожну форму показано в її власному масштабі")
        return modes

    def action(self, note: Note, intensity: str, n: Value) -> spectrum.Action:
        a_0 = note.given(spectrum.acceleration(intensity))
        k_1 = self.k_1 or note.given(spectrum.damage_factor(self.damage, self.structure, intensity))
        k_2 = self.k_2 or note.given(spectrum.purpose_factor(self.purpose))
        k_3 = spectrum.height_factor(note, n)
        return spectrum.Action(a_0, [k_1, k_2, k_3, note.given(spectrum.soil_factor(self.soil, intensity))])

    def mode_count(self, periods: Sequence[Value], modes: Sequence[Mode], weights: Sequence[Value]) -> int:
        if self.modes:
            return int(self.modes.number)
        given = len(self.beta or [])
        is_stiff = len(self.floors) <= _LOW_RISE and bool(periods[0] <= spectrum.PLATEAU_END)
        if is_stiff and given <= 1:
            return 1
        shares = accumulate(_mass_share(mode, weights) for mode in modes)
        enough = 1 + sum(share < _ENOUGH_MASS.to("") for share in shares)
        return max(1 if is_stiff else _USUAL_MODES, given, enough)

    def one_mode_serves(self, period: Value) -> bool:
        return len(self.floors) == 1 or (len(self.floors) <= _ONE_MODE_STOREYS and bool(period <= spectrum.PLATEAU_END))

    def dynamic_factors(self, note: Note, periods: Sequence[Value]) -> list[Value]:
        given = self.beta or []
        if len(given) > len(periods):
            raise CalculationError(f"коефіцієнтів більше, ніж врахованих форм коливань ({len(periods)})", "beta")
        if len(periods) > 1:
            note.text(f"Враховуємо перші {len(periods)} {'форми' if len(periods) < 5 else 'форм'} коливань.")
        else:
            is_low = len(self.floors) <= _ONE_MODE_STOREYS
            note.text("Враховуємо лише першу форму коливань.", spectrum.METHOD if is_low else None)
            if not self.one_mode_serves(periods[0]):
                note.remark(
                    "Для такої високої або гнучкої будівлі вищі форми можуть помітно збільшити зусилля, тому "
                    "розрахунок за однією формою є лише попереднім."
                )
                note.unchecked("вплив вищих форм коливань")
        for i, (beta, T) in enumerate(zip(given, periods, strict=False), 1):
            spectrum.review_dynamic_factor(note, i, beta, T, self.soil)
        found = [
            spectrum.dynamic_factor(note, f"beta_{i}", f"Коефіцієнт динамічності {by_mode(i)}", T, self.soil)
            for i, T in enumerate(periods[len(given) :], len(given) + 1)
        ]
        return [*given, *found]

    def forces(
        self,
        note: Note,
        intensity: str,
        n: Value,
        levels: list[Level],
        weights: list[Value],
        periods: list[Value],
        modes: list[Mode],
    ) -> None:
        note.section("Параметри сейсмічного впливу")
        action = self.action(note, intensity, n)
        betas = self.dynamic_factors(note, periods[: self.mode_count(periods, modes, weights)])
        results, moving = [], []
        for i, beta in enumerate(betas, 1):
            number = i if len(betas) > 1 else None
            note.section("Сейсмічні сили" + f" {by_mode(i)}" * bool(number))
            if not modes and _is_regular(levels, weights) and not note.by_code(_ACTUAL_WEIGHTS):
                note.text(
                    "Будівля має регулярну структуру, тому форму коливань вважаємо прямою, а ваги ярусів рівними."
                )
                etas = spectrum.regular_shape_factors(note, n)
            else:
                if not modes:
                    note.text("Форму коливань вважаємо прямою: її ординати дорівнюють $X_k = y_k/y_1$.")
                shape = modes[i - 1].shape if modes else _straight_shape(note, levels)
                etas, weight = spectrum.shape_factors(note, shape, weights, number)
                moving.append(weight)
            results.append(spectrum.modal_forces(note, action, beta, etas, weights, levels, number))
        shears, moment = results[0].shears, results[0].moment
        if len(results) > 1:
            note.section("Розрахункові зусилля")
            shears, moment = spectrum.combine(note, results)
        note.result(shears[0], moment)
        if modes:
            Q = note.step("Q", total(weights), "Вага будівлі")
            share = note.step("nu", total(moving) / Q, "Частка маси, яку охоплюють враховані форми", unit="%")
            note.result(share)
            if share < _ENOUGH_MASS and (len(moving) > 1 or not self.one_mode_serves(periods[0])):
                note.check(
                    "modal_mass",
                    share >= _ENOUGH_MASS,
                    "Достатня кількість форм",
                    no="без вищих форм зусилля занижено",
                    advice="врахувати більше форм коливань",
                    limit=True,
                )
        titles = [f"$S$, кН (форма {i})" if len(results) > 1 else "$S$, кН" for i in range(1, len(results) + 1)]
        drawn = [(title, [S.to("кН") for S in result.forces]) for title, result in zip(titles, results, strict=True)]
        picture = storey_forces([level.y.to("м") for level in levels], drawn[:3], [V.to("кН") for V in shears])
        lead = "Сили прикладено в рівнях мас; під час землетрусу вони змінюють напрям"
        note.figure("forces", picture, "Сейсмічні сили та епюра поперечних сил", lead=lead)


def _mass_share(mode: Mode, weights: Sequence[Value]) -> float:
    pairs = [(Q.to("кН"), X.to("")) for Q, X in zip(weights, mode.shape, strict=True)]
    return sum(Q * X for Q, X in pairs) ** 2 / sum(Q * X**2 for Q, X in pairs) / sum(Q for Q, _ in pairs)


def _is_regular(levels: Sequence[Level], weights: Sequence[Value]) -> bool:
    sizes = [Q.to("кН") for Q in weights]
    return all(level.h.equals(levels[0].h) for level in levels) and min(sizes) >= _REGULAR_WEIGHTS * max(sizes)


def _straight_shape(note: Note, levels: Sequence[Level]) -> list[Value]:
    return [
        familiar(note.step(f"X_{k}", level.y / levels[0].y, f"Ордината форми на рівні {k}", quiet=True))
        for k, level in enumerate(levels, 1)
    ]
