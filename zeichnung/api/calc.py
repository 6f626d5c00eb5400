"""`calc`: the workshop dimensions."""

from itertools import groupby
from typing import Any

from zeichnung.api.designs import Source, construct
from zeichnung.api.output import language, warn
from zeichnung.construction import Measure, Record, Table
from zeichnung.drawing.scales import scale_text
from zeichnung.language import Lang, Phrase, Quantity, degrees_and_minutes, formatted


def calc(design: Source, *, lang: str = "en") -> dict[str, Any]:
    """Return the workshop dimensions, points and steps, as `zeichnung calc --json` prints them."""
    record, tongue = construct(design), language(lang)
    warn(record.warnings, tongue)
    return calc_result(record, tongue)


def calc_result(record: Record, lang: Lang) -> dict[str, Any]:
    return {
        "kind": record.kind,
        "given": every_given(record, lang),
        "dimensions": dict(record.dimensions),
        "points": {name: list(point) for name, point in record.points.items()},
        "steps": [
            {"number": s.number, "text": s.caption.say(lang), "figures": s.names} for s in record.steps
        ],
        **record.extras,
    }


def every_given(record: Record, lang: Lang) -> dict[str, float | int | str | bool]:
    """The record's keys, and the two that the sheet derives."""
    from zeichnung.drawing.select import sheet_scale

    scale = record.given.get("scale") or scale_text(sheet_scale(record))
    return {"kind": record.kind, **record.given, "title": record.title.say(lang), "scale": scale}


def calc_tables(record: Record) -> list[Table]:
    groups = groupby(record.measures, lambda measure: measure.group)
    return [*(Table(title, tuple(map(_row, measures))) for title, measures in groups), *record.tables]


def _row(measure: Measure) -> tuple[Phrase, ...]:
    value = measure.value
    number: Phrase = Quantity(value, "", 6 if 0 < abs(value) < 0.01 else 4, trim=False)
    if 0 < abs(value) < 1e-4:  # decimals would hide it, as they would a residual
        number = formatted(value, ".2e")
    return measure.label, number, measure.unit, degrees_and_minutes(value) if measure.unit == "°" else ""
