"""What is known about an input key."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any, Literal, Protocol

from pydantic import Field, GetCoreSchemaHandler
from pydantic_core import CoreSchema, core_schema

from calcdoc.formula import Basis

Kind = Literal["quantity", "quantities", "count", "choice", "flag", "text", "name", "group", "rows"]

REQUIRED: Any = ...
AUTO = ("auto", "авто", "підібрати")


class Model(Protocol):
    """A class of nested keys."""

    shorthand: str

    def specs(self) -> "dict[str, Spec]": ...


@dataclass(frozen=True)
class Spec:
    """`default` is written as in an input file. `auto` marks a key that the element selects when it is left out."""

    kind: Kind
    label: str
    default: Any = REQUIRED
    parse: Callable[[Any], Any] | None = None
    symbol: str = ""
    unit: str = ""
    usual: tuple[float, float] | None = None
    choices: Callable[[], Sequence[str]] | None = None
    describe: Callable[[Any], str] = str
    model: Model | None = None
    auto: bool = False
    listed: bool = True
    basis: Basis | None = None

    def nested(self) -> "dict[str, Spec]":
        return self.model.specs() if self.model else {}

    def as_field(self) -> Any:
        field = Field(self.default, title=self.label, validate_default=True)
        field.metadata.append(self)
        return field

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> CoreSchema:
        if (parse := self.parse) is None:
            return handler(source)

        def validate(raw: Any) -> Any:
            return None if raw is None else parse(raw)

        typed = core_schema.str_schema()
        schema = core_schema.list_schema(typed) if self.kind == "quantities" else typed
        return core_schema.no_info_plain_validator_function(validate, json_schema_input_schema=schema)
