"""A commented input file for an element: its example, with every key explained."""

import re
from collections.abc import Iterator
from pathlib import Path

from calcdoc.fields.spec import REQUIRED, Spec
from calcdoc.formula.symbols import parse_symbol
from calcdoc.reading.options import Options
from calcdoc.resources import INPUTS
from calcdoc.structures.registry import find_element

_MOST_CHOICES = 12
_TOP_LEVEL_KEY = re.compile(r"^(?=[A-Za-z_]\w*:)", re.MULTILINE)


def example_path(element_id: str) -> Path:
    return INPUTS / f"{find_element(element_id).example or element_id}.yaml"


def starter_file(element_id: str) -> str:
    element, path = find_element(element_id), example_path(element_id)
    example = path.read_text("utf-8") if path.is_file() else ""
    example = re.sub(r"^#.*\n", "", example, flags=re.MULTILINE)
    typed = {block.partition(":")[0]: block.rstrip() for block in _TOP_LEVEL_KEY.split(example)[1:]}
    lines = [
        f"# {element.title}",
        "# Замініть значення своїми. Необов’язкові ключі закоментовано.",
        f"element: {element_id}",
    ]
    for key, spec in (element.specs() | Options.specs()).items():
        lines += ["", *(f"# {line}" for line in _explanation(spec)), typed.get(key) or _left_out(key, spec)]
    return "\n".join(lines) + "\n"


def _explanation(spec: Spec, key: str = "") -> Iterator[str]:
    words = re.sub(r"\$([^$]+)\$", lambda match: str(parse_symbol(match[1])), spec.label)
    if spec.symbol not in ("", key):
        words += f" {parse_symbol(spec.symbol)}"
    if spec.unit:
        words += f", {spec.unit}"
    if spec.choices and len(choices := spec.choices()) <= _MOST_CHOICES:
        words += f": {', '.join(choices)}"
    yield (f"{key} – " if key else "") + words + "; якщо не задати, програма підбере" * spec.auto
    for nested_key, nested in spec.nested().items():
        yield from (f"  {line}" for line in _explanation(nested, nested_key))


def _left_out(key: str, spec: Spec) -> str:
    if spec.default is REQUIRED:
        sample = spec.choices()[0] if spec.choices else f"{spec.usual[0] if spec.usual else 1:g} {spec.unit}"
        return f"{key}: {sample}".rstrip()
    default = "auto" if spec.auto else spec.default or ""
    return f"# {key}: {'[' + ', '.join(default) + ']' if isinstance(default, list) else default}".rstrip()
