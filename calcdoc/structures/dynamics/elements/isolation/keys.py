"""Keys for vibration isolators."""

from calcdoc.errors import CalculationError
from calcdoc.fields.model import Inputs
from calcdoc.fields.scalars import choice, quantity
from calcdoc.formula import Value
from calcdoc.tables.datafile import read_table


class Spring(Inputs):
    shorthand = "wire_diameter"

    wire_diameter: Value = quantity("d", "Діаметр прутка пружини", "мм", usual=(2, 60))
    diameter: Value | None = quantity("D", "Середній діаметр пружини", "мм", usual=(10, 500), auto=True)
    coils: Value | None = quantity("i", "Кількість робочих витків", usual=(1.5, 20), auto=True)
    pitch: Value | None = quantity("t", "Крок витків", "мм", usual=(3, 250), auto=True)
    lateral_ratio: Value | None = quantity(
        "k_rel", "Відношення горизонтальної жорсткості пружини до вертикальної", default=None, usual=(0.1, 2.5)
    )

    def verify(self) -> None:
        if self.diameter is not None and self.diameter <= 2 * self.wire_diameter:
            raise CalculationError("середній діаметр пружини має перевищувати два діаметри прутка", "diameter")


class Rubber(Inputs):
    shorthand = "grade"

    grade: str = choice("Марка гуми", {name: name for name in read_table("dynamics/rubbers").names()})
    shape: str = choice("Переріз гумового елемента", {"square": "квадратний", "round": "круглий"}, default="square")
    size: Value | None = quantity("a", "Сторона або діаметр елемента", "мм", usual=(15, 500), auto=True)
    height: Value | None = quantity("H_0", "Висота елемента", "мм", usual=(10, 500), auto=True)
