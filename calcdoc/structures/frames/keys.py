"""Keys for the sections of a stepped column."""

from calcdoc.errors import CalculationError
from calcdoc.fields.model import Inputs
from calcdoc.fields.scalars import count, quantity
from calcdoc.formula import Value


class SteppedColumn(Inputs):
    """The lower part has two branches if `branch_depth` is given."""

    width: Value = quantity("b", "Ширина перерізу", "мм", usual=(300, 800), listed=False)
    upper_depth: Value = quantity("h_u", "Висота перерізу надкранової частини", "мм", usual=(300, 900), listed=False)
    lower_depth: Value = quantity("h_l", "Висота перерізу підкранової частини", "мм", usual=(400, 2500), listed=False)
    branch_depth: Value | None = quantity(
        "h_b", "Висота перерізу гілки", "мм", default=None, usual=(200, 400), listed=False
    )
    panels: Value | None = count("n", "Кількість панелей двогілкової частини", 1, 30, default=None, listed=False)

    def verify(self) -> None:
        if self.upper_depth > self.lower_depth:
            raise CalculationError("переріз надкранової частини має бути не вищим, ніж підкранової", "upper_depth")
        if (self.branch_depth is None) != (self.panels is None):
            raise CalculationError("для двогілкової колони задайте обидва ключі: branch_depth і panels")
        if self.branch_depth and 2 * self.branch_depth >= self.lower_depth:
            raise CalculationError(f"дві гілки не вміщуються в перерізі заввишки {self.lower_depth}", "branch_depth")
