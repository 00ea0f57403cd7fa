import random
from itertools import pairwise, product
from types import SimpleNamespace

import pytest

from tests.support.calculator import recalculate
from tests.support.notes import assert_figures, errors, example, example_data
from tests.support.plane_frames import PlaneFrame

NAME = "frames/transverse-frame"
E, RIGID = 30e6, 1e10


def building(seed, has_branches=False):
    """Sizes in metres and loads in kilonewtons."""
    rng = random.Random(seed)

    def size(low, high):
        return round(rng.uniform(low, high), 2)

    def column():
        return SimpleNamespace(
            b=size(0.4, 0.6), upper=size(0.45, 0.6), lower=size(1.2, 1.6) if has_branches else size(0.7, 1)
        )

    return SimpleNamespace(
        spans=seed % 4 + 1, H_u=size(3, 5), H_l=size(7, 11), beam=size(0.9, 1.5), offset=rng.choice([0, 0.25]),
        edge=column(), middle=column(), panels=5 * has_branches, C=size(1, 5), g=size(2, 4), snow=size(1, 2),
        D_max=size(300, 800), D_min=size(80, 250), T=size(10, 30), q_a=size(2, 6), q_p=size(1, 4), W=size(5, 30),
    )  # fmt: skip


def calculated(it):
    def keys(column):
        sizes = {"width": f"{column.b} м", "upper_depth": f"{column.upper} м", "lower_depth": f"{column.lower} м"}
        return sizes | ({"branch_depth": "0.25 м", "panels": str(it.panels)} if it.panels else {})

    data = {
        "method": "code", "spans": str(it.spans), "frames": None, "spatial_factor": str(it.C),
        "upper_height": f"{it.H_u} м",
        "lower_height": f"{it.H_l} м", "crane_beam_height": f"{it.beam} м", "offset": f"{it.offset} м",
        "edge_column": keys(it.edge), "middle_column": keys(it.middle), "roof_load": f"{it.g} кПа",
        "snow_load": f"{it.snow} кПа",
        "crane_max": f"{it.D_max} кН", "crane_min": f"{it.D_min} кН", "crane_lateral": f"{it.T} кН",
        "windward_load": f"{it.q_a} кН/м", "leeward_load": f"{it.q_p} кН/м", "wind_force": f"{it.W} кН",
    }  # fmt: skip
    return example(NAME, **data)


class Model(PlaneFrame):
    """The frame as it is built: every load stands where it acts, at the end of a rigid arm."""

    def __init__(self, it):
        super().__init__()
        self.it, self.H = it, it.H_l + it.H_u
        self.columns = [self.column(index) for index in range(it.spans + 1)]
        for left, right in pairwise(self.columns):
            self.tie(left.top, right.top, EA=RIGID)

    def column(self, index):
        it, H, grid = self.it, self.H, 18 * index
        inward = (index == 0) - (index == it.spans)
        sizes = it.edge if inward else it.middle
        lower, upper = (grid + inward * (depth / 2 - it.offset) for depth in (sizes.lower, sizes.upper))
        wall = grid - inward * (it.offset + 0.15)
        feet = [lower + side * (sizes.lower - 0.25) / 2 for side in (-1, 1)] if it.panels else [lower]
        level = sorted({round(x, 4) for x in (*feet, lower, upper, wall, grid - 0.75, grid + 0.75)})
        for start, end in pairwise(level):
            self.member((start, it.H_l), (end, it.H_l), EI=RIGID / 10, EA=RIGID / 10)
        depth, panels, legs = 0.25 if it.panels else sizes.lower, it.panels or 1, []
        for x, panel in product(feet, range(panels)):
            ends = ((round(x, 4), it.H_l * (panel + end) / panels) for end in (0, 1))
            legs.append(self.member(*ends, EI=E * sizes.b * depth**3 / 12, EA=E * sizes.b * depth))
        for panel in range(1, panels):
            self.member(*((round(x, 4), it.H_l * panel / panels) for x in feet), EI=RIGID / 10, EA=RIGID / 10)
        self.system.add_support_fixed([self.node((x, 0)) for x in feet])
        levels = [(round(upper, 4), y) for y in (it.H_l, it.H_l + it.beam, H)]
        shaft = [self.member(*ends, EI=E * sizes.b * sizes.upper**3 / 12, EA=RIGID) for ends in pairwise(levels)]
        bearing = (round(grid + inward * 0.175, 4), H)
        if bearing != levels[2]:
            self.member(*sorted([bearing, levels[2]]), EI=RIGID / 10, EA=RIGID / 10)
        return SimpleNamespace(
            grid=grid, inward=inward, sizes=sizes, axis=lower, feet=feet, legs=legs, shaft=shaft, wall=(wall, it.H_l),
            step=levels[0], rail=levels[1], top=levels[2], bearing=bearing,
        )  # fmt: skip

    def load(self, case, stiffness):
        it, loads = self.it, {}

        def add(point, right=0, down=0):
            before = loads.get(self.node(point), (0, 0))
            loads[self.node(point)] = (before[0] + right, before[1] - down)

        kind, *where = case.split("_")
        if kind in ("permanent", "snow"):
            for column in self.columns:
                sides = [column.inward] if column.inward else [-1, 1]
                add(column.bearing, down=len(sides) * (it.snow * 54 if kind == "snow" else it.g * 54 + 1.1 * 91 / 2))
                if kind == "permanent":
                    add(column.step, down=27.5 * column.sizes.b * column.sizes.upper * it.H_u)
                    add(column.wall, down=1.1 * 54 * abs(column.inward))
                    for side in sides:
                        add((column.grid + side * 0.75, it.H_l), down=1.1 * 45)
        elif kind == "wind":
            sign = 1 if where == ["left"] else -1
            add(self.columns[0].top, right=sign * it.W)
            for column, q in zip((self.columns[0], self.columns[-1])[::sign], (it.q_a, it.q_p), strict=True):
                self.system.q_load(sign * q, column.shaft, direction="x")
                self.system.q_load(sign * q / len(column.feet), column.legs, direction="x")
        else:
            # The other frames of the block act as a spring at the roof.
            self.system.add_support_spring(self.node(self.columns[0].top), 1, (it.C - 1) * stiffness, roll=True)
            if kind == "braking":
                add(self.columns[int(where[0]) - 1].rail, right=it.T)
            for span, near in {"braking": [], "four": [(1, 2), (2, 2)]}.get(kind, [where]):
                for number, side in ((int(span), 1), (int(span) + 1, -1)):
                    force = it.D_max if number == int(near) else it.D_min
                    add((self.columns[number - 1].grid + side * 0.75, it.H_l), down=force)
        for node, (right, up) in loads.items():
            self.system.point_load(node, Fx=right, Fy=up)
        self.system.solve(naked=False)

    def sections(self, index):
        """With the sign of M turned: the note's positive moment stretches the left face."""
        column = self.columns[index]
        found = {"I": self.forces(column.shaft[1], -1), "II": self.forces(column.shaft[0])}
        each = len(column.legs) // len(column.feet)
        for section, first, at in (("III", each - 1, -1), ("IV", 0, 0)):
            parts = [self.forces(leg, at) for leg in column.legs[first::each]]
            M = sum(M - N * (x - column.axis) for (M, N, _), x in zip(parts, column.feet, strict=True))
            found[section] = (M, sum(part[1] for part in parts), sum(part[2] for part in parts))
        return {section: (-M, N, V) for section, (M, N, V) in found.items()}


