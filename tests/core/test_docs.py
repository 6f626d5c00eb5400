"""The manual: its commands run, its links lead somewhere, and its generated pages are current."""

import os
import re
import runpy
import shlex
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
# These set up the very installation that this test runs in, or would start the tests again.
SETUP = re.compile(r"^.*(pip install|-m venv|/activate|pytest).*$", re.MULTILINE)
# All that most pages ask of a shell: to write a file, and to split a command into words.
PLAIN = re.compile(r"cat > (\S+) <<END\n([^$`\\]*?)^END$|^zeichnung ([^\n$`\\|&;<>*?~(){}]*)$", re.MULTILINE)


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", page.read_text("utf-8"), re.MULTILINE | re.DOTALL)


@pytest.mark.skipif(os.name == "nt", reason="the manual's commands are written for a POSIX shell")
@pytest.mark.parametrize("page", [page for page in PAGES if blocks(page, "sh")], ids=lambda page: page.name)
def test_the_commands_of_a_page_run_in_order(page, tmp_path, run):
    script = "\n".join(blocks(page, "sh"))
    # The README's first command installs and then draws.
    script = SETUP.sub(lambda line: line[0].rpartition("&& ")[2] if "&& zeichnung" in line[0] else "", script)
    if page.name == "README.md" or PLAIN.sub("", script).strip():
        printed = in_a_shell(script, tmp_path)
    else:
        printed = "".join(in_this_process(run, *step) for step in PLAIN.findall(script))
    assert printed or list(tmp_path.iterdir())


def in_this_process(run, file, text, command):
    """Starting Python anew takes longer than most commands do."""
    if file:
        Path(file).write_text(text, "utf-8")
        return ""
    result = run(*shlex.split(command, comments=True))
    assert result.exit_code == 0, f"{command}: {result.stderr}"
    return result.stdout


def in_a_shell(script, folder):
    start = f'zeichnung() {{ "{sys.executable}" -m zeichnung "$@"; }}\n'
    result = subprocess.run(["bash", "-e", "-c", start + script], cwd=folder, capture_output=True, text=True)
    assert result.returncode == 0, result.stderr
    return result.stdout


def test_the_python_example_runs(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    exec(blocks(ROOT / "docs" / "compatibility.md", "python")[0])
    assert (tmp_path / "sheets" / "lever-sheet.svg").exists()


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    targets = re.findall(r'(?:\]\(|src=")([^)"#:]+)[)"#]', page.read_text("utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []


def test_the_readme_lists_every_page():
    readme = PAGES[0].read_text("utf-8")
    assert [page.name for page in PAGES[1:] if f"(docs/{page.name})" not in readme] == []


def test_generated_pages_are_current():
    for name, page in runpy.run_path(ROOT / "docs" / "generate.py")["PAGES"].items():
        assert (ROOT / "docs" / name).read_text("utf-8") == page(), "run python docs/generate.py"
