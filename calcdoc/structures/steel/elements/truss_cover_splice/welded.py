"""Covers that are welded on site."""

from calcdoc.formula import Expr, Value, amount, maximum
from calcdoc.structures.steel.clauses import welds
from calcdoc.structures.steel.clauses.joint_plates import millimetres, weakest_ultimate
from calcdoc.structures.steel.clauses.welds import WeldMetal
from calcdoc.structures.steel.drawings.truss_splices import COVER_SETBACK, Cover
from calcdoc.structures.steel.elements.truss_cover_splice.covers import GAP, Covers, Designed
from calcdoc.structures.steel.elements.truss_cover_splice.keys import FLAT, UPRIGHT

_ROOM_ON_WEB, _LOWEST, _SHORTEST_LAP = amount("30 мм"), amount("100 мм"), amount("80 мм")


class WeldedCovers(Covers):
    def design(self, N_h: Value, N_v: Value) -> Designed:
        note, data, chord = self.note, self.data, self.chord
        note.section("Горизонтальні накладки")
        with note.scope("covers"):
            b = self.flat_width()
            origin = "стінки" if data.tee else "обушків"
            note.text(f"Щоб розмістити шви, накладки зсуваємо від {origin} на {millimetres(COVER_SETBACK)}.")
            t = self.thickness(N_h, 2 * b, is_flat=True)
        note.section(f"Шви {FLAT}")
        R_un = weakest_ultimate(data.steel, ("plate", t), ("plate", chord.t_web), ("shape", chord.t))
        metal = welds.weld_metal(note, data.welding, data.steel, R_un)
        with note.scope("covers"):
            k_f, length = self.side_welds(metal, N_h, t)
            along = note.step("L_г", 2 * length + GAP, f"Довжина {FLAT}", unit="мм")
        note.adopt("weld_leg", f"Катет швів {FLAT}", k_f)
        flat = Cover(along.to("мм"), b.to("мм"), t.to("мм"), k_f.to("мм"))
        upright, fixed = self.upright(metal, N_v)
        return Designed(flat, upright, fixed | {"cover_thickness": t, "weld_leg": k_f, "weld_length": length})

    def side_welds(self, metal: WeldMetal, N_h: Value, t: Value) -> tuple[Value, Value]:
        """One of the two welds of a cover runs along the edge of the chord, and the other along the cover's own."""
        note, data, of = self.note, self.data, f"швів {FLAT}"
        k_min, k_max = welds.smallest_leg(metal, [t, self.chord.t]), welds.greatest_leg(note, [], 0.9 * self.chord.t, t)
        k_f = data.weld_leg or note.accept("k_f", welds.allowed_legs(k_min, k_max)[-1], f"Катет {of}")
        welds.check_leg(note, k_f, k_min, k_max, of=of)
        weld, loss = welds.fillet(metal, k_f), welds.end_allowance(note, k_f)
        l_req = welds.required_length(note, weld, N_h, data.gamma_c)
        if (length := data.weld_length) is None:
            needed = maximum(l_req / 4, 4 * k_f, welds.SHORTEST) + loss
            l_1 = note.step("l_1,req", needed, "Потрібна довжина кожного з чотирьох швів з одного боку стику")
            length = note.round("l_1", l_1, "10 мм", "Довжина одного шва")
        each = note.step("l_w1", length - loss, "Розрахункова довжина одного шва", unit="мм")
        welds.check_strength(note, weld, N_h, 4 * each, data.gamma_c, of=of)
        welds.check_length(note, weld, each, of=of)
        return k_f, length

    def upright(self, metal: WeldMetal, N_v: Value) -> tuple[Cover, dict[str, object]]:
        note, data = self.note, self.data
        note.section("Вертикальні накладки")
        with note.scope("web_covers"):
            b = data.web_cover_height or self.upright_height(metal, N_v)
            t = self.thickness(N_v, 2 * b, is_flat=False)
            note.section(f"Шви {UPRIGHT}")
            each = b if note.method == "manual" else b - welds.END_ALLOWANCE
            l_w = note.step("l_w", 2 * each, "Розрахункова довжина двох швів з одного боку стику")
            k_f = welds.design_leg(
                note, metal, N_v, l_w, data.gamma_c, [self.chord.t_web, t], fixed=data.web_weld_leg, caps=[t],
                of=f"швів {UPRIGHT}", advice="збільшити катет швів або висоту накладок",
            ).k_f  # fmt: skip
            phrase = "Прийнятий найменший напуск, на якому вміщуються й тимчасові болти"
            least = note.step("c_min", maximum(5 * t, _SHORTEST_LAP), phrase, unit="мм")
            lap = note.round("c", least, "10 мм", "Напуск накладки з кожного боку стику")
            along = note.step("L_в", 2 * lap + self.chord.web_gap, f"Довжина {UPRIGHT}", unit="мм")
        note.text("На час зварювання стик стягуємо тимчасовими болтами М16 класу точності С, класу міцності 5.6.")
        note.adopt("web_weld_leg", f"Катет швів {UPRIGHT}", k_f)
        cover = Cover(along.to("мм"), b.to("мм"), t.to("мм"), k_f.to("мм"))
        return cover, {"web_cover_height": b, "web_cover_thickness": t, "web_weld_leg": k_f}

    def upright_height(self, metal: WeldMetal, N_v: Value) -> Value:
        note, data, t = self.note, self.data, self.chord.t_web
        leg = data.web_weld_leg or welds.allowed_legs(welds.smallest_leg(metal, [t]), t)[-1]
        weld = welds.fillet(metal, leg.named("k_f0", "попередньо взятий катет швів"))
        for_welds = N_v / (2 * weld.weaker.beta * weld.k_f * weld.weaker.R * data.gamma_c)
        for_welds = for_welds if note.method == "manual" else for_welds + welds.END_ALLOWANCE
        usual: list[Expr]
        if tee := data.tee:
            usual, words = [tee.h - tee.t_f - tee.r - _ROOM_ON_WEB, _LOWEST], "за плоскою частиною стінки тавра"
        else:
            usual, words = [2 * data.angles.leg], "за подвоєною шириною полиці кутика"
        phrase = f"Найменша висота накладок {words} та за міцністю швів"
        least = note.step("b_в,min", maximum(*usual, for_welds), phrase, meaning="найменша висота")
        return note.round("b_в", least, "10 мм", f"Висота {UPRIGHT}")
