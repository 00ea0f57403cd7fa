"""What a column carries and how long it is: the keys, and the take-down that they describe."""

from calcdoc.errors import CalculationError
from calcdoc.fields import Inputs, count, quantity, rows
from calcdoc.formula import Value, total
from calcdoc.note import Note
from calcdoc.structures.concrete.clauses import take_down
from calcdoc.structures.concrete.clauses.take_down import Carried, concrete_weight
from calcdoc.structures.loads.catalogue.cities import City
from calcdoc.structures.loads.catalogue.climate import limit_factor
from calcdoc.structures.loads.clauses.floor import live_factor
from calcdoc.structures.loads.keys import site
from calcdoc.structures.loads.keys.floor import CarriedBeam, live_load_factor_key, live_load_key
from calcdoc.structures.loads.keys.reliability import reliability_factor

_NEEDED_FOR_LOADS = ("span", "spacing", "storeys", "storey_height", "permanent_load", "live_load")
_ONLY_FOR_LOADS = {
    *_NEEDED_FOR_LOADS,
    *("beams", "slab_thickness", "roof_load", "roof_share", "live_load_factor", "short_term_load"),
    *("city", "ground_snow_load", "snow_factor", "return_period", "gamma_n"),
} - {"storey_height"}


class ColumnLoads(Inputs):
    compression: Value | None = quantity(
        "N_Ed", "Розрахункова поздовжня сила", "кН", default=None, usual=(50, 20_000), basis="design"
    )
    span: Value | None = quantity("l_x", "Проліт головних балок (ригелів)", "м", default=None, usual=(3, 12))
    spacing: Value | None = quantity("l_y", "Крок колон в іншому напрямку", "м", default=None, usual=(3, 12))
    storeys: Value | None = count("k", "Кількість поверхів", 1, 30, default=None)
    storey_height: Value | None = quantity("h_fl", "Висота поверху", "м", default=None, usual=(2.5, 8))
    footing_top: Value = quantity(
        "h_0", "Відстань від підлоги до верху фундаменту", "м", default="0,5 м", usual=(0, 2), sign="non-negative"
    )
    length: Value | None = quantity("H", "Довжина колони", "м", default=None, usual=(2, 12))
    length_factor: Value = quantity("mu", "Коефіцієнт розрахункової довжини", default="0,7", usual=(0.5, 2.2))
    permanent_load: Value | None = quantity(
        "g", "Розрахункове навантаження від плити й підлоги", "кН/м²", default=None, usual=(1.5, 12), basis="design"
    )
    beams: list[CarriedBeam] = rows("Балки у вантажній площі", CarriedBeam, default=[])
    slab_thickness: Value | None = quantity("h_pl", "Товщина монолітної плити", "мм", default=None, usual=(50, 250))
    roof_load: Value | None = quantity(
        "g_r",
        "Розрахункове навантаження від плити покриття й покрівлі",
        "кН/м²",
        default=None,
        usual=(1.5, 12),
        basis="design",
    )
    roof_share: Value = quantity("k_r", "Вага покриття як частка ваги перекриття", default="0,8", usual=(0.5, 1.5))
    live_load: Value | None = live_load_key(default=None)
    live_load_factor: Value | None = live_load_factor_key()
    short_term_load: Value = quantity(
        "v_k,sh",
        "Короткочасна частина змінного навантаження",
        "кН/м²",
        default="1,5 кН/м²",
        usual=(0.5, 5),
        basis="characteristic",
    )
    city: City | None = site.city(default=None)
    ground_snow_load: Value | None = quantity(
        "S_0", "Характеристичне снігове навантаження", "Па", default=None, usual=(500, 2500), basis="characteristic"
    )
    snow_factor: Value = quantity("C_s", "Коефіцієнт розподілу снігу на покрівлі", default="1", usual=(0.5, 3))
    return_period: Value = quantity("T", "Період повторюваності снігового навантаження, років", default="50")
    gamma_n: Value = reliability_factor()

    def verify(self) -> None:
        if self.compression is None:
            if missing := [key for key in _NEEDED_FOR_LOADS if getattr(self, key) is None]:
                raise CalculationError(f"задайте силу (compression) або дані для її збору: {', '.join(missing)}")
            self.exactly_one("city", "ground_snow_load")
        elif extra := sorted(self.model_fields_set & _ONLY_FOR_LOADS):
            raise CalculationError(f"силу вже задано, тому приберіть ключі {', '.join(extra)}", "compression")
        elif self.length is None and self.storey_height is None:
            raise CalculationError("задайте довжину колони (length) або висоту поверху (storey_height)")
        for index, beam in enumerate(self.beams):
            if beam.height and self.slab_thickness and beam.height <= self.slab_thickness:
                raise CalculationError("балка має бути вищою за плиту", ("beams", index, "height"))

    def unused(self) -> set[str]:
        unused = set(_ONLY_FOR_LOADS) if self.compression else set()
        return unused | ({"footing_top"} if self.length else set()) | ({"roof_share"} if self.roof_load else set())

    def scheme(self, note: Note) -> tuple[Value, Value]:
        note.section("Розрахункова довжина")
        H = self.length
        if H is None:
            assert self.storey_height
            H = note.step("H", self.storey_height + self.footing_top, "Довжина колони від верху фундаменту")
        return H, note.step("l_0", self.length_factor * H, "Розрахункова довжина колони")

    def gather_loads(self, note: Note) -> Carried:
        assert self.span and self.spacing and self.storeys and self.permanent_load and self.live_load
        note.section("Збір навантажень")
        A = note.step("A", self.span * self.spacing, "Вантажна площа колони")
        slab = note.step("G_1,1", self.permanent_load * A, "Вага плити й підлоги одного перекриття")
        beams = take_down.beam_weights(note, self.beams, self.slab_thickness, self.gamma_n)
        G_1 = note.step("G_1", total([slab, *beams]), "Постійне навантаження від одного перекриття")
        roof = total([self.roof_load * A, *beams]) if self.roof_load else self.roof_share * G_1
        G_2 = note.step("G_2", roof, "Постійне навантаження від покриття")
        long_term = short_term = None
        if self.storeys > 1:
            factor = self.live_load_factor or live_factor(self.live_load)
            long_term, short_term = take_down.imposed_loads(
                note, self.live_load, self.short_term_load, factor, A, self.storeys, self.gamma_n
            )
        S_0 = self.city.S_0 if self.city else self.ground_snow_load
        assert S_0
        gamma_fm = limit_factor(note, "snow", self.return_period, key="return_period")
        snow = note.step("V_sn", S_0 * self.snow_factor * A * self.gamma_n * gamma_fm, "Снігове навантаження")
        return Carried(self.storeys, G_1, G_2, long_term, short_term, snow)

    def total_force(self, note: Note, loads: Carried, b: Value, h: Value, H: Value) -> Value:
        assert self.storey_height
        G = loads.permanent + note.step("G_3", concrete_weight(b * h * H, self.gamma_n), "Вага колони першого поверху")
        if loads.storeys > 1:
            weight = concrete_weight(b * h * self.storey_height, self.gamma_n)
            G += note.step("G_4", weight, "Вага колони верхнього поверху") * (loads.storeys - 1)
        return take_down.combined_force(note, note.step("G", G, "Повне постійне навантаження"), loads)
