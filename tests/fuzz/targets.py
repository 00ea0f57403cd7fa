"""Our parsers, which may refuse a text with one of our errors and may never raise anything else.

For a coverage-guided run: `python -m tests.fuzz.targets -max_total_time=300`, with the `fuzz` extra installed.
"""

import sys
from contextlib import suppress


def quantity(text):
    from calcdoc.formula.quantities import parse_quantity

    read = parse_quantity(text)
    # What we print must read back as the same quantity.
    assert parse_quantity(str(read)).converted(read.unit.name).number == read.number


def formula(text):
    from tests.support.notes import sheet

    result = sheet("a = 2 м", "b_1,c = 3", f"x = {text}", {"check": f"x <= 2*({text})"})
    assert result.markdown and result.data


def condition(text):
    from tests.support.notes import sheet

    assert sheet("a = 2 м", "b_1,c = 3", {"check": text}).markdown


def prose(text):
    from tests.support.notes import sheet

    assert sheet({"text": f"а {text}"}, {"heading": f"а {text}"}).text("html")


def name(text):
    from calcdoc.errors import CalcdocError
    from calcdoc.structures.concrete.catalogue.concrete import find_concrete
    from calcdoc.structures.concrete.keys.materials import parse_bars
    from calcdoc.structures.loads.catalogue.cities import find_city
    from calcdoc.structures.steel.catalogue.profiles import find_profile

    for find in (parse_bars, find_concrete, find_city, find_profile):
        with suppress(CalcdocError):
            assert str(find(str(found := find(text)))) == str(found)


def input_file(text):
    from tests.support.notes import run

    assert run(f"element: steel/beam-check\n{text}").markdown


TARGETS = (quantity, formula, condition, prose, name, input_file)
SIGNS = "0 1 2 9 10 0,5 1.5 1e99 e - − + * · / ^ ** ² ⁻¹ ( ) | √ ; , . = <= > -> $ ' ° % _ : [ ] { } & # \\ @"
WORDS = "a b_1,c pi м мм кН МПа кг с рад sin( tg( max( sqrt( ceil( ln( exp( root( L Б1 Ø x №"
PIECES = [*SIGNS.split(), *WORDS.split(), "span: ", "steel: ", "section: ", "\n", "  ", " ", "\u00a0"]


def attempt(target, text):
    """Whether the text was accepted."""
    from calcdoc.errors import CalcdocError

    try:
        target(text)
    except CalcdocError:
        return False
    return True


def from_bytes(data):
    """The first byte picks the parser. Each later one is a character or, above 127, a whole piece of syntax."""
    if data:
        text = "".join(chr(byte) if byte < 128 else PIECES[(byte - 128) % len(PIECES)] for byte in data[1:])
        attempt(TARGETS[data[0] % len(TARGETS)], text)


if __name__ == "__main__":
    import atheris

    with atheris.instrument_imports(include=["calcdoc"]):
        for each in TARGETS:
            attempt(each, "1")
    atheris.Setup(sys.argv, from_bytes)
    atheris.Fuzz()
