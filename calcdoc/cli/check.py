"""calcdoc check"""

import argparse
from pathlib import Path

from calcdoc.cli.console import BAD_INPUT, DONE, NOT_SATISFIED, complain, print_table
from calcdoc.cli.inputs import add_inputs, calculated, input_paths
from calcdoc.errors import CalcdocError

HELP = "показати таблицю перевірок, нічого не записуючи"


def configure(parser: argparse.ArgumentParser) -> None:
    add_inputs(parser)


def run(arguments: argparse.Namespace) -> int:
    return max([_check(path) for path in input_paths(arguments)])


def _check(path: Path) -> int:
    from calcdoc.render.conclusions import CHECK_COLUMNS, by_manual, check_cells, failure_lines, shown_checks
    from calcdoc.render.prose import as_text

    try:
        record = calculated(path)
    except CalcdocError as error:
        complain(error)
        return BAD_INPUT
    for part in record.parts:
        print(f"{path}: {as_text(part.title)}")
        if checks := shown_checks(part):
            print_table([CHECK_COLUMNS, *([as_text(cell) for cell in check_cells(check)] for check in checks)])
        print()
    summary = {"pass": ["усі перевірені умови виконуються"], "none": ["перевірок немає"], "fail": []}[record.verdict]
    if record.verdict != record.code_verdict:
        summary = list(map(by_manual, summary))
    for line in [*summary, *failure_lines(record)]:
        print(f"{path}: {line}")
    return NOT_SATISFIED if record.verdict == "fail" else DONE