def cases_of(result):
    return [step["id"].split(".")[2] for step in result.data["steps"] if step["id"].startswith("edge.I.")][::2][:-4]


def deviation(it, result):
    """The greatest error in M or V·H_l, as a share of their peak in the same load case."""
    unit = Model(it)
    unit.push(unit.columns[0].top, right=1000)
    unit.system.solve()
    stiffness = 1000 / abs(unit.system.get_node_displacements(unit.node(unit.columns[0].top))["ux"])
    worst = 0
    for case in cases_of(result):
        model, pairs = Model(it), []
        model.load(case, stiffness)
        for index, name in enumerate(["edge", "middle"][: it.spans]):
            for section, (M, N, V) in model.sections(index).items():
                at = f"{name}.{section}.{case}"
                pairs.append((result.value(f"{at}.M", "кН·м"), M))
                if section in ("III", "IV"):
                    pairs.append((result.value(f"{at}.V", "кН") * it.H_l, V * it.H_l))
                # The model leaves out the weight of the column that has no arm.
                if case != "permanent" or section in ("I", "III"):
                    assert result.value(f"{at}.N", "кН") == pytest.approx(N, rel=0.002, abs=0.2), at
        worst = max(worst, max(abs(ours - theirs) for ours, theirs in pairs) / max(abs(b) for _, b in pairs))
    return worst


@pytest.mark.parametrize("seed", range(8))
def test_solid_columns_agree_with_anastruct(seed):
    it = building(seed)
    result = calculated(it)
    assert len(cases_of(result)) == (8 if it.spans == 1 else 12)
    assert deviation(it, result) < 0.003
    assert seed > 2 or recalculate(result.markdown)


@pytest.mark.parametrize("seed", range(2))
def test_two_branch_columns_agree_with_a_model_of_every_branch_and_strut(seed):
    it = building(seed, has_branches=True)
    assert deviation(it, calculated(it)) < 0.02


def test_the_lectures_take_an_approximate_reaction_to_braking():
    alpha = 3.8 / 10.95
    k = alpha**3 * ((800 / 380) ** 3 - 1)
    result = example(NAME)
    assert result.value("braking_1.B_1", "кН") == pytest.approx(-13 * (1 - alpha) / (1 + k), rel=0.001)
    assert result.value("r_T_e_exact") == pytest.approx(example(NAME, method="code").value("r_T_e"), rel=0.001)


