"""Keys for structural steel and its sections."""

from typing import Any

from calcdoc.errors import CalculationError
from calcdoc.fields.model import Inputs
from calcdoc.fields.scalars import choice, named, quantity
from calcdoc.formula import Value
from calcdoc.structures.steel.catalogue.grades import Product, find_grade, steel_grades
from calcdoc.structures.steel.catalogue.profiles import FAMILIES, FIGURES, Profile, Shape, find_profile, profile_names

ROLES = {
    "truss-chord": "пояс, опорний розкіс або опорний стояк плоскої ферми",
    "truss-web": "інший елемент решітки плоскої ферми",
    "crane-truss-chord": "нижній пояс підкранової ферми",
    "erected-chord": "верхній пояс ферми під час монтажу",
    "lattice-chord": "пояс просторової конструкції",
    "lattice-web": "елемент решітки просторової конструкції на болтах",
    "column": "основна колона",
    "secondary-column": "другорядна колона",
    "column-bracing": "елемент вертикальних в’язей між колонами нижче підкранових балок",
    "bracing": "інший елемент в’язей",
}


def working_factor() -> Any:
    return quantity("gamma_c", "Коефіцієнт умов роботи", default="1", usual=(0.7, 1.2))


def catalogue_key(*shapes: Shape, default: str | None = None) -> Any:
    """The key `catalogue`: the family, of these shapes or of any, from which a section is selected."""
    options = {key: family.words for key, family in FAMILIES.items() if not shapes or family.shape in shapes}
    return choice("Сортамент для підбору", options, default=default)


def length_y_key() -> Any:
    return quantity("L_y", "Довжина між закріпленнями при вигині відносно осі $y$", "м", default=None, usual=(0.2, 30))


def length_factor_y_key() -> Any:
    return quantity("mu_y", "Коефіцієнт розрахункової довжини відносно осі $y$", default=None, usual=(0.5, 3))


def role_key() -> Any:
    return choice("Призначення стержня", ROLES, default=None)


def slenderness_limit_key() -> Any:
    return quantity("lambda_u", "Гранична гнучкість", default=None, usual=(100, 400))


def product_of(shape: Shape) -> Product:
    """Hollow sections are bent from strip."""
    return "plate" if shape == "tube" else "shape"


class Steel(Inputs):
    """A grade, its figures, or both; a figure overrides the grade's."""

    shorthand = "name"

    name: str | None = named("Сталь", find_grade, steel_grades, default=None)
    R_y: Value | None = quantity("R_y", "Розрахунковий опір сталі", "МПа", default=None, usual=(180, 600))
    R_un: Value | None = quantity("R_un", "Тимчасовий опір сталі", "МПа", default=None, usual=(300, 800))
    E: Value | None = quantity("E", "Модуль пружності сталі", "МПа", default=None, usual=(190_000, 215_000))

    def verify(self) -> None:
        if self.name is None and self.R_y is None:
            raise CalculationError("задайте сталь, наприклад «С245», або її розрахунковий опір: {R_y: 240 МПа}")


def _figure(name: str, unit: str) -> Any:
    meaning = FIGURES[name]
    return quantity(name, meaning[0].upper() + meaning[1:], unit, default=None)


class Section(Inputs):
    """A catalogue section, its figures, or both; a figure overrides the catalogue's."""

    shorthand = "name"

    name: Profile | None = named("Переріз", find_profile, profile_names, default=None)
    A: Value | None = _figure("A", "см²")
    I_x: Value | None = _figure("I_x", "см⁴")
    W_x: Value | None = _figure("W_x", "см³")
    S_x: Value | None = _figure("S_x", "см³")
    i_x: Value | None = _figure("i_x", "см")
    i_y: Value | None = _figure("i_y", "см")
    i_min: Value | None = _figure("i_min", "см")
    t_w: Value | None = _figure("t_w", "мм")
    t_f: Value | None = _figure("t_f", "мм")
    t: Value | None = _figure("t", "мм")
    h: Value | None = _figure("h", "мм")
    b: Value | None = _figure("b", "мм")
    I_y: Value | None = _figure("I_y", "см⁴")
    I_t: Value | None = _figure("I_t", "см⁴")

    @classmethod
    def of(cls, profile: Profile) -> "Section":
        return cls.model_construct(name=profile)

    def verify(self) -> None:
        for outer, inner in (("h", "t_f"), ("b", "t_w"), ("h", "t"), ("b", "t")):
            size, wall = self.find(outer), self.find(inner)
            if size and wall and size <= 2 * wall:
                raise CalculationError(f"розмір {outer} = {size} замалий для товщини {inner} = {wall}")

    @property
    def shape(self) -> Shape | None:
        return self.name.shape if self.name else None

    def find(self, *names: str) -> Value | None:
        """The first of these figures that is given, or else the first that the catalogue has."""
        given = (getattr(self, name, None) for name in names)
        listed = (self.name.figures.get(name) for name in names) if self.name else ()
        return next((value for value in (*given, *listed) if value is not None), None)

    def figure(self, name: str, key: str = "section") -> Value:
        if (value := self.find(name)) is None:
            raise CalculationError(f"бракує характеристики {name}; задайте її або назву профілю (name)", key)
        return value

    @property
    def thickness(self) -> Value | None:
        """The thickness that decides the steel's strength."""
        return self.find("t_f", "t")

    @property
    def product(self) -> Product:
        return product_of(self.name.shape) if self.name else "shape"
