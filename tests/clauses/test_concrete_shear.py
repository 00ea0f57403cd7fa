import math
import random

import pytest
from structuralcodes.codes import ec2_2004

from calcdoc import amount
from calcdoc.note.record import Settings
from calcdoc.structures.concrete.catalogue.concrete import concrete_classes, find_concrete
from calcdoc.structures.concrete.catalogue.rebar import find_rebar
from calcdoc.structures.concrete.clauses import shear
from calcdoc.structures.concrete.clauses.bending import Section
from calcdoc.structures.concrete.keys.materials import Bars
from tests.support.notes import assert_figures, recorded


def designed(b, d, A_sl, V, concrete, rebar, *, method="code", truss_only=False, **given):
    """In N and mm."""
    section = Section(amount(b, "мм").named("b", "ширина"), amount(d, "мм").named("d", "робоча висота"))
    concrete, force = find_concrete(concrete), amount(V / 1000, "кН").named("V", "поперечна сила")

    def calculation(note):
        V_c = shear.concrete_shear(note, section, amount(A_sl, "мм²").named("A_sl", "площа"), concrete)
        options = shear.link_options(find_rebar(rebar), 2, 20, section.d, **given)
        zone = shear.zone(note, force, V_c, section, concrete, truss_only=truss_only)
        note.adopt("links", "Хомути", zone.select_links(note, options))

    return recorded(calculation, Settings(method=method))


@pytest.mark.parametrize("seed", range(60))
def test_resistances_agree_with_structuralcodes(seed):
    rng = random.Random(seed)
    b, d, name = rng.randrange(100, 501, 10), rng.randrange(150, 901, 5), rng.choice(concrete_classes())
    A_sl, s, diameter = round(b * d * rng.uniform(0.0005, 0.03)), rng.choice([100, 150, 250]), rng.choice([6, 8, 12])
    rebar, f_ywd = rng.choice([("А240С", 170), ("А400С", 285)])
    f_ck, f_cd = find_concrete(name).f_ck.to("МПа"), find_concrete(name).f_cd.to("МПа")
    V_c = ec2_2004.VRdc(f_ck, d, A_sl, b, 0, b * d, f_cd, CRdc=0.1385)
    V = round(rng.uniform(1.01 * V_c, 0.299 * b * 0.9 * d * f_cd))
    result = designed(b, d, A_sl, V, name, rebar, fixed=Bars.of(2, diameter), spacing=amount(s, "мм"))
    theta = math.degrees(math.atan(1 / result.value("c_theta")))
    V_max = ec2_2004.VRdmax(b, 0.9 * d, f_ck, theta, 0, b * d, f_cd, limit_fyd=True)
    # No more of the links counts than (6.12) allows.
    A_sw = min(2 * math.pi * diameter**2 / 4, 0.5 * 0.6 * f_cd * b * s / f_ywd)
    V_s = ec2_2004.VRds(A_sw, s, 0.9 * d, theta, f_ywd, gamma_s=1)
    figures = {"V_Rd_c": V_c, "V_Rd_max": V_max, "V_Rd_s": V_s, "V_Rd": min(V_s, V_max)}
    assert_figures(result, {id: (force, "Н") for id, force in figures.items()}, 0.0015)
    assert result.check("struts")["holds"]
    assert result.value("c_theta") == 2.5 or V == pytest.approx(V_max, rel=0.005)


def test_the_truss_alone_ignores_the_method():
    # 150 кН on 200 × 400: A_sw/s ≥ 150 000/(360·170·2,5) = 0,980 мм; 2Ø8 at 100 gives 1,005 and 2Ø10 at 150, 1,047.
    result = designed(200, 400, 800, 150_000, "C20/25", "А240С", method="manual", truss_only=True)
    assert result.adopted("links") == "2Ø8 А240С з кроком 100 мм"
    assert_figures(result, {"A_sw_req": (98.04, "мм²"), "A_sw_max": (0.6 * 14.5 * 200 * 100 / 340, "мм²")})


def test_links_that_need_the_concretes_help_pass_by_the_manual_alone():
    # 2Ø8 at 150 carry 100,5/150·360·170·2,5 = 102,5 кН, and the concrete 0,1385·1,707·∛18,5·80 = 50,0 кН more.
    beam = (200, 400, 800, 150_000, "C20/25", "А240С")
    given = designed(*beam, method="manual", fixed=Bars.of(2, 8), spacing=amount(150, "мм"))
    assert (given.verdict, given.code_failed) == ("pass", ["shear"])
    assert_figures(given, {"V_Rd": (152.5, "кН")})
    assert given.code_check("shear")["utilisation"] == pytest.approx(150 / 102.5, rel=0.005)
    selected = designed(*beam, method="manual")
    assert (selected.adopted("links"), selected.code_verdict) == ("2Ø8 А240С з кроком 100 мм", "pass")


def test_a_beam_has_the_least_links_where_its_concrete_suffices():
    # ρ_w,min = 0,08·√18,5/240 = 0,00143, so 2Ø6 (56,5 мм²) in a 250 мм web stand at most 158 мм apart.
    result = designed(250, 400, 800, 20_000, "C20/25", "А240С")
    assert (result.verdict, result.adopted("links")) == ("pass", "2Ø6 А240С з кроком 150 мм")
    assert_figures(result, {"rho_w": 56.55 / (150 * 250), "rho_w_min": 0.001434, "s_w_max": (300, "мм")})
    assert result.check("shear")["utilisation"] == pytest.approx(20 / result.value("V_Rd_c", "кН"), rel=0.002)


def test_no_links_make_up_for_crushed_struts():
    # At 45° the struts carry 200·360·0,6·14,5/2 = 313,2 кН.
    result = designed(200, 400, 800, 330_000, "C20/25", "А400С", truss_only=True)
    assert {"struts", "maximum_links"} <= set(result.failed)
    for id in ("struts", "maximum_links"):
        assert result.check(id)["utilisation"] == pytest.approx(330 / 313.2, rel=0.002)
