"""A rectangular section under compression and bending, by strain compatibility.

The concrete carries f_cd over a depth of 0,8·x and no tension; bars are elastic, then plastic, and displace no
concrete. While x ≤ h the top fibre is at ε_cu3. Beyond that the strains turn about the level at which they equal
ε_c1, so that uniform compression ends at the peak of the concrete's diagram.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from calcdoc.formula import Unknown, Value, maximum, minimum, total
from calcdoc.mechanics.numerics import threshold
from calcdoc.note import Note
from calcdoc.structures.concrete.catalogue.concrete import Concrete
from calcdoc.structures.concrete.catalogue.rebar import Rebar

_SHALLOWEST, _DEEPEST = 1e-3, 1e3


@dataclass(frozen=True)
class Layer:
    """Bars at one `depth` from the more compressed face."""

    area: Value
    depth: Value


@dataclass(frozen=True)
class LayeredSection:
    """The layers are symmetric about the middle of `h`."""

    b: Value
    h: Value
    layers: Sequence[Layer]
    concrete: Concrete
    rebar: Rebar


@dataclass(frozen=True)
class Resistance:
    """The same model in plain numbers, Н and мм, for finding roots and drawing."""

    b: float
    h: float
    layers: tuple[tuple[float, float], ...]
    f_cd: float
    eps_c1: float
    eps_cu: float
    f_tension: float
    f_compression: float
    E_s: float

    @classmethod
    def of(cls, section: LayeredSection) -> "Resistance":
        concrete, rebar = section.concrete, section.rebar
        return cls(
            section.b.to("мм"),
            section.h.to("мм"),
            tuple((layer.area.to("мм²"), layer.depth.to("мм")) for layer in section.layers),
            concrete.f_cd.to("МПа"),
            concrete.eps_c1.to(""),
            concrete.eps_cu3.to(""),
            rebar.f_yd.to("МПа"),
            rebar.f_yd_compression.to("МПа"),
            rebar.E_s.to("МПа"),
        )

    def forces(self, x: float) -> tuple[float, float]:
        """N, and M about the middle of the section, at failure with the neutral axis at depth `x`."""
        h = self.h
        top = self.eps_cu if x <= h else self.eps_c1 * x / (x - h * (1 - self.eps_c1 / self.eps_cu))
        block = min(0.8 * x, h)
        N = self.f_cd * self.b * block
        M = N * (h - block) / 2
        for area, depth in self.layers:
            force = area * max(min(self.E_s * top * (1 - depth / x), self.f_compression), -self.f_tension)
            N, M = N + force, M + force * (h / 2 - depth)
        return N, M

    def neutral_axis(self, eccentricity: float) -> float:
        def is_past(x: float) -> bool:
            N, M = self.forces(x)
            return N * eccentricity >= M

        return threshold(is_past, _SHALLOWEST * self.h, _DEEPEST * self.h, logarithmic=True)

    def steel_share(self, N: float, eccentricity: float) -> float:
        """The multiple of the section's steel that just carries `N`; zero if the concrete does so alone."""

        def carries(share: float) -> bool:
            section = replace(self, layers=tuple((area * share, depth) for area, depth in self.layers))
            return section.forces(section.neutral_axis(eccentricity))[0] >= N

        return 0 if carries(_SHALLOWEST) else threshold(carries, _SHALLOWEST, _DEEPEST, logarithmic=True)

    def curve(self) -> list[tuple[float, float]]:
        """Pairs of N and M, from pure bending to uniform compression."""
        start = threshold(lambda x: self.forces(x)[0] >= 0, _SHALLOWEST * self.h, self.h, logarithmic=True)
        depths = [start + (1.25 * self.h - start) * index / 60 for index in range(61)]
        return [self.forces(x) for x in (*depths, *(self.h * k for k in (1.5, 2, 3, 5, 10, 30, _DEEPEST**2)))]


def axial_capacity(note: Note, section: LayeredSection, e: Value) -> tuple[Value, Value]:
    """N_Rd and M_Rd at the eccentricity `e`."""
    b, h, concrete, rebar = section.b, section.h, section.concrete, section.rebar
    with note.units("кН", "см"):
        x = note.found(
            "x",
            Resistance.of(section).neutral_axis(e.to("мм")) / 10,
            "см",
            "Відстань від найбільш стиснутої грані до нейтральної осі",
            root_of=Unknown("M_Rd").equals(Unknown("N_Rd") * e),
        )
        eps_c1, top = concrete.eps_c1, concrete.eps_cu3
        if not note.decide(
            x <= h,
            "частина перерізу розтягнута, а деформація стиснутої грані дорівнює граничній",
            "увесь переріз стиснутий, і деформація грані менша за граничну",
        ):
            strain = eps_c1 * x / (x - h * (1 - eps_c1 / top))
            top = note.step("eps_c", strain, "Деформація найбільш стиснутої грані", unit="‰")
        block = note.step("x_c", minimum(0.8 * x, h), "Висота прямокутної епюри напружень у бетоні")
        N_c = note.step("N_c", concrete.f_cd * b * block, "Зусилля в бетоні")
        forces = []
        for number, layer in enumerate(section.layers, 1):
            elastic = rebar.E_s * top * (1 - layer.depth / x)
            stress = note.step(
                f"sigma_s{number}",
                minimum(elastic, rebar.f_yd_compression) if layer.depth <= x else maximum(elastic, -rebar.f_yd),
                f"Напруження в стержнях ряду {number}" + (" (стиск додатний)" if number == 1 else ""),
                unit="МПа",
            )
            forces.append(stress * layer.area)
        N = note.step("N_Rd", total([N_c, *forces]), "Поздовжня сила, яку витримує переріз")
        moments = [force * (h / 2 - layer.depth) for force, layer in zip(forces, section.layers, strict=True)]
        M = note.step(
            "M_Rd", total([N_c * (h - block) / 2, *moments]), "Відповідний момент відносно центра перерізу", unit="кН·м"
        )
    return N, M
