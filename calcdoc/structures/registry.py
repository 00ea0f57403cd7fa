"""Finding an element by its id, importing no other."""

from collections.abc import Iterator
from functools import cache
from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING

from calcdoc.errors import CalculationError
from calcdoc.spelling import hint
from calcdoc.structures.element import Element

if TYPE_CHECKING:
    from importlib.metadata import EntryPoint

ENTRY_POINT_GROUP = "calcdoc.elements"


def _elements_in(folder: Path, family: str) -> Iterator[tuple[str, Path]]:
    """An element is a module, or a package with `element.py`. Any other package is a family with its own prefix."""
    for path in folder.iterdir():
        module = path / "element.py" if path.is_dir() else path
        if module.suffix == ".py" and module.stem != "__init__" and module.exists():
            yield f"{family}/{path.stem.replace('_', '-')}", module
        elif (path / "__init__.py").exists():
            yield from _elements_in(path, path.name)


@cache
def _built_in() -> dict[str, str]:
    root = Path(__file__).parent
    found = sorted(item for folder in root.glob("*/elements") for item in _elements_in(folder, folder.parent.name))
    paths = dict(found) | {"sheet": root / "sheet" / "element.py"}
    return {
        id: ".".join(("calcdoc.structures", *path.relative_to(root).with_suffix("").parts))
        for id, path in paths.items()
    }


def _installed() -> dict[str, "EntryPoint"]:
    from importlib.metadata import entry_points

    return {point.name: point for point in entry_points(group=ENTRY_POINT_GROUP)}


def element_ids() -> list[str]:
    return list(dict.fromkeys([*_built_in(), *sorted(_installed())]))


def find_element(id: str) -> type[Element]:
    if module := _built_in().get(id):
        members = vars(import_module(module)).values()
        (element,) = (m for m in members if isinstance(m, type) and issubclass(m, Element) and m.__module__ == module)
        return element
    if point := _installed().get(id):
        try:
            loaded = point.load()
        except (ImportError, AttributeError) as error:
            raise CalculationError(f"не вдається завантажити елемент «{id}» з {point.value}: {error}") from None
        if isinstance(loaded, type) and issubclass(loaded, Element):
            return loaded
        raise CalculationError(f"{point.value} не є підкласом calcdoc.Element")
    same_name = [known for known in element_ids() if known.endswith(f"/{id}")]
    advice = hint(same_name[0] if same_name else id, element_ids())
    raise CalculationError(f"невідомий елемент «{id}»{advice}; перелік дає команда calcdoc list")
