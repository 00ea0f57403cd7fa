"""Keys for the storeys of a building and for what braces them."""

from calcdoc.errors import CalculationError
from calcdoc.fields.model import Inputs
from calcdoc.fields.scalars import count, quantity
from calcdoc.formula import Value


class Storey(Inputs):
    """One storey, or `count` equal ones. `stiffness_factor` scales its columns or its bearing walls."""

    height: Value = quantity("h", "Висота поверху", "м", usual=(2, 15))
    weight: Value | None = quantity("Q", "Вага ярусу", "кН", default=None, usual=(50, 200_000), basis="design")
    unit_weight: Value | None = quantity("rho", "Вага 1 м³ ярусу", "кН/м³", default=None, usual=(1, 8), basis="design")
    stiffness_factor: Value | None = quantity(
        "k_s", "Множник жорсткості колон або несучих стін поверху", default=None, usual=(0.1, 10)
    )
    count: Value = count("n", "Кількість однакових поверхів", 1, 30, default="1")

    def verify(self) -> None:
        if self.weight is not None:
            self.exactly_one("weight", "unit_weight")


class Frames(Inputs):
    """All the frames that stand in the direction of the action. A section's height lies in their plane."""

    columns: Value = count("n_c", "Кількість колон на поверсі", 2, 999)
    column_width: Value | None = quantity("b_c", "Ширина перерізу колони", "м", default=None, usual=(0.2, 1.5))
    column_height: Value | None = quantity("h_c", "Висота перерізу колони", "м", default=None, usual=(0.2, 1.5))
    column_inertia: Value | None = quantity("I_c", "Момент інерції перерізу колони", "см⁴", default=None)
    beams: Value = count("n_b", "Кількість ригелів на поверсі в напрямку впливу", 1, 999)
    beam_width: Value | None = quantity("b_b", "Ширина перерізу ригеля", "м", default=None, usual=(0.15, 1.5))
    beam_height: Value | None = quantity("h_b", "Висота перерізу ригеля", "м", default=None, usual=(0.2, 1.5))
    beam_inertia: Value | None = quantity("I_b", "Момент інерції перерізу ригеля", "см⁴", default=None)
    span: Value = quantity("l", "Проліт ригеля", "м", usual=(2, 18))

    def verify(self) -> None:
        for member in ("column", "beam"):
            for size in ("width", "height"):
                self.exactly_one(f"{member}_{size}", f"{member}_inertia")
        if self.beams >= self.columns:
            raise CalculationError("ригелів одного напрямку має бути менше, ніж колон", "beams")


class ShearWalls(Inputs):
    count: Value = count("n_w", "Кількість діафрагм у напрямку впливу", 1, 99)
    thickness: Value = quantity("t_w", "Товщина діафрагми", "м", usual=(0.1, 0.6))
    length: Value = quantity("l_w", "Довжина діафрагми в плані", "м", usual=(1.5, 30))


class BearingWalls(Inputs):
    area: Value = quantity("A_w", "Площа перерізу всіх стін у напрямку впливу", "м²", usual=(1, 500))
    opening_factor: Value = quantity("gamma_w", "Коефіцієнт прорізності стін", default="1", usual=(0.3, 1), at_most=1)
