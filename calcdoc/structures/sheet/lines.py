"""One entry of a sheet's `steps`."""

from calcdoc.errors import CalculationError
from calcdoc.fields import Inputs, choice, text

KINDS = ("formula", "check", "solve", "heading", "text")


class Line(Inputs):
    shorthand = "formula"

    formula: str | None = text("Формула або задана величина", default=None)
    check: str | None = text("Умова, яку треба перевірити", default=None)
    solve: str | None = text("Рівняння з однією невідомою", default=None)
    heading: str | None = text("Заголовок розділу", default=None)
    label: str = text("Назва величини або перевірки", default="")
    unknown: str | None = text("Невідома рівняння", default=None)
    root: str | None = choice("Корінь рівняння", {"min": "найменший", "max": "найбільший"}, default=None)
    text: str | None = text("Пояснювальний текст", default=None)

    def verify(self) -> None:
        kind = self.exactly_one(*KINDS)
        for key in ("unknown", "root"):
            if getattr(self, key) is not None and kind != "solve":
                raise CalculationError("цей ключ стосується лише кроку solve", key)
        if self.label and kind in ("heading", "text"):
            raise CalculationError("цей ключ стосується лише формули, рівняння або перевірки", "label")
