"""Checking data against an input model, with pydantic's errors put into Ukrainian."""

from collections.abc import Iterator, Mapping
from typing import Any, TypeVar

from pydantic import ValidationError

from calcdoc.errors import CalculationError, KeyPath
from calcdoc.fields import Inputs
from calcdoc.fields.spec import Model, Spec
from calcdoc.formula import Value, amount
from calcdoc.note.markup import lower_first
from calcdoc.spelling import nearest

Data = TypeVar("Data", bound=Inputs)
Fault = tuple[KeyPath, str]


def validate(model: type[Data], data: Any, other_keys: tuple[str, ...] = ()) -> tuple[Data | None, list[Fault]]:
    """`other_keys` are legal beside the model's own, and are offered for a misspelt one."""
    try:
        return model.model_validate(data), []
    except ValidationError as failure:
        errors = failure.errors(include_url=False)
    faults, misspelt = [], set()
    for error in errors:
        path = error["loc"]
        if error["type"] == "extra_forbidden":
            known = [*_model_at(model, path[:-1]).specs(), *(other_keys if len(path) == 1 else ())]
            close = nearest(str(path[-1]), known)
            misspelt |= {(*path[:-1], key) for key in close}
            advice = f"можливо, ви мали на увазі «{close[0]}»" if close else f"можливі ключі: {', '.join(known)}"
            faults.append((path, f"невідомий ключ; {advice}"))
    faults += [
        _fault(model, error)
        for error in errors
        if error["type"] != "extra_forbidden" and not (error["type"] == "missing" and error["loc"] in misspelt)
    ]
    return None, faults


def _model_at(model: Model, path: KeyPath) -> Model:
    for key in path:
        if isinstance(key, str):
            nested = model.specs()[key].model
            assert nested is not None
            model = nested
    return model


def _fault(model: type[Inputs], error: Mapping[str, Any]) -> Fault:
    path: KeyPath = error["loc"]
    cause = error.get("ctx", {}).get("error")
    if isinstance(cause, CalculationError):
        return (*path, *cause.key), str(cause)
    if error["type"] == "missing":
        spec = _model_at(model, path[:-1]).specs()[str(path[-1])]
        return path, f"не задано обов’язковий ключ – {lower_first(spec.label)}{_how_to_write(spec)}"
    if error["type"] == "list_type":
        return path, "тут потрібен список: кожен пункт з нового рядка, після дефіса й пробілу"
    if error["type"] == "model_type":
        return path, f"тут потрібні вкладені ключі: {', '.join(_model_at(model, path).specs())}"
    return path, f"значення не підходить: {cause or error['msg']}"


def _how_to_write(spec: Spec) -> str:
    if spec.unit:
        return f" (число з одиницею виміру, наприклад {spec.unit})"
    return f" (наприклад, {spec.choices()[0]})" if spec.choices else ""


def implausible(inputs: Inputs) -> Iterator[Fault]:
    """Legal values that are more likely a slip of a unit or a digit."""
    for path, spec, filled in inputs.filled():
        for value in filled if isinstance(filled, list) else [filled]:
            if spec.usual and isinstance(value, Value) and not spec.usual[0] <= value.to(spec.unit) <= spec.usual[1]:
                low, high = (amount(bound, spec.unit) for bound in spec.usual)
                yield path, f"значення {value} незвичне (зазвичай від {low} до {high}); перевірте число й одиницю"
