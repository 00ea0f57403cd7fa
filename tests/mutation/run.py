"""`make mutate`: makes seeded edits one at a time in a copy of the project, and counts those that a test catches.

Only the tests of clauses, elements and projects take part, so no snapshot catches anything. Of those, an edit meets
the files that run its function, the nearest first.
"""

import argparse
import json
import os
import queue
import shutil
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from tests.mutation.edits import edits_of

ROOT = Path(__file__).parents[2]
SOURCES = ("calcdoc/structures", "calcdoc/mechanics")
SUITES = ("tests/clauses", "tests/elements", "tests/projects")
COPIED = ("calcdoc", "docs/generators", "inputs", "tables", "templates", "tests")
PYTEST = [sys.executable, "-B", "-m", "pytest", "-q", "-p", "no:cacheprovider", "-p", "no:xdist"]
TARGET = 0.9
SECONDS_TO_HANG = 600


def sample(seed, count, prefixes):
    paths = (path for folder in SOURCES for path in sorted((ROOT / folder).rglob("*.py")))
    files = [name for path in paths if "/sheet/" not in (name := path.relative_to(ROOT).as_posix())]
    edits = [edit for file in files for edit in edits_of(file, (ROOT / file).read_text("utf-8"))]
    edits = [edit for edit in edits if not prefixes or any(prefix in edit.file for prefix in prefixes)]
    return sorted(edits, key=lambda edit: edit.rank(seed))[:count], len(edits)


def copy_project(folder):
    for name in COPIED:
        shutil.copytree(ROOT / name, folder / name, ignore=shutil.ignore_patterns("__pycache__"))
    shutil.copy(ROOT / "pyproject.toml", folder)
    subprocess.run([sys.executable, "-m", "compileall", "-q", "calcdoc"], cwd=folder, check=True)
    return folder


def survey(folders, suites):
    """For each source file, the test files that record something through it. The suite must pass unedited."""
    files = sorted(path.relative_to(ROOT).as_posix() for suite in suites for path in _test_files(ROOT / suite))

    def part(index):
        folder = folders[index]
        done = subprocess.run(
            [*PYTEST, "-p", "tests.mutation.survey", *files[index :: len(folders)]], cwd=folder, capture_output=True
        )
        if done.returncode:
            sys.exit((done.stdout + done.stderr).decode()[-3000:])
        return json.loads((folder / "survey.json").read_text("utf-8"))

    with ThreadPoolExecutor(len(folders)) as pool:
        return {
            test: used for found in pool.map(part, range(min(len(folders), len(files)))) for test, used in found.items()
        }


def _test_files(path):
    return [path] if path.is_file() else path.rglob("test_*.py")


def is_caught(edit, folder, uses):
    tests = [test for test, used in uses.items() if f"{edit.file}:{edit.function}" in used]
    words = {word for part in Path(edit.file).with_suffix("").parts[2:] for word in (part, f"test_{part}")}
    tests.sort(key=lambda test: (-len(words & set(Path(test.partition("::")[0]).with_suffix("").parts)), test))
    if not tests:
        return False
    path = folder / edit.file
    source, stat = path.read_text("utf-8"), path.stat()
    path.write_text(edit.applied_to(source), "utf-8")
    try:
        done = subprocess.run([*PYTEST, "-x", *tests], cwd=folder, capture_output=True, timeout=SECONDS_TO_HANG)
    except subprocess.TimeoutExpired:
        return True
    finally:
        path.write_text(source, "utf-8")
        os.utime(path, ns=(stat.st_atime_ns, stat.st_mtime_ns))
    if done.returncode not in (0, 1):
        raise RuntimeError(f"{edit}: {done.stdout.decode()[-1000:]}")
    return bool(done.returncode)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--count", type=int, default=100)
    parser.add_argument("--jobs", type=int, default=os.cpu_count())
    parser.add_argument("--only", nargs="*", default=[], help="edit only the files whose paths hold one of these")
    parser.add_argument("--tests", nargs="*", default=SUITES)
    parser.add_argument("--list", action="store_true", help="print the sample and run nothing")
    arguments = parser.parse_args()
    edits, possible = sample(arguments.seed, arguments.count, arguments.only)
    if arguments.list:
        print(*edits, sep="\n")
        return 0
    with tempfile.TemporaryDirectory() as scratch:
        folders = [copy_project(Path(scratch, str(index))) for index in range(arguments.jobs)]
        uses, free = survey(folders, arguments.tests), queue.SimpleQueue()
        for folder in folders:
            free.put(folder)

        def attempt(edit):
            folder = free.get()
            if not (caught := is_caught(edit, folder, uses)):
                print(f"survived: {edit}", flush=True)
            free.put(folder)
            return caught

        with ThreadPoolExecutor(arguments.jobs) as pool:
            caught = sum(pool.map(attempt, edits))
    print(f"{caught} of {len(edits)} edits caught (seed {arguments.seed}, out of {possible} possible)")
    return int(caught < TARGET * len(edits))


if __name__ == "__main__":
    sys.exit(main())
