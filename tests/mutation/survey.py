"""A pytest plug-in that writes `survey.json`: for each test file, the functions that build formulas under it."""

import json
import sys
from collections import defaultdict
from pathlib import Path

import pytest

from calcdoc.formula import tree

_uses = defaultdict(set)
_current = [set()]


def _watching(construct):
    def watched(*arguments):
        frame = sys._getframe(1)
        while "/formula/" in frame.f_code.co_filename.replace("\\", "/"):
            frame = frame.f_back
        _current[0].add(frame.f_code)
        construct(*arguments)

    return watched


for node in (tree.Binary, tree.Call, tree.Comparison):
    node.__init__ = _watching(node.__init__)


@pytest.hookimpl(tryfirst=True)
def pytest_runtest_setup(item):
    from tests.support import notes

    file = item.nodeid.partition("::")[0]
    if file not in _uses:
        notes.forget_examples()
    _current[0] = _uses[file]


def _name(code):
    outermost = code.co_qualname.partition(".<locals>")[0].rpartition(".")[2]
    return f"{Path(code.co_filename).relative_to(Path.cwd()).as_posix()}:{outermost}"


def pytest_sessionfinish():
    ours = {
        test: [code for code in used if Path(code.co_filename).is_relative_to(Path.cwd())]
        for test, used in _uses.items()
    }
    Path("survey.json").write_text(
        json.dumps({test: sorted(set(map(_name, used))) for test, used in ours.items()}), "utf-8"
    )
