"""What the page shows of a design."""

from typing import Any

from flask import abort

from zeichnung.api.calc import calc_tables, every_given
from zeichnung.api.check import animation, checked
from zeichnung.api.draw import sheet_files
from zeichnung.api.part_drawings import part_sheets
from zeichnung.api.resizing import resized
from zeichnung.api.tolerance import studied
from zeichnung.api.workbench import (
    differences,
    disproportions,
    plan_picture,
    sheet_svg,
    sheets_svg,
    step_picture,
    study_charts,
)
from zeichnung.language import Quantity
from zeichnung.results import DiagnosisEntry
from zeichnung.web.catalogue import PLACES, as_typed, typed
from zeichnung.web.messages import findings_told, for_the_page, tabled
from zeichnung.web.question import Question


def sheet(question: Question) -> dict[str, Any]:
    """Asked at every key stroke, so it does no more than `draw` does."""
    record, lang = question.record(), question.lang
    step = question.step_of(record)
    if step and question.room:
        svg, warnings = sheet_svg(step_picture(record, step, question.room, lang)), record.warnings
    else:
        files, warnings = sheet_files(record, ["svg"], lang, step)
        (svg,) = files.values()
    return {
        "svg": svg.decode(),
        "step": step,
        "steps": [{"number": each.number, "caption": each.caption.say(lang)} for each in record.steps],
        "given": every_given(record, lang),
        "warnings": [for_the_page(warning, lang) for warning in warnings],
        "in_proportion": not disproportions(record),
        "runs": record.runs,
        "moves": record.runs or "inner_radius" in record.given,  # a whole spring breathes
    }


def dimensions(question: Question) -> dict[str, Any]:
    """A lost wheel's table stands first, and each of its rows has the values that would choose that wheel."""
    record = question.record()
    tables, wheels = calc_tables(record), record.extras.get("fitting_wheels")
    if not isinstance(wheels, list):
        return {"tables": tabled(tables, question.lang)}
    fitting = record.tables[0]
    first, *rest = tabled([fitting, *(table for table in tables if table is not fitting)], question.lang)
    picks = [{key: f"{wheel[key]:g}" for key in ("teeth", "span")} for wheel in wheels]
    return {"tables": [first | {"picks": picks}, *rest]}


def check(question: Question) -> dict[str, Any]:
    record, lang = question.record(), question.lang
    result, tables = checked(record, lang)
    return {
        "ok": result["ok"],
        "findings": findings_told(result["findings"], lang),
        "tables": tabled(tables, lang),
        "animation": animation(record, lang).decode() if question.animate else None,
        "diagnosis": _diagnosis(question, result["diagnosis"]) if "diagnosis" in result else None,
        "differences": [
            {
                "label": each.label.say(lang),
                "given": Quantity(each.given, "°", 2, False).say(lang),
                "measured": Quantity(each.measured, "°", 2, False).say(lang),
                "why": each.why.say(lang),
            }
            for each in (differences(record, result["measured"]) if result["ok"] and record.runs else ())
        ],
    }


def _diagnosis(question: Question, found: DiagnosisEntry) -> dict[str, Any]:
    """With the values of each cure that a button can try."""
    design = question.design()
    cures = [cure["set"] for cure in found["cures"] if cure["set"] and not cure["pallet_depth"]]
    return {
        "paragraphs": for_the_page(found["message"], question.lang).splitlines(),
        "cures": [{key: typed(design, key, value) for key, value in cure.items()} for cure in cures],
    }


def plan(question: Question) -> dict[str, Any]:
    """The uploaded drawing in which the question's key is a place."""
    plans = question.plans
    return plan_picture(plans.get(PLACES.get(question.key, "")) or plans.get("file") or abort(404))


def resize(question: Question) -> dict[str, Any]:
    return as_typed(resized(question.design(), question.key, question.size))


def run(question: Question) -> dict[str, Any]:
    from zeichnung.api.run import ran

    result, tables, _ = ran(question.record(), question.lang, None)
    findings = findings_told(result["findings"], question.lang)
    return {**result, "findings": findings, "tables": tabled(tables, question.lang)}


def workshop(question: Question) -> dict[str, Any]:
    """The drawings that `parts` writes, the assembly first."""
    record, lang = question.record(), question.lang
    result = checked(record, lang).result
    sheets = part_sheets(record, lang, failed=record.runs and not result["ok"], checked=result)
    ending = f" – {record.title.say(lang)}"
    return {
        "sheets": [
            {"name": name, "title": each.title.removesuffix(ending), "svg": svg.decode()}
            for (name, each), svg in zip(sheets.items(), sheets_svg(list(sheets.values())), strict=True)
        ]
    }


def tolerance(question: Question) -> dict[str, Any]:
    lang = question.lang
    found = studied(question.record(), lang)
    return {
        "ok": found.result["ok"],
        "advice": for_the_page(found.result["advice"]["message"], lang),
        "keys": list(found.result["advice"]["design"]),
        "charts": study_charts(found.study, lang),
        "tables": tabled(found.tables, lang),
        "method": found.method.say(lang),
    }
