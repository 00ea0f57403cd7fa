"""calcdoc batch"""

import argparse
import sys
from collections import Counter
from pathlib import Path

from calcdoc.cli.build import add_output_options
from calcdoc.cli.console import BAD_INPUT, DONE
from calcdoc.errors import CalcdocError
from calcdoc.reading.loading import read_source

HELP = "скласти записки за таблицею варіантів і ключ відповідей"


def _positive(typed: str) -> int:
    if not typed.isdecimal() or not int(typed):
        raise argparse.ArgumentTypeError("потрібне ціле число, більше за нуль")
    return int(typed)


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("input", type=Path, metavar="ФАЙЛ", help="вхідний файл зі спільними для варіантів даними")
    parser.add_argument("table", type=Path, metavar="ТАБЛИЦЯ", help="варіанти у файлі CSV або XLSX")
    add_output_options(parser)
    parser.add_argument(
        "--jobs", type=_positive, metavar="N", help="скільки процесів запускати (типово за числом ядер)"
    )


def run(arguments: argparse.Namespace) -> int:
    from tqdm import tqdm

    from calcdoc.reading.variants import read_variants
    from calcdoc.render.saving import save
    from calcdoc.review.batch import Order, answer_key, build_variants
    from calcdoc.review.spreadsheets import to_csv, to_xlsx

    variants = read_variants(read_source(arguments.input), arguments.table)
    order = Order(
        arguments.input.stem, arguments.output, tuple(arguments.format), arguments.engine, arguments.templates
    )
    writers = {f"{order.stem}-answers.xlsx": to_xlsx, f"{order.stem}-answers.csv": to_csv}
    if any((order.folder / name).resolve() == arguments.table.resolve() for name in writers):
        raise CalcdocError(
            f"{arguments.table}: ключ відповідей затер би цю таблицю; задайте іншу теку параметром --output"
        )
    outcomes, total = [], len(variants.table.rows)
    bar = "Варіанти: {n_fmt} з {total_fmt} |{bar}| залишилося {remaining}"
    pause = 0.1 if sys.stderr.isatty() else 10
    for outcome in tqdm(
        build_variants(variants, order, arguments.jobs), total=total, bar_format=bar, mininterval=pause
    ):
        outcomes.append(outcome)
        for message in [*outcome.errors, *(f"Попередження: {warning}" for warning in outcome.warnings)]:
            tqdm.write(message, sys.stderr)
    key = answer_key(outcomes)
    save(order.folder, {name: write(key) for name, write in writers.items()})
    counts = Counter(outcome.verdict for outcome in outcomes)
    print(f"Складено записок: {total - counts['']} з {total}; із невиконаними умовами: {counts['fail']}.")
    if by_code := sum(outcome.verdict != "fail" and outcome.code_verdict == "fail" for outcome in outcomes):
        print(f"Варіантів, у яких умови не виконуються лише за нормами: {by_code}.")
    print(f"Ключ відповідей: {', '.join(str(order.folder / name) for name in writers)}")
    return BAD_INPUT if counts[""] else DONE
