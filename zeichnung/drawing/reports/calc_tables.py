"""The workshop dimensions, as tables."""

from itertools import groupby

from zeichnung.analysis.running.timing import timing_measures
from zeichnung.construction import Measure, Record, Table
from zeichnung.language import Phrase, Quantity, degrees_and_minutes, formatted, in_length_unit, length_unit


def calc_tables(record: Record) -> list[Table]:
    groups = groupby((*record.measures, *timing_measures(record)), lambda measure: measure.group)
    return [*(Table(title, tuple(map(_row, measures))) for title, measures in groups), *record.tables]


def _row(measure: Measure) -> tuple[Phrase, ...]:
    value, unit = measure.value, measure.unit
    number: Phrase = Quantity(value, unit, 6 if 0 < abs(value) < 0.01 else 4, False, bare=True)
    if 0 < abs(value) < 1e-4:  # decimals would hide it, as they would a residual
        number = formatted(in_length_unit(value, unit), ".2e")
    return measure.label, number, length_unit(unit), degrees_and_minutes(value) if unit == "°" else ""
