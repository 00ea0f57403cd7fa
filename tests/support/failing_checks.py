"""A pytest plug-in that fails a whole run unless its tests have seen every check fail.

A check is seen when a test asks a `Result` for its failed checks, or for that one. Both count: each line of the
source that records a check, and each id that any test has made it record. `--checks-of PATH` asks the same of a part of
the suite, for the source under that path.
"""

import ast
import re
import sys
from pathlib import Path

import pytest

from calcdoc.note import recorder

STRUCTURES = Path(recorder.__file__).parents[1] / "structures"
DEFAULT_MARKERS = "not sweep"

made, failed = set(), set()
"""Triples of a file, a line and an id."""


def _kind(id):
    """Without its scope, and without the number of a mode, a bar or a section."""
    return re.sub(r"\d+", "N", id.rpartition(".")[2].partition("#")[0])


def _tracing(check):
    def traced(note, *arguments, **keywords):
        holds = check(note, *arguments, **keywords)
        frame = sys._getframe(1)
        while frame.f_code.co_filename == recorder.__file__:
            frame = frame.f_back
        vars(note.part).setdefault("origins", []).append((frame.f_code.co_filename, frame.f_lineno))
        return holds

    return traced


def _origins(record):
    for own in record.parts:
        for part in filter(None, (own, own.code)):
            for check, (file, line) in zip(part.checks, vars(part).get("origins", ()), strict=False):
                if Path(file).is_relative_to(STRUCTURES):
                    place = Path(file).relative_to(STRUCTURES).as_posix(), line, _kind(check.id)
                    yield own.full_id(check.id), check.holds, place


def note_made(record):
    made.update(place for _, _, place in _origins(record))


def note_failed(record, only=None):
    failed.update(place for id, holds, place in _origins(record) if not holds and only in (None, id))


def _calls():
    """Not those of a sheet, whose ids are the user's."""
    for path in sorted(path for path in STRUCTURES.rglob("*.py") if path.parent.name != "sheet"):
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            is_method = isinstance(node, ast.Call) and isinstance(node.func, ast.Attribute)
            if is_method and node.func.attr in ("check", "require") and ast.unparse(node.func.value).endswith("note"):
                yield path.relative_to(STRUCTURES).as_posix(), range(node.lineno, node.end_lineno + 1), node


def never_failed(prefixes=""):
    for file, lines, call in _calls():
        here = {kind for name, line, kind in failed if name == file and line in lines}
        kinds = {kind for name, line, kind in made if name == file and line in lines}
        if file.startswith(prefixes) and (not here or kinds - here):
            yield f"{file}:{lines[0]}: {', '.join(sorted(kinds - here)) or ast.unparse(call.args[0])}"


class Plugin:
    def __init__(self):
        recorder.Recorder.check = _tracing(recorder.Recorder.check)
        self.unseen = []

    @pytest.hookimpl(optionalhook=True)
    def pytest_testnodedown(self, node):
        for name, places in (("made", made), ("failed", failed)):
            places.update(map(tuple, getattr(node, "workeroutput", {}).get(name, ())))

    def pytest_sessionfinish(self, session):
        config, option = session.config, session.config.option
        if hasattr(config, "workeroutput"):
            config.workeroutput.update(made=list(made), failed=list(failed))
            return
        is_narrowed = any(
            getattr(option, name, None) for name in ("keyword", "lf", "collectonly", "ignore", "deselect")
        )
        is_whole = config.args_source.name == "TESTPATHS" and option.markexpr == DEFAULT_MARKERS and not is_narrowed
        if option.checks_of or (is_whole and session.exitstatus == pytest.ExitCode.OK):
            self.unseen = list(never_failed(tuple(option.checks_of or [""])))
        if self.unseen:
            session.exitstatus = pytest.ExitCode.TESTS_FAILED

    def pytest_terminal_summary(self, terminalreporter):
        if self.unseen:
            terminalreporter.section(f"FAILED: {len(self.unseen)} checks that no test has seen fail", red=True)
            terminalreporter.line("\n".join(self.unseen))
