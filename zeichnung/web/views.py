"""What the page shows of a design."""

from typing import Any

from zeichnung.api.calc import calc_tables, every_given
from zeichnung.api.check import animation, checked
from zeichnung.api.draw import sheet_files
from zeichnung.api.tolerance import studied
from zeichnung.web.messages import for_the_page, tabled
from zeichnung.web.question import Question


def sheet(question: Question) -> dict[str, Any]:
    """Asked at every key stroke, so it does no more than `draw` does."""
    record, lang = question.record(), question.lang
    step = question.step_of(record)
    files, warnings = sheet_files(record, ["svg"], lang, step)
    (svg,) = files.values()
    return {
        "svg": svg.decode(),
        "step": step,
        "steps": [{"number": each.number, "caption": each.caption.say(lang)} for each in record.steps],
        "given": every_given(record, lang),
        "warnings": [for_the_page(warning, lang) for warning in warnings],
    }


def dimensions(question: Question) -> dict[str, Any]:
    return {"tables": tabled(calc_tables(question.record()), question.lang)}


def check(question: Question) -> dict[str, Any]:
    record, lang = question.record(), question.lang
    result, tables = checked(record, lang)
    return {
        "ok": result["ok"],
        "findings": result["findings"],
        "tables": tabled(tables, lang),
        "animation": animation(record, lang).decode() if question.animate else None,
    }


def tolerance(question: Question) -> dict[str, Any]:
    lang = question.lang
    found = studied(question.record(), lang)
    return {
        "ok": found.result["ok"],
        "advice": for_the_page(found.result["advice"]["message"], lang),
        "tables": tabled(found.tables, lang),
        "method": found.method.say(lang),
    }
