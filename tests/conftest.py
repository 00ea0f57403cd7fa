import os
import shutil
import subprocess

import pytest
from hypothesis import HealthCheck, settings

pytest.register_assert_rewrite("tests.support")

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


def pytest_addoption(parser):
    parser.addoption(
        "--checks-of", action="append", help="require the checks under this path of calcdoc/structures to fail"
    )


def pytest_configure(config):
    from tests.support.failing_checks import Plugin

    config.pluginmanager.register(Plugin())


@pytest.fixture(scope="session")
def program():
    """Find one of some outside programs, or skip the test."""

    def find(*names):
        return next(filter(None, map(shutil.which, names)), None) or pytest.skip(f"{names[0]} is not installed")

    return find


@pytest.fixture(scope="session")
def browser(program):
    from playwright.sync_api import sync_playwright

    executable = program("chromium", "chromium-browser", "google-chrome")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=executable)


@pytest.fixture
def command(tmp_path, monkeypatch, capsys):
    """Run calcdoc in an empty folder, giving its status and all that it printed."""
    from calcdoc.cli.main import main

    monkeypatch.chdir(tmp_path)

    def run(*arguments):
        status = main(list(map(str, arguments)))
        return status, "".join(capsys.readouterr()).replace("\u00a0", " ")

    return run


@pytest.fixture
def office(program, tmp_path, tmp_path_factory):
    """Have LibreOffice convert a Word file, and give the result's path."""
    profile = f"-env:UserInstallation={(tmp_path_factory.getbasetemp() / 'office').as_uri()}"

    def convert(docx, format):
        (tmp_path / "note.docx").write_bytes(docx)
        command = [program("soffice", "libreoffice"), profile, "--headless", "--convert-to", format, "note.docx"]
        subprocess.run(command, cwd=tmp_path, capture_output=True, check=True)
        return tmp_path / f"note.{format}"

    return convert


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport():
    report = yield
    if report.skipped and os.environ.get("CALCDOC_NO_SKIP"):
        report.outcome, report.longrepr = "failed", f"no test may be skipped here: {report.longrepr}"
    return report
