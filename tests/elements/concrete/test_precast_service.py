"""Cracks and deflection of precast members, against plain mechanics and structuralcodes. Н and мм."""

from itertools import product

import numpy as np
import pytest
from scipy.integrate import cumulative_trapezoid
from scipy.optimize import brentq
from structuralcodes.codes import ec2_2004 as ec2

from tests.support.calculator import recalculate
from tests.support.notes import assert_figures, errors, example, example_data

HOLLOW, RIBBED, GIRDER = "concrete/hollow-core-slab", "concrete/ribbed-slab", "concrete/girder-civil"
SERVICE = {"serviceability": "XC1"}
GIRDER_KEYS = "bar_axis support_bar_axis links link_spacing support_links support_link_spacing tolerance"
BAR_KEYS = "bars support_bars middle_link_spacing"
OPEN_GIRDER = (
    dict.fromkeys(f"{GIRDER_KEYS} {BAR_KEYS}".split()) | SERVICE | {"characteristic_permanent_load": "4,14 кН/м²"}
)
E_S = 210e3
# E_cm and f_ctm
C16, C20 = (27e3, 1.9), (30e3, 2.2)


class Section:
    """Thin fibres of `bands`, each (width, thickness) from the compressed face down, and steel at the depth `d`."""

    def __init__(self, bands, A_s, d, concrete):
        self.h = sum(thickness for _, thickness in bands)
        self.y = (np.arange(4000) + 0.5) * self.h / 4000
        edges = np.cumsum([thickness for _, thickness in bands])
        self.areas = np.array([width for width, _ in bands])[np.searchsorted(edges, self.y)] * self.h / 4000
        self.A_s, self.d, (self.E, self.f_ctm) = A_s, d, concrete

    def elastic(self, *, cracked, creep=0):
        """The depth of the neutral axis, and the stiffness."""
        E = self.E / (1 + creep)

        def moment(x, power):
            fibres = E * self.areas * (self.y - x) ** power
            return fibres[(self.y < x) | (not cracked)].sum() + E_S * self.A_s * (self.d - x) ** power

        x = brentq(moment, 1, self.h, args=(1,))
        return x, moment(x, 2)

    def stress(self, M):
        x, stiffness = self.elastic(cracked=True)
        return E_S * M * (self.d - x) / stiffness

    def curvature(self, full, lasting):
        x, stiffness = self.elastic(cracked=False)
        M_cr = self.f_ctm * stiffness / self.E / (self.h - x)
        zeta = np.where(full > M_cr, 1 - 0.5 * (M_cr / np.maximum(full, M_cr)) ** 2, 0)

        def flexibility(creep):
            whole, cracked = (self.elastic(cracked=state, creep=creep)[1] for state in (False, True))
            return zeta / cracked + (1 - zeta) / whole

        return lasting * flexibility(2) + (full - lasting) * flexibility(0)

    def crack_width(self, M, cover=None, diameter=None):
        """Without `cover` the bars are far apart."""
        x, _ = self.elastic(cracked=True)
        rho = self.A_s / self.areas[self.y > self.h - ec2.hc_eff(self.h, self.d, x)].sum()
        strain = ec2.eps_sm_eps_cm(self.stress(M), E_S / self.E, rho, 0.4, self.f_ctm, E_S)
        return strain * (ec2.sr_max_close(cover, diameter, rho, 0.8, 0.5) if cover else ec2.sr_max_far(self.h, x))


@pytest.mark.parametrize(
    ("name", "keys", "section", "span", "loads", "bars"),
    [
        (
            HOLLOW,
            {"bars": "8Ø14"},
            Section([(1470, 38.45), (468.3, 143.1), (1470, 38.45)], 1231.5, 195, C16),
            5640,
            (4.14, 3.5),
            (),
        ),
        (
            RIBBED,
            {"bars": "2Ø22", "bar_axis": "35 мм"},
            Section([(1470, 50), (160, 300)], 760.3, 315, C16),
            5570,
            (3.28, 8),
            (24, 22),
        ),
    ],
)
def test_slabs_by_the_code(name, keys, section, span, loads, bars):
    result = example(name, **keys | SERVICE, method="code")
    full, lasting = (1.5 * (loads[0] + share * loads[1]) * span**2 / 8 for share in (1, 0.5))
    figures = {
        "service.M_ser": (full, "Н·мм"),
        "service.sigma_s": (section.stress(full), "МПа"),
        "service.w_k": (section.crack_width(lasting, *bars), "мм"),
        "service.f": (5 / 48 * span**2 * section.curvature(full, lasting), "мм"),
    }
    assert_figures(result, figures, 0.005)


def girder_moments(share, x, span=6350):
    """One row for each pattern of the live load on three spans."""
    g, v = 4.14 * 6 + 25 * (0.45 * 0.4 + 0.25 * 0.2), share * 3.5 * 6
    return np.array(
        [
            first * x * (span - x) / 2 - (4 * first + 3 * second - third) * span * x / 60
            for first, second, third in product((g, g + v), repeat=3)
        ]
    )


