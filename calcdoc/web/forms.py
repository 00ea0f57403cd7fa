"""The description of a form, generated from the input models."""

from typing import Any

from calcdoc.errors import CalcdocError
from calcdoc.fields.spec import REQUIRED, Spec
from calcdoc.reading.options import Options
from calcdoc.render.html import inline_html
from calcdoc.render.prose import as_text, parse_inline
from calcdoc.structures.registry import find_element

Json = dict[str, Any]


def _field(key: str, spec: Spec) -> Json:
    choices = spec.choices() if spec.choices else ()
    return {
        "key": key,
        "kind": spec.kind,
        "label": as_text(spec.label),
        "symbol": inline_html(parse_inline(f"${spec.symbol}$")) if spec.symbol else "",
        "unit": spec.unit,
        "required": spec.default is REQUIRED,
        "default": None if spec.default is REQUIRED else spec.default,
        "auto": spec.auto,
        "choices": [[choice, as_text(spec.describe(choice))] for choice in choices],
        "shorthand": spec.model.shorthand if spec.model else "",
        "fields": _fields(spec.nested()),
    }


def _fields(specs: dict[str, Spec]) -> list[Json]:
    return [_field(key, spec) for key, spec in specs.items()]


def describe_form(data: Json) -> Json:
    """A section for each element of the input. An element that is not known gets none, and shows as an error."""
    elements = data.get("elements")
    places = {("elements", name): own for name, own in elements.items()} if isinstance(elements, dict) else {(): data}
    sections = []
    for path, own in places.items():
        try:
            element = find_element(str(own.get("element") if isinstance(own, dict) else None).strip())
        except CalcdocError:
            continue
        sections.append({"path": path, "title": element.title, "fields": _fields(element.specs())})
    return {"sections": sections, "options": _fields(Options.specs())}
