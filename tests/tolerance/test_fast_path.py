"""The arrays against the full contact engine, tooth by tooth."""

from math import degrees

import numpy as np
import pytest
from designs import built

from zeichnung.analysis.measures import ROW
from zeichnung.analysis.report import report
from zeichnung.analysis.tolerance.batch import Batch
from zeichnung.analysis.tolerance.deviations import bounds_of, made
from zeichnung.analysis.tolerance.sampling import deviations, first_failure
from zeichnung.analysis.tolerance.sensitivity import slopes, worst_case

TIGHT = {"pallet_width_angle": 7.0, "tooth_width_angle": 4.5}
# A design, the factor on its tolerances, and the fates that must be among its samples.
CASES = [
    ("stoppok", {}, 4, {"lands_on_impulse_face", "banking_prevents_letoff", "guard_unlocks", "guard_fouls"}),
    ("stoppok", {"entry_draw": 9}, 1, {"weak_draw"}),
    ("giebel", TIGHT, 2, {"tooth_back_fouls", "no_drop"}),
    ("english-lever", {"rotation": "anticlockwise"}, 3, {"banking_prevents_letoff"}),
    ("graham", {"teeth": 20, "span": 4.5, "drop": 0.6}, 2, {"lands_on_impulse_face", "tooth_back_fouls"}),
]


@pytest.mark.parametrize(
    ("template", "changes", "factor", "wanted"),
    CASES,
    ids=lambda value: "+".join(sorted(value)) if isinstance(value, set) else None,
)
def test_fast_path_agrees_with_the_engine(template, changes, factor, wanted):
    record = built(template, **changes)
    e, bounds = report(record).escapement, {key: factor * bound for key, bound in bounds_of(record).items()}
    off, count = next(deviations(len(e.teeth), bounds, 400, seed=1))
    outcome = Batch(e, bounds).outcome(off, count)
    codes = np.array([*outcome.margins, "runs"])[first_failure(outcome)]
    assert wanted | {"runs"} <= set(codes)
    # The first two of each fate, chosen before the engine has been asked.
    for n in (n for code in sorted(set(codes)) for n in np.flatnonzero(codes == code)[:2]):
        one = {name: rows[n] if name == "tooth_spacing" else rows[n, 0] for name, rows in off.items()}
        full = report(record, made(e, one))
        errors = {finding.code for finding in full.findings if finding.level == "error"}
        assert codes[n] in (errors or {"runs"})
        for (name, side), values in outcome.measures.items():
            if name not in ("drop", "draw") or "lands_on_impulse_face" not in errors:
                assert degrees(values[n]) == pytest.approx(full.measured[ROW[name].key(side)], abs=1e-5)


def test_no_sample_is_worse_than_the_worst_case():
    record = built("stoppok")
    true, bounds = report(record), bounds_of(record)
    e = true.escapement
    worst = worst_case(e, slopes(e, bounds), bounds, true.measured)
    off, count = next(deviations(15, bounds, 1000, seed=2))
    # Every error at one of its bounds.
    extreme = {name: rows / abs(rows) * abs(rows).max() for name, rows in off.items()}
    for (name, side), values in Batch(e, bounds).outcome(extreme, count).measures.items():
        key = ROW[name].key(side)
        least, drawn = np.degrees(values).min(), true.measured[key]
        assert worst[key]["min"] - 1e-3 <= least < drawn - 0.7 * (drawn - worst[key]["min"])


def test_draws_are_as_stated():
    bounds = bounds_of(built("stoppok"))
    off, _ = next(deviations(15, bounds, 1000, seed=0))
    spacing = off["tooth_spacing"] / bounds["tolerance_tooth_spacing"]
    assert abs(spacing).max() <= 1
    assert spacing.std() == pytest.approx(0.9866 / 3, rel=0.02)  # of a normal cut off at three deviations
    assert abs(off["wheel_shake"]) == pytest.approx(bounds["tolerance_wheel_shake"])
    assert abs(off["wheel_shake"].mean()) < 0.1 * bounds["tolerance_wheel_shake"]
