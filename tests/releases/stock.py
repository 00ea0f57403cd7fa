"""Taking stock of every name that users may rely on.

`python -m tests.releases.stock FOLDER` writes `names.json` for the inputs in `FOLDER/inputs`. Run it once, on the
commit that is released.
"""

import argparse
import dataclasses
import json
import sys
from pathlib import Path

from calcdoc.cli.main import _parser
from calcdoc.reading.options import Options
from calcdoc.reading.yaml_source import parse_yaml
from calcdoc.render import document, html, latex, markdown, typst_source
from calcdoc.structures.registry import element_ids, find_element
from calcdoc.web.app import create_app
from tests.support.notes import run

BY_CODE = ", by code"


def keys(specs, prefix=""):
    """Keys at any depth, and `key=word` for each word that a choice takes."""
    for key, spec in specs.items():
        yield prefix + key
        if spec.kind == "choice":
            yield from (f"{prefix}{key}={word}" for word in spec.choices())
        yield from keys(spec.nested(), f"{prefix}{key}.")


def fields(data, prefix=""):
    if isinstance(data, list):
        return {field for item in data for field in fields(item, prefix)}
    items = data.items() if isinstance(data, dict) else ()
    return {field for key, item in items for field in (prefix + key, *fields(item, f"{prefix}{key}."))}


def ids(record):
    """The sides of a check are left out: they come and go with it."""
    steps = [step for step in record["steps"] if step["kind"] not in ("side", "utilisation")]
    groups = {"steps": steps, **{group: record[group] for group in ("givens", "checks", "adopted")}}
    return {group: [entry["id"] for entry in entries] for group, entries in groups.items()}


def flags():
    (commands,) = (action for action in _parser()._actions if isinstance(action, argparse._SubParsersAction))
    yield from (flag for action in _parser()._actions for flag in action.option_strings)
    for name, command in commands.choices.items():
        for action in command._actions:
            for flag in action.option_strings or [action.dest]:
                yield f"{name} {flag}"
                yield from (f"{name} {flag}={word}" for word in action.choices or ())


def routes():
    for rule in create_app(8642).url_map.iter_rules():
        yield from (f"{method} {rule.rule}" for method in sorted(rule.methods - {"HEAD", "OPTIONS"}))


def template_variables():
    for name, kind in vars(document).items():
        if dataclasses.is_dataclass(kind) and kind.__module__ == document.__name__:
            members = {*dir(kind), *(field.name for field in dataclasses.fields(kind))}
            yield from (f"{name}.{member}" for member in sorted(members) if not member.startswith("_"))
    for format in (html, latex, markdown, typst_source):
        yield from (f"{format._TEMPLATES._main} | {name}" for name in format._TEMPLATES._filters)


def surface():
    return {
        "flags": list(flags()),
        "routes": list(routes()),
        "template variables": list(template_variables()),
        "options": list(keys(Options.specs())),
        **{f"keys of {id}": list(keys(find_element(id).specs())) for id in element_ids()},
    }


def calculated(release, case, changes=None):
    """`changes` sets keys; in a project each is `element.key`."""
    name = case.removesuffix(BY_CODE)
    data = parse_yaml((release / "inputs" / f"{name}.yaml").read_text("utf-8"), name).data
    for key, value in (changes or {}).items():
        part, _, own = key.rpartition(".")
        (data["elements"][part] if part else data)[own] = value
    return run(data | ({"method": "code"} if name != case else {}))


def cases(release):
    """Each input as it is, and by the code, which records steps of its own."""
    folder = release / "inputs"
    for path in sorted(folder.rglob("*.yaml")):
        yield (name := path.relative_to(folder).with_suffix("").as_posix())
        if "\nmethod:" not in path.read_text("utf-8"):
            yield name + BY_CODE


if __name__ == "__main__":
    release = Path(sys.argv[1])
    records = {case: json.loads(calculated(release, case).file("json")) for case in cases(release)}
    names = {
        "surface": surface(),
        "json fields": sorted(fields(list(records.values()))),
        "ids": {name: ids(record) for name, record in records.items()},
    }
    text = json.dumps(names, ensure_ascii=False, indent=0)
    (release / "names.json").write_text(text.replace('",\n', '", ') + "\n", "utf-8", newline="\n")
