"""Put problems, warnings and tables into the page's language."""

import re
from collections.abc import Iterable
from typing import Any

from zeichnung.api.workbench import Table
from zeichnung.errors import Problem
from zeichnung.language import Lang, Words, say


def for_the_page(text: Words, lang: Lang) -> str:
    """Messages give their cures for the command line; here the same is typed into a field."""
    typed = re.sub(r"--set (\w+)=", r"\1 = ", text.say(lang)).replace("--kerf ", "")
    return re.sub(r" [^.]*--force[^.]*\.", "", typed)  # a sentence on what is a button here


def told(problems: Iterable[Problem], lang: Lang) -> list[dict[str, Any]]:
    return [{"text": for_the_page(problem.text, lang), "keys": problem.keys} for problem in problems]


def tabled(tables: Iterable[Table], lang: Lang) -> list[dict[str, Any]]:
    return [
        {
            "title": table.title.say(lang),
            "header": [say(cell, lang) for cell in table.header],
            "rows": [[say(cell, lang) for cell in row] for row in table.rows],
        }
        for table in tables
    ]