def test_weight_at_the_base():
    above = 3.3 * 54 + 1.1 * (91 / 2 + 45 + 54) + 27.5 * 0.4 * 0.38 * 3.8
    assert example(NAME).value("edge.IV.permanent.N", "кН") == pytest.approx(above + 27.5 * 0.32 * 7.15, rel=0.001)
    column = {"width": "400 мм", "upper_depth": "380 мм", "lower_depth": "1 м", "branch_depth": "200 мм", "panels": "4"}
    expected = above + 27.5 * 0.4 * (0.4 * 7.15 + 4 * 0.4 * 0.6)
    assert example(NAME, edge_column=column).value("edge.IV.permanent.N", "кН") == pytest.approx(expected, rel=0.001)


@pytest.mark.parametrize("frames", [3, 6, 11, 13])
def test_spatial_factor_is_that_of_a_rigid_roof(frames):
    # A unit force at the second frame moves it by 1/n and turns the roof about its middle.
    xs = [index - (frames - 1) / 2 for index in range(frames)]
    share = 1 / frames + xs[1] ** 2 / sum(x**2 for x in xs)
    assert example(NAME, frames=str(frames)).value("C_dim") == pytest.approx(1 / share, rel=0.001)


def test_usual_spatial_factors_and_neglected_sway():
    assert example(NAME, frames=None).value("C_dim") == 4.5
    assert example(NAME, frames=None, spacing="12 м").value("C_dim") == 3.7
    result = example(NAME, spans="3", neglect_crane_sway="true")
    assert result.value("edge.IV.crane_2_2.M", "кН·м") == 0
    assert result.value("wind_left.Delta_1", "мм") > 0


@pytest.fixture(scope="module")
def important():
    return example(NAME, gamma_n="1,1")


@pytest.mark.parametrize(("column", "section"), list(product(["edge", "middle"], ["II", "III", "IV"])))
def test_combinations_are_the_worst_of_all(important, column, section):
    result = important
    cranes = [[]]
    for case, columns in {
        "crane_1_1": "12",
        "crane_1_2": "12",
        "crane_2_2": "23",
        "crane_2_3": "23",
        "four_cranes": "2",
    }.items():
        cranes += [[(case, 1), (f"braking_{number}", sign)] for number in columns for sign in (-1, 0, 1)]

    def force(loads, name, unit):
        def of(case):
            return result.value(f"{column}.{section}.{case}.{name}", unit)

        psi = 0.9 if sum(map(bool, loads)) > 1 else 1
        return 1.1 * (of("permanent") + psi * sum(sign * of(case) for load in loads for case, sign in load))

    every = list(product([[], [("snow", 1)]], cranes, [[], [("wind_left", 1)], [("wind_right", 1)]]))
    for name, unit in (("M", "кН·м"), ("N", "кН")):
        for aim, pick in (("max", max), ("min", min)):
            expected = pick(force(loads, name, unit) for loads in every)
            assert result.value(f"{column}.{section}.{name}_{aim}.{name}", unit) == pytest.approx(expected, rel=0.001)
    if section != "II":
        shear = max(abs(force(loads, "V", "кН")) for loads in every)
        assert abs(result.value(f"{column}.{section}.V_max.V", "кН")) == pytest.approx(shear, rel=0.001)


def test_loads_of_zero_drop_their_cases():
    none = {"crane_max": "0", "crane_min": "0", "crane_lateral": "0", "snow_load": "0", "wall_weight": None}
    result = example(NAME, **none, spans="1")
    assert cases_of(result) == ["permanent", "wind_left", "wind_right"]
    assert recalculate(result.markdown)


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"middle_column": None}, "середньої колони"),
        ({"neglect_crane_sway": "true"}, "трьох і більше"),
        ({"frames": None, "spacing": "9 м"}, "задайте frames"),
        ({"offset": "250 мм"}, "виходить за переріз"),
        ({"spatial_factor": "4"}, "лише один"),
        ({"crane_beam_height": "4 м"}, "нижчою за надкранову"),
    ],
)
def test_refusals(changes, words):
    assert words in errors(example_data(NAME, **changes))


def test_every_factor():
    result = example(NAME, self_weight_factor="1,3", four_crane_factor="0,8", combination_factor="0,95", gamma_n="1,2")
    roof, concrete = 3.3 * 54 + 1.3 * 91 / 2, 1.3 * 25 * 0.4
    edge = roof + 1.3 * (45 + 54) + concrete * (0.38 * 3.8 + 0.8 * 7.15)
    middle = 2 * roof + 2 * 1.3 * 45 + concrete * (0.6 * 3.8 + 0.8 * 7.15)
    forces = {"edge.IV.permanent.N": edge, "middle.IV.permanent.N": middle, "D_min_2": 0.8 * 88}
    forces |= {
        "edge.N_max_e": 1.2 * (edge + 0.95 * (81 + 355)),
        "middle.N_max_m": 1.2 * (middle + 0.95 * (162 + 1.6 * 355)),
    }
    assert_figures(result, {id: (force, "кН") for id, force in forces.items()})
