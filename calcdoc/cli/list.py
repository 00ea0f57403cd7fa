"""calcdoc list"""

import argparse

from calcdoc.cli.console import DONE, complain, print_table
from calcdoc.errors import CalcdocError
from calcdoc.structures.registry import element_ids, find_element

HELP = "перелічити всі елементи"


def configure(parser: argparse.ArgumentParser) -> None:
    """The command takes no arguments."""


def run(arguments: argparse.Namespace) -> int:
    rows = []
    for id in element_ids():
        try:
            rows.append((id, find_element(id).title))
        except CalcdocError as error:
            complain(error)
    print_table(rows)
    return DONE
