"""Which tolerances to tighten, and how far, so that 99 of 100 run."""

from collections.abc import Container
from math import floor, log10, sqrt
from typing import NamedTuple

import numpy as np

from zeichnung.action.search import last_true
from zeichnung.action.tolerance.batch import Batch
from zeichnung.action.tolerance.making import Bounds
from zeichnung.action.tolerance.sampling import Progress, deviations, tally

GOAL = 0.99
TRIAL, PROOF = 2_000, 10_000  # samples to search with, and to confirm with
EFFORT = 9 * TRIAL + 2 * PROOF  # about so many samples in all
# Levels of harm: one below which an error hardly counts, and one below which nothing will help.
SLIGHT, HOPELESS = 0.05, 0.002


class Advice(NamedTuple):
    bounds: dict[str, float]  # the new ones, the most urgent first
    running: float  # the share that runs with them


def advice(batch: Batch, bounds: Bounds, broken: Container[str], seed: int, progress: Progress) -> Advice:
    """The fewest of the most harmful errors that will do, all brought down to one level of harm."""
    harm = _harm(batch, bounds, broken, seed)
    keys, worst = list(harm), max(harm.values())

    def tightened(count: int, level: float) -> dict[str, float]:
        return {
            key: _rounded_down(bounds[key] * level / harm[key]) for key in keys[:count] if harm[key] >= level
        }

    def running(count: int, level: float, samples: int = TRIAL) -> float:
        return tally(batch, {**bounds, **tightened(count, level)}, samples, seed, progress).running

    # Aim two standard errors high, so that the advice also holds for another seed.
    aim, slight = GOAL + 2 * sqrt(GOAL * (1 - GOAL) / PROOF), min(SLIGHT, worst / 2)
    count = next((count for count in (1, 2, 3, 5) if running(count, slight) >= aim), len(keys))
    level = 10 ** last_true(lambda x: running(count, 10**x) >= aim, log10(slight), log10(worst), 5)
    while (reached := running(count, level, PROOF)) < aim and level > HOPELESS:
        if level < 1.3 * slight and count < len(keys):
            count += 1
        else:
            level *= 0.92 if reached > GOAL - 0.01 else 0.5
    return Advice(tightened(count, level), reached)


def _harm(batch: Batch, bounds: Bounds, broken: Container[str], seed: int) -> dict[str, float]:
    """For each key, the largest share of a margin that its scatter takes; the most harmful first.

    A margin that no sample has broken counts by half.
    """
    e, true, harm = batch.e, batch.outcome({}).margins, {}
    weights = {code: 1.0 if code in broken else 0.5 for code in true if true[code][0] > 0}
    # Tried small and scaled up, since a gross error takes parts out of each other's reach.
    small = 1e-3 * e.pitch * abs(e.teeth[0].tip)
    for key in (key for key, bound in bounds.items() if bound):
        margins = batch.outcome(*next(deviations(len(e.teeth), {key: small}, 300, seed))).margins
        # Only losses count, as one side's gain is hidden by the other's being worse.
        losses = (weights[code] * np.minimum(margins[code] / true[code] - 1, 0) for code in weights)
        harm[key] = max(1e-9, *(sqrt(np.mean(loss**2)) for loss in losses)) * bounds[key] / small
    return dict(sorted(harm.items(), key=lambda item: -item[1]))


def _rounded_down(size: float) -> float:
    """To two significant digits."""
    unit = 10.0 ** (floor(log10(size)) - 1)
    return float(f"{floor(size / unit + 1e-9) * unit:.2g}")
