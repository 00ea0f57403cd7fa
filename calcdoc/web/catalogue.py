"""What the page offers to start from: every element, and every shipped example and coursework."""

from functools import cache

from calcdoc.errors import CalcdocError
from calcdoc.reading.loading import read_source
from calcdoc.reading.starter import example_path, starter_file
from calcdoc.resources import INPUTS
from calcdoc.structures.registry import element_ids, find_element

_GROUPS = {
    "projects": "Курсові роботи",
    "concrete": "Залізобетон",
    "prestress": "Попередньо напружений залізобетон",
    "steel": "Сталь",
    "timber": "Деревина",
    "loads": "Навантаження",
    "frames": "Рами й арки",
    "dynamics": "Динаміка",
    "seismic": "Сейсміка",
    "sheet": "Власні формули",
}
_OTHER = "Інші елементи"


@cache
def _entries() -> dict[str, tuple[str, str]]:
    """The title and the text of each entry, by id."""
    entries, listed = {}, set()
    for id in element_ids():
        try:
            title, path = find_element(id).title, example_path(id)
        except CalcdocError:
            continue
        entries[id] = title, path.read_text("utf-8") if path.is_file() else starter_file(id)
        listed.add(path)
    for path in sorted(set(INPUTS.rglob("*.yaml")) - listed):
        data = read_source(path).data
        title = data.get("title") or find_element(data["element"]).title
        entries.setdefault(path.relative_to(INPUTS).with_suffix("").as_posix(), (title, path.read_text("utf-8")))
    return entries


def catalogue() -> list[dict[str, str]]:
    order = [*_GROUPS.values(), _OTHER]
    items = [
        {"id": id, "title": title, "group": _GROUPS.get(id.split("/")[0], _OTHER)}
        for id, (title, _) in _entries().items()
    ]
    return sorted(items, key=lambda item: order.index(item["group"]))


def example_text(id: str) -> str:
    """The id is only ever a key here, never a path."""
    if id not in _entries():
        raise CalcdocError("такого прикладу немає в каталозі")
    return _entries()[id][1]
