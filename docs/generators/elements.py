"""A page for each element: its method, keys, checks, what it leaves unchecked, and its example notes."""

import inspect
import shutil
from collections.abc import Iterator
from pathlib import Path

import calcdoc
from calcdoc.fields.spec import REQUIRED, Spec
from calcdoc.formula import amount
from calcdoc.note.record import Record
from calcdoc.reading.starter import example_path
from calcdoc.render.formats import render
from calcdoc.render.prose import as_text
from calcdoc.resources import INPUTS
from calcdoc.structures.registry import element_ids, find_element
from generators.markup import joined, table, words

_MOST_CHOICES = 14


def write_pages(folder: Path, notes_folder: Path) -> None:
    for stale in (folder, notes_folder):
        shutil.rmtree(stale, ignore_errors=True)
        stale.mkdir(parents=True)
    records = {_name(path): calcdoc.calculate(calcdoc.load(path)) for path in sorted(INPUTS.rglob("*.yaml"))}
    for name, record in records.items():
        (notes_folder / f"{_flat(name)}.html").write_bytes(render(record, "html")["note.html"])
    for id in element_ids():
        (folder / f"{_flat(id)}.md").write_text(_page(id, records), "utf-8")
    (folder / "index.md").write_text(_index(records), "utf-8")


def _name(path: Path) -> str:
    return path.relative_to(INPUTS).with_suffix("").as_posix()


def _flat(name: str) -> str:
    return name.replace("/", "-")


def _note_link(name: str, record: Record) -> str:
    return f'- <a href="../notes/{_flat(name)}.html">{words(as_text(record.title))}</a> from `inputs/{name}.yaml`'


def _index(records: dict[str, Record]) -> str:
    rows = [(f"[`{id}`]({_flat(id)}.md)", words(find_element(id).title)) for id in element_ids()]
    return joined([
        "# Elements",
        table(("Element", "Title"), rows),
        "## Whole courseworks",
        "\n".join(_note_link(name, record) for name, record in records.items() if record.is_project),
        "\n".join(["```{toctree}", ":hidden:", *map(_flat, element_ids()), "```"]),
    ])  # fmt: skip


def _key_rows(specs: dict[str, Spec], prefix: str = "") -> Iterator[tuple[str, ...]]:
    for key, spec in specs.items():
        choices = spec.choices() if spec.choices else ()
        if spec.usual:
            values = f"usually {amount(spec.usual[0])} to {amount(spec.usual[1], spec.unit)}"
        else:
            values = "; ".join(choices[:_MOST_CHOICES]) + " …" * (len(choices) > _MOST_CHOICES) or spec.unit
        kind = {"rows": "a list", "quantities": "a list", "flag": "true or false"}.get(spec.kind, "")
        default = "; ".join(map(str, spec.default)) if isinstance(spec.default, list) else spec.default
        absent = (
            "selected" if spec.auto else "required" if default is REQUIRED else words(str(default or "")) or "optional"
        )
        yield f"`{prefix}{key}`", words(as_text(spec.label)), words(", ".join(filter(None, (kind, values)))), absent
        yield from _key_rows(spec.nested(), f"{prefix}{key}{'[n]' if spec.kind == 'rows' else ''}.")


def _page(id: str, records: dict[str, Record]) -> str:
    element = find_element(id)
    examples = {name: r for name, r in records.items() if not r.is_project and r.parts[0].element == id}
    parts = [record.parts[0] for record in examples.values()]
    checks = {check.id: check.name for part in parts for check in part.checks}
    unchecked = dict.fromkeys(condition for part in parts for condition in part.unchecked)
    return joined([
        f"# {id}",
        f"**{words(element.title)}**",
        inspect.cleandoc(element.__doc__ or ""),
        "## Keys",
        table(("Key", "Meaning", "Values", "If left out"), _key_rows(element.specs())),
        "## Checks in the examples" * bool(checks),
        table(("Id", "Check"), [(f"`{key}`", words(as_text(name))) for key, name in checks.items()]) * bool(checks),
        "## Left unchecked in the examples\n\nУ розрахунку не перевірено:" * bool(unchecked),
        "\n".join(f"- {words(as_text(condition))}" for condition in unchecked),
        "## Example",
        f"```text\n{example_path(id).read_text('utf-8')}```",
        "\n".join(_note_link(name, record) for name, record in examples.items()),
    ])  # fmt: skip
