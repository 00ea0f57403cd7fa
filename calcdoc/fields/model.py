"""The base of every input model, and the keys that hold one."""

from collections.abc import Iterator
from functools import cache
from typing import Any, ClassVar, NamedTuple

from pydantic import BaseModel, ConfigDict, model_validator

from calcdoc.errors import CalculationError, KeyPath
from calcdoc.fields.spec import AUTO, REQUIRED, Spec


class Filled(NamedTuple):
    path: KeyPath
    spec: Spec
    value: Any


class Inputs(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, arbitrary_types_allowed=True, defer_build=True)

    shorthand: ClassVar[str] = ""
    """The key that a lone value stands for: `steel: С245` means `steel: {name: С245}`."""

    @classmethod
    def specs(cls) -> dict[str, Spec]:
        return _specs(cls)

    def verify(self) -> None:
        """Override to test keys against each other; raise `CalculationError(message, key)`."""

    def unused(self) -> set[str]:
        """Override to keep keys that do not apply to this input out of the table of given data."""
        return set()

    def exactly_one(self, *keys: str) -> str:
        given = [key for key in keys if getattr(self, key) is not None]
        if len(given) != 1:
            which = "лише один" if given else "один"
            raise CalculationError(f"задайте {which} із ключів: {', '.join(keys)}", given[-1] if given else ())
        return given[0]

    def filled(self, path: KeyPath = ()) -> Iterator[Filled]:
        """Every key that applies and has a value, at any depth, in the order of declaration."""
        unused = self.unused()
        for key, spec in self.specs().items():
            if (value := getattr(self, key)) is None or key in unused:
                continue
            if spec.kind == "group":
                yield from value.filled((*path, key))
            elif spec.kind == "rows":
                for index, row in enumerate(value):
                    yield from row.filled((*path, key, index))
            else:
                yield Filled((*path, key), spec, value)

    @model_validator(mode="before")
    @classmethod
    def _as_typed(cls, raw: Any) -> Any:
        if cls.shorthand and isinstance(raw, str):
            return {cls.shorthand: raw}
        if not isinstance(raw, dict):
            return raw
        return {key: value for key, value in raw.items() if not cls._is_left_open(key, value)}

    @classmethod
    def _is_left_open(cls, key: str, value: object) -> bool:
        spec = cls.specs().get(key)
        return spec is not None and (value is None or (spec.auto and isinstance(value, str) and value.lower() in AUTO))

    @model_validator(mode="after")
    def _verified(self) -> "Inputs":
        self.verify()
        return self


class ClosingKeys(Inputs):
    """Inherited keys are listed first as a rule. Those of a direct subclass of this follow the element's own."""

    @classmethod
    @cache
    def specs(cls) -> dict[str, Spec]:
        shared = {key for keys in ClosingKeys.__subclasses__() if issubclass(cls, keys) for key in keys.model_fields}
        return dict(sorted(super().specs().items(), key=lambda item: item[0] in shared))


@cache
def _specs(model: type[Inputs]) -> dict[str, Spec]:
    return {key: item for key, field in model.model_fields.items() for item in field.metadata if isinstance(item, Spec)}


def group(label: str, model: type[Inputs], *, default: Any = REQUIRED, auto: bool = False) -> Any:
    """A nested mapping. The field's annotation must be `model`, or `model | None`."""
    return Spec("group", label, default, model=model, auto=auto).as_field()


def rows(label: str, model: type[Inputs], *, default: Any = REQUIRED) -> Any:
    """A list of mappings, annotated `list[model]`. The element presents them itself, usually as a table."""
    return Spec("rows", label, default, model=model, listed=False).as_field()
