"""The whole study of a design's tolerances."""

from collections import Counter
from collections.abc import Callable
from typing import NamedTuple

from zeichnung.analysis.measures import Measured
from zeichnung.analysis.report import Report, Vary, report
from zeichnung.analysis.tolerance.advice import EFFORT, GOAL, Advice, advice
from zeichnung.analysis.tolerance.batch import Batch
from zeichnung.analysis.tolerance.deviations import Bounds, bounds_of
from zeichnung.analysis.tolerance.sampling import Ranges, Tally, tally
from zeichnung.analysis.tolerance.sensitivity import (
    MARGINS,
    Effect,
    Slopes,
    adjustments,
    ranking,
    reach,
    slopes,
    watched,
    worst_case,
)
from zeichnung.construction import Record


class Study(NamedTuple):
    nominal: Report
    bounds: Bounds
    seed: int
    slopes: Slopes
    ranking: list[Effect]
    worst_case: dict[str, Measured]
    adjustments: dict[str, Measured]
    tally: Tally
    ranges: Ranges  # of the histograms
    advice: Advice | None  # None where the goal is met, or the design itself fails


def study(record: Record, samples: int, seed: int, progress: Callable[[float], None], vary: Vary) -> Study:
    """`progress` is told the share of the work that is done."""
    nominal, bounds = report(record, vary=vary), bounds_of(record)
    e, done = nominal.escapement, 0

    def advance(count: int) -> None:
        nonlocal done
        done += count
        progress(min(done / (samples + EFFORT), 1.0))

    steep = slopes(e, bounds)
    ranges = _ranges(nominal, steep, bounds)
    errors = [finding.code for finding in nominal.findings if finding.level == "error"]
    counted, tighter = Tally(samples, Counter(dict.fromkeys(errors[:1], samples)), {}), None
    if ranges:
        batch = Batch(e, bounds)
        true = batch.outcome({}).margins
        # An error of the design that the fast path does not follow stays in every copy.
        lasting = [code for code in errors if code not in true or true[code][0] > 0]
        counted = tally(batch, bounds, samples, seed, advance, ranges)
        if lasting:
            counted = counted._replace(failures=Counter({lasting[0]: samples}))
        elif not errors and counted.running < GOAL and any(bounds.values()):
            tighter = advice(batch, bounds, seed, advance)
    progress(1.0)
    effects, extremes = (
        ranking(steep, bounds, nominal.measured),
        worst_case(e, steep, bounds, nominal.measured),
    )
    return Study(nominal, bounds, seed, steep, effects, extremes, adjustments(e), counted, ranges, tighter)


def _ranges(nominal: Report, steep: Slopes, bounds: Bounds) -> Ranges:
    """Wide enough for the limit and the worst case; none for a design that does not have all its margins."""
    ranges = {}
    for row, side in watched(nominal.escapement, MARGINS):
        if (value := nominal.measured[row.key(side)]) is None:
            return {}
        spread = sum(reach(error, slope[row, side], bounds) for error, slope in steep.items())
        low, high = min(value - spread, 0.0), max(value + spread, 0.0)
        spare = 0.06 * (high - low) or 0.1
        ranges[row.name, side] = low - spare, high + spare
    return ranges
