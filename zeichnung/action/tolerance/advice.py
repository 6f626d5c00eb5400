"""Which tolerances to tighten, and how far, so that 99 of 100 run."""

from collections import Counter
from math import floor, log10, sqrt
from typing import NamedTuple

import numpy as np

from zeichnung.action.search import last_true
from zeichnung.action.tolerance.batch import Batch
from zeichnung.action.tolerance.making import Bounds
from zeichnung.action.tolerance.sampling import Progress, deviations, tally

GOAL = 0.99
TRIAL, PROOF = 2_000, 10_000  # samples to search with, and to confirm with
EFFORT = 8 * TRIAL + 2 * PROOF  # about so many samples in all
FAIR, HOPELESS = 0.25, 1 / 128  # the least shares of their bounds to ask for: of a few errors, and of all


class Advice(NamedTuple):
    bounds: dict[str, float]  # the new ones, the most urgent first
    running: float  # the share that runs with them


def advice(batch: Batch, bounds: Bounds, deaths: Counter[str], seed: int, progress: Progress) -> Advice:
    """The fewest of the most harmful errors that will do, all tightened by one factor."""
    keys = _by_harm(batch, bounds, deaths, seed)

    def tightened(count: int, share: float) -> dict[str, float]:
        return {key: _rounded_down(bounds[key] * share) for key in keys[:count]}

    def running(count: int, share: float, samples: int = TRIAL) -> float:
        return tally(batch, {**bounds, **tightened(count, share)}, samples, seed, progress).running

    # Aim two standard errors high, so that the advice also holds for another seed.
    aim = GOAL + 2 * sqrt(GOAL * (1 - GOAL) / PROOF)
    few = next((count for count in (1, 2, 3, 5) if running(count, FAIR) >= aim), None)
    count, least = (few, FAIR) if few else (len(keys), HOPELESS)
    share = 10 ** last_true(lambda x: running(count, 10**x) >= aim, log10(least), 0.0, 4 if few else 6)
    while (reached := running(count, share, PROOF)) < aim and share > HOPELESS:
        # Far down, tightening the same errors further gains next to nothing.
        if share < 2 * FAIR and count < len(keys):
            count += 1
        else:
            share *= 0.92 if reached > GOAL - 0.01 else 0.5
    return Advice(tightened(count, share), reached)


def _by_harm(batch: Batch, bounds: Bounds, deaths: Counter[str], seed: int) -> list[str]:
    """The keys, by their part in the scatter of the margins that are broken."""
    true, scatter = batch.outcome({}).margins, {}
    for key in (key for key, bound in bounds.items() if bound):
        margins = batch.outcome(*next(deviations(len(batch.e.teeth), {key: bounds[key]}, 300, seed))).margins
        # Only what lowers a margin counts, as one side's gain is hidden by the other's being worse.
        scatter[key] = {
            code: float(np.mean(np.minimum(margins[code] - true[code], 0) ** 2)) for code in deaths
        }
    whole = {code: sum(each[code] for each in scatter.values()) or 1.0 for code in deaths}
    harm = {key: sum(deaths[c] * each[c] / whole[c] for c in deaths) for key, each in scatter.items()}
    return sorted(harm, key=lambda key: -harm[key])


def _rounded_down(size: float) -> float:
    """To two significant digits."""
    unit = 10.0 ** (floor(log10(size)) - 1)
    return float(f"{floor(size / unit + 1e-9) * unit:.2g}")
