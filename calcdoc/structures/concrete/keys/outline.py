"""Keys for the outline of a concrete section."""

from calcdoc.errors import CalculationError
from calcdoc.fields.model import Inputs
from calcdoc.fields.scalars import count, quantity
from calcdoc.formula import Value, total

_PAIRS = (
    ("flange_width", "flange_thickness"),
    ("bottom_flange_width", "bottom_flange_thickness"),
    ("voids", "void_diameter"),
)


class Shape(Inputs):
    """A rectangle, a T or an I with the compressed face on top, or a rectangle with a row of round voids."""

    width: Value = quantity("b", "Ширина перерізу (ребра)", "мм", usual=(50, 2000))
    height: Value = quantity("h", "Висота перерізу", "мм", usual=(60, 2500))
    flange_width: Value | None = quantity("b'_f", "Ширина стиснутої полиці", "мм", default=None, usual=(150, 3000))
    flange_thickness: Value | None = quantity("h'_f", "Товщина стиснутої полиці", "мм", default=None, usual=(25, 400))
    bottom_flange_width: Value | None = quantity(
        "b_f", "Ширина розтягнутої полиці", "мм", default=None, usual=(150, 3000)
    )
    bottom_flange_thickness: Value | None = quantity(
        "h_f", "Товщина розтягнутої полиці", "мм", default=None, usual=(25, 400)
    )
    voids: Value | None = count("n_v", "Кількість круглих порожнин", 1, 40, default=None)
    void_diameter: Value | None = quantity("D", "Діаметр порожнин", "мм", default=None, usual=(80, 320))

    @property
    def is_rectangle(self) -> bool:
        return not (self.flange_width or self.bottom_flange_width or self.voids)

    def verify(self) -> None:
        for first, second in _PAIRS:
            if (getattr(self, first) is None) != (getattr(self, second) is None):
                given = first if getattr(self, first) else second
                raise CalculationError(f"ключі {first} і {second} задають разом", given)
        for key in ("flange_width", "bottom_flange_width"):
            if (width := getattr(self, key)) and width <= self.width:
                raise CalculationError(f"полиця має бути ширшою за ребро {self.width}", key)
        flanges = [thickness for thickness in (self.flange_thickness, self.bottom_flange_thickness) if thickness]
        if flanges and total(flanges) >= self.height:
            raise CalculationError("висота перерізу має бути більшою за сумарну товщину полиць", "height")
        if self.voids and self.void_diameter:
            if flanges:
                raise CalculationError("порожнини можна задати лише в прямокутному перерізі", "voids")
            if self.void_diameter >= self.height:
                raise CalculationError(f"діаметр порожнин має бути меншим за висоту {self.height}", "void_diameter")
            if self.voids * self.void_diameter >= self.width:
                raise CalculationError(f"стільки порожнин не вміщується в перерізі завширшки {self.width}", "voids")
