"""The manual's links reach their headings, and its key reference leaves nothing out."""

import re
from pathlib import Path

import pytest

from zeichnung import mechanisms

ROOT = Path(__file__).parents[2]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def anchors(page):
    headings = re.findall(r"^#+ (.+)$", page.read_text("utf-8"), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def test_links_reach_their_headings():
    broken = [
        f"{page.name}: {file}#{anchor}"
        for page in PAGES
        for file, anchor in re.findall(r"\]\(([^)#:]*)#([^)]+)\)", page.read_text("utf-8"))
        if anchor not in anchors(page.parent / file if file else page)
    ]
    assert broken == []


def rows_for(kind):
    """Name, meaning and allowed values, as a reader finds them in the sections that cover this kind."""
    for section in (ROOT / "docs" / "keys.md").read_text("utf-8").split("\n## ")[1:]:
        heading = section.partition("\n")[0]
        if (f"`{kind}`" in heading) == heading.startswith("Every"):
            continue
        meaning = ""
        for name, only, said, allowed in re.findall(r"^\| `(\w+)`(.*?) \| (.*?) \| (.*?) \|", section, re.M):
            meaning = meaning if said == "as above" else said
            if not only or kind in re.findall(r"[\w-]+", only):
                yield name, meaning, allowed


@pytest.mark.parametrize("kind", mechanisms.KINDS)
def test_the_reference_has_each_key_of_a_kind_once(kind):
    keys = {key.name: key for group in mechanisms.groups_of(kind) for key in group.keys}
    rows = list(rows_for(kind))
    assert sorted(name for name, _, _ in rows) == sorted(keys)
    for name, meaning, allowed in rows:
        assert keys[name].help.en in meaning
        assert keys[name].unit.symbol in allowed.replace("length", "mm")
