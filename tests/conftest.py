import os

import pytest
from click.testing import CliRunner

from zeichnung.cli import cli


@pytest.fixture
def run(tmp_path, monkeypatch):
    """Runs the command line in an empty folder. A traceback fails the test."""
    monkeypatch.chdir(tmp_path)

    def invoke(*words):
        return CliRunner().invoke(cli, [str(word) for word in words], catch_exceptions=False)

    return invoke


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport(item, call):
    """Where every outside program is meant to be installed, a skipped test is a failure."""
    report = yield
    if report.skipped and os.environ.get("ZEICHNUNG_NO_SKIPS"):
        report.outcome, report.longrepr = (
            "failed",
            f"skipped, but ZEICHNUNG_NO_SKIPS is set: {report.longrepr}",
        )
    return report
