"""Covers that are welded on site."""

from functools import partial

from calcdoc.formula import Expr, Value, amount, maximum
from calcdoc.note import Note
from calcdoc.structures.steel.clauses import welds
from calcdoc.structures.steel.clauses.joint_plates import millimetres, weakest_ultimate
from calcdoc.structures.steel.clauses.welds import LegLimits, WeldGroup, WeldMetal
from calcdoc.structures.steel.drawings.truss_splices import COVER_SETBACK, Cover
from calcdoc.structures.steel.elements.truss_cover_splice.covers import GAP, Covers, Designed
from calcdoc.structures.steel.elements.truss_cover_splice.keys import FLAT, UPRIGHT

_ROOM_ON_WEB, _LOWEST, _SHORTEST_LAP = amount("30 мм"), amount("100 мм"), amount("80 мм")
_FLAT_WELDS = f"швів {FLAT}"


class WeldedCovers(Covers):
    def design(self, note: Note) -> Designed:
        note.section("Горизонтальні накладки")
        with note.scope("covers"):
            b = self.flat_width(note)
            origin = "стінки" if self.data.tee else "обушків"
            note.text(f"Щоб розмістити шви, накладки зсуваємо від {origin} на {millimetres(COVER_SETBACK)}.")
            t = self.thickness(note, self.N_h, 2 * b, is_flat=True, later=self.weld_flat)
        metal, k_f, along = self.weld_flat(note, t)
        note.adopt("weld_leg", f"Катет {_FLAT_WELDS}", k_f)
        return Designed(Cover(along.to("мм"), b.to("мм"), t.to("мм"), k_f.to("мм")), self.upright(note, metal))

    def weld_flat(self, note: Note, t: Value) -> tuple[WeldMetal, Value, Value]:
        """Gives the weld metal, the leg, and the length of the covers.

        One of the two welds of a cover runs along the edge of the chord, and the other along the cover's own.
        """
        data, chord = self.data, self.chord
        note.section(f"Шви {FLAT}")
        R_un = weakest_ultimate(data.steel, ("plate", t), ("plate", chord.t_web), ("shape", chord.t))
        metal = welds.weld_metal(note, data.welding, data.steel, R_un)
        with note.scope("covers"):
            limits = LegLimits(welds.smallest_leg(metal, [t, chord.t]), welds.greatest_leg(note, [], 0.9 * chord.t, t))
            length_for = partial(self.side_weld_length, metal=metal)
            k_f = welds.design_side_leg(note, limits, data.weld_leg, _FLAT_WELDS, later=length_for)
            return metal, k_f, note.step("L_г", 2 * length_for(note, k_f) + GAP, f"Довжина {FLAT}", unit="мм")

    def side_weld_length(self, note: Note, k_f: Value, metal: WeldMetal) -> Value:
        data, weld, loss = self.data, welds.fillet(metal, k_f), welds.end_allowance(note, k_f)
        l_req = welds.required_length(note, weld, self.N_h, data.gamma_c)
        if (length := data.weld_length) is None:
            needed = maximum(l_req / 4, 4 * k_f, welds.SHORTEST) + loss
            l_1 = note.step("l_1,req", needed, "Потрібна довжина кожного з чотирьох швів з одного боку стику")
            length = note.round("l_1", l_1, "10 мм", "Довжина одного шва")
        each = note.step("l_w1", length - loss, "Розрахункова довжина одного шва", unit="мм")
        welds.check_strength(note, weld, WeldGroup(metal, self.N_h, 4 * each, data.gamma_c, of=_FLAT_WELDS))
        welds.check_length(note, weld, each, of=_FLAT_WELDS)
        return length

    def upright(self, note: Note, metal: WeldMetal) -> Cover:
        note.section("Вертикальні накладки")
        with note.scope("web_covers"):
            b = self.data.web_cover_height or self.upright_height(note, metal)
            leg_for = partial(self.weld_upright, metal=metal, b=b)
            t = self.thickness(note, self.N_v, 2 * b, is_flat=False, later=leg_for)
            k_f = leg_for(note, t)
            phrase = "Прийнятий найменший напуск, на якому вміщуються й тимчасові болти"
            least = note.step("c_min", maximum(5 * t, _SHORTEST_LAP), phrase, unit="мм")
            lap = note.round("c", least, "10 мм", "Напуск накладки з кожного боку стику")
            along = note.step("L_в", 2 * lap + self.chord.web_gap, f"Довжина {UPRIGHT}", unit="мм")
        note.text("На час зварювання стик стягуємо тимчасовими болтами М16 класу точності С, класу міцності 5.6.")
        note.adopt("web_weld_leg", f"Катет швів {UPRIGHT}", k_f)
        return Cover(along.to("мм"), b.to("мм"), t.to("мм"), k_f.to("мм"))

    def weld_upright(self, note: Note, t: Value, metal: WeldMetal, b: Value) -> Value:
        note.section(f"Шви {UPRIGHT}")
        l_w = note.step("l_w", 2 * welds.design_length(note, b), "Розрахункова довжина двох швів з одного боку стику")
        of, advice = f"швів {UPRIGHT}", "збільшити катет швів або висоту накладок"
        seams = WeldGroup(metal, self.N_v, l_w, self.data.gamma_c, [self.chord.t_web, t], [t], of, advice)
        return welds.design_leg(note, seams, self.data.web_weld_leg).k_f

    def upright_height(self, note: Note, metal: WeldMetal) -> Value:
        data, t = self.data, self.chord.t_web
        leg = data.web_weld_leg or welds.allowed_legs(welds.smallest_leg(metal, [t]), t)[-1]
        weld = welds.fillet(metal, leg.named("k_f0", "попередньо взятий катет швів"))
        l_w = self.N_v / (2 * weld.weaker.beta * weld.k_f * weld.weaker.R * data.gamma_c)
        for_welds = welds.full_length(note, l_w)
        usual: list[Expr]
        if tee := data.tee:
            usual, words = [tee.h - tee.t_f - tee.r - _ROOM_ON_WEB, _LOWEST], "за плоскою частиною стінки тавра"
        else:
            usual, words = [2 * data.angles.leg], "за подвоєною шириною полиці кутика"
        phrase = f"Найменша висота накладок {words} та за міцністю швів"
        least = note.step("b_в,min", maximum(*usual, for_welds), phrase, meaning="найменша висота")
        return note.round("b_в", least, "10 мм", f"Висота {UPRIGHT}")
