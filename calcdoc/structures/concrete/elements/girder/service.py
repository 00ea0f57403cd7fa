"""Cracks and deflection of the girder under characteristic loads."""

from dataclasses import dataclass, replace

from calcdoc.formula import Value
from calcdoc.note import Note
from calcdoc.structures.concrete.catalogue.concrete import Concrete
from calcdoc.structures.concrete.clauses import cracking
from calcdoc.structures.concrete.clauses.bar_design import Reinforced
from calcdoc.structures.concrete.clauses.bending import Flange
from calcdoc.structures.concrete.clauses.cracking import Member, Service, even_spacing
from calcdoc.structures.concrete.clauses.serviceability import check_cracks, check_sag
from calcdoc.structures.concrete.elements.girder.forces import Elastic, Loads, Shape, face_moment
from calcdoc.structures.concrete.elements.girder.keys import GirderData
from calcdoc.structures.concrete.keys.serviceability import Serviceability


@dataclass(frozen=True)
class InService:
    """The elastic moments in the span and at the column's face, and what else the checks need but the steel."""

    keys: Serviceability
    concrete: Concrete
    shape: Shape
    l_0: Value
    sagging: Service
    hogging: Service

    def check(self, note: Note, span: Reinforced, support: Reinforced) -> None:
        note.section("Розрахунок за тріщиностійкістю та прогином")
        note.unchecked("прогин від усадки бетону", "розкриття похилих тріщин", "тріщини в місцях обриву стержнів")
        self.check_support(note, support)
        self.check_span(note, span)

    def check_support(self, note: Note, steel: Reinforced) -> None:
        note.subsection("Тріщини на опорі B")
        note.text("Біля колони розтягнутий верх ригеля; переріз розглядаємо як прямокутний завширшки $b$.")
        with note.scope("service.support", "на опорі B"):
            self._check_cracks(note, self._member(note, steel, None), self.hogging)

    def check_span(self, note: Note, steel: Reinforced) -> None:
        b, _, b_l, h_l, h_t = self.shape
        note.subsection("Тріщини в прольоті")
        with note.scope("service.span", "в прольоті"):
            ledges = None
            if h_t:
                note.text("Скошені полиці не доходять до розтягнутої грані, тому переріз розглядаємо як прямокутний.")
            else:
                with note.units("кН", "см"):
                    ledges = Flange(note.step("b_t", b + 2 * b_l, "Ширина розтягнутої грані разом із полицями"), h_l)
            member = self._member(note, steel, ledges)
            elastic = self._check_cracks(note, member, self.sagging)

        note.subsection("Прогин")
        note.text(
            "Прогин визначаємо за кривизною найбільш навантаженого перерізу в прольоті. Коефіцієнт 5/48 беремо як для "
            "вільно обпертої балки; це запас, бо біля колони ригель вигнутий у протилежний бік."
        )
        with note.scope("service"):
            check_sag(note, self.keys, member, elastic, self.sagging, self.l_0)

    def _check_cracks(self, note: Note, member: Member, M: Service) -> cracking.Elastic:
        elastic = cracking.elastic_section(note, member)
        check_cracks(note, self.keys, member, elastic, M)
        return elastic

    def _member(self, note: Note, steel: Reinforced, ledges: Flange | None) -> Member:
        """The bars stay within the web, however wide the face in tension is."""
        layout, b = steel.layout, self.shape.b
        with note.units("кН", "см"):
            spacing = even_spacing(note, b, len(layout.rows[0]), layout.side_cover + layout.rows[0][0] / 2)
        return replace(steel.member, outline=replace(steel.outline, bottom=ledges), spacing=spacing)


def service_moments(
    note: Note, data: GirderData, keys: Serviceability, shape: Shape, l_0: Value, loads: Loads, elastic: Elastic
) -> InService:
    """`loads` are the design ones."""
    note.subsection("Моменти від експлуатаційного навантаження")
    note.text(
        "Тріщини та прогин перевіряємо на характеристичні навантаження. За них арматура не повинна текти, тому "
        "моменти беремо з пружного розрахунку, без перерозподілу."
    )
    (alpha_g, alpha_1), (beta_g, *betas) = elastic.alphas, elastic.betas
    g_k, share = data.characteristic_permanent_load, keys.long_term_share
    assert g_k is not None

    def moments(index: str, load: str, v: Value, which: str) -> tuple[Value, Value]:
        whose = f"від {which} навантаження"
        q = note.step(load, g + v, f"Погонна інтенсивність {which} навантаження")
        sagging = note.step(f"M_{index}", (alpha_g * g + alpha_1 * v) * l_0**2, f"Момент у прольоті {whose}")
        second, third = (
            note.step(f"M_B{n},{index}", (beta_g * g + beta * v) * l_0**2, f"Момент на осі опори B за схемою {n}")
            for n, beta in enumerate(betas, 2)
        )
        hogging = face_moment(l_0, data.h_c, g, q, (second, third))
        return sagging, note.step(f"M_sup,{index}", hogging, f"Момент на грані колони {whose}")

    with note.scope("service"), note.units("кН", "м"):
        permanent = g_k * data.spacing + loads.own / data.self_weight_factor
        g = note.step("g_l,k", permanent, "Характеристичне постійне погонне навантаження")
        v = note.step("v_l,k", data.live_load * data.spacing, "Характеристичне змінне погонне навантаження")
        full = lasting = moments("ser", "q_ser", v, "повного експлуатаційного")
        if share.number != 1 and v.number:
            part = note.step("v_ser,l", share * v, "Тривала частина змінного погонного навантаження")
            lasting = moments("l", "q_ser,l", part, "постійного і тривалого")
    return InService(keys, data.concrete, shape, l_0, Service(full[0], lasting[0]), Service(full[1], lasting[1]))