def test_the_girder_by_the_code():
    steel = {"bars": "4Ø25", "bar_axis": "65 мм", "support_bars": "2Ø36", "support_bar_axis": "55 мм"}
    result = example(GIRDER, **OPEN_GIRDER | steel, method="code", support_moment_factor="1", notch="50 мм")
    in_span, at_B = Section([(250, 200), (450, 400)], 1963.5, 535, C20), Section([(250, 550)], 2035.8, 495, C20)
    x = np.linspace(0, 6200, 500)
    full, lasting = girder_moments(1, x), girder_moments(0.5, x)
    figures = {
        "service.M_ser": (full.max(), "Н·мм"),
        "service.M_sup_ser": (-full.min(), "Н·мм"),
        "service.span.sigma_s": (in_span.stress(full.max()), "МПа"),
        "service.span.w_k": (in_span.crack_width(lasting.max(), 27.5, 25), "мм"),
        "service.support.sigma_s": (at_B.stress(-full.min()), "МПа"),
        "service.support.w_k": (at_B.crack_width(-lasting.min(), 37, 36), "мм"),
    }
    assert_figures(result, figures, 0.012)

    # Curvature integrated along the span, with no help from the hogging part, stays under the note's deflection.
    x = np.linspace(0, 6350, 500)
    moments = (np.maximum(girder_moments(share, x)[5], 0) for share in (1, 0.5))
    line = cumulative_trapezoid(cumulative_trapezoid(in_span.curvature(*moments), x, initial=0), x, initial=0)
    assert 1 < result.value("service.f", "мм") / (line[-1] * x / 6350 - line).max() < 1.25


@pytest.mark.parametrize(
    ("name", "keys"),
    [
        (HOLLOW, SERVICE),
        (RIBBED, SERVICE | dict.fromkeys(["bars", "bar_axis", "links", "link_spacing"])),
        (GIRDER, OPEN_GIRDER | {"height": "750 мм"}),
    ],
)
@pytest.mark.parametrize("method", ["manual", "code"])
def test_the_key_turns_an_omission_into_checks(name, keys, method):
    omitted = "прогин і ширину розкриття тріщин"
    result = example(name, **keys, method=method)
    assert omitted in example(name).markdown and omitted not in result.markdown
    assert (
        result.verdict == result.code_verdict == "pass"
        and result.check("service.deflection")["holds"]
        and recalculate(result.markdown)
    )


def test_bars_are_selected_for_deflection_too():
    assert example(HOLLOW, **SERVICE, bars="8Ø12").failed == ["service.deflection"]
    # 8Ø14 are stiff enough by the manual's curvature, but not by the code's, which `test_slabs_by_the_code` works out.
    given = example(HOLLOW, **SERVICE, bars="8Ø14")
    assert (given.verdict, given.code_failed) == ("pass", ["service.deflection"])
    result = example(HOLLOW, **SERVICE)
    assert (result.adopted("bars"), result.code_verdict) == ("8Ø16 А400С", "pass")
    assert "варіант, 8Ø14, але за нормами для нього не виконується умова «прогин»" in result.markdown


def test_where_no_bars_serve_strength_decides():
    result = example(HOLLOW, serviceability={"deflection_limit": "1/1000"})
    assert (result.adopted("bars"), result.failed) == ("8Ø12 А400С", ["service.deflection"])


def test_the_manuals_support_steel_is_overstressed_in_service():
    assert (
        "service.support.steel_stress"
        in example(GIRDER, **OPEN_GIRDER | {"support_bars": "2Ø28", "bars": "4Ø25"}).failed
    )


def test_cracks_are_checked_with_the_bars_where_they_were_placed():
    """Ø22 at 35 мм from the faces are 184 мм apart, more than 5·(24 + 10,5), so cracks lie far apart."""
    result = example(GIRDER, **OPEN_GIRDER | {"bars": "2Ø22 + 2Ø20"})
    assert_figures(result, {"service.span.c_t": (24, "мм"), "span.c_s": (24, "мм")})
    assert "service.span.crack_width" in result.failed


@pytest.mark.sweep
def test_an_open_height_grows_for_stiffness():
    strict = {"height": None, "serviceability": {"deflection_limit": "1/1000"}}
    result = example(GIRDER, **OPEN_GIRDER | strict)
    assert result.verdict == "pass" and result.value("h", "мм") > 750


@pytest.mark.parametrize(
    ("load", "message"), [(None, "serviceability: для перевірки"), ("5 кН/м²", "більше за розрахункове")]
)
def test_the_girder_needs_a_sound_characteristic_load(load, message):
    assert message in errors(example_data(GIRDER, **SERVICE, characteristic_permanent_load=load))
