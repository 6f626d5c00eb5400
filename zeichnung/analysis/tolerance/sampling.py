"""Make many escapements at random, and count those that run on every tooth."""

from collections import Counter
from collections.abc import Callable, Iterator
from typing import NamedTuple

import numpy as np

from zeichnung.analysis.tolerance.batch import Batch, Outcome
from zeichnung.analysis.tolerance.deviations import ERRORS, Bounds, Deviations, Spread
from zeichnung.analysis.tolerance.fork_table import Array

TEETH_AT_ONCE = 15_000  # which bounds the memory, and keeps the arrays in the processor's cache
BINS = 90

Ranges = dict[tuple[str, int], tuple[float, float]]  # in degrees, by measure and side
Progress = Callable[[int], None]  # is told of each further number of samples that are done


class Tally(NamedTuple):
    samples: int
    failures: Counter[str]  # by the code of the first error that each has
    histograms: dict[tuple[str, int], Array]

    @property
    def running(self) -> float:
        return (self.samples - self.failures.total()) / self.samples


def _normal(random: np.random.Generator, shape: tuple[int, int]) -> Array:
    values = random.standard_normal(shape)
    while (beyond := abs(values) > 3).any():
        values[beyond] = random.standard_normal(int(beyond.sum()))
    return values / 3


def deviations(teeth: int, bounds: Bounds, samples: int, seed: int) -> Iterator[tuple[Deviations, int]]:
    """In lots. What is drawn for a seed depends neither on the bounds nor on how many are asked for."""
    random, lot = np.random.default_rng(seed), max(TEETH_AT_ONCE // teeth, 1)
    for done in range(0, samples, lot):
        count, off = min(lot, samples - done), {}
        for error in ERRORS:
            sizes = _normal(random, (lot, teeth if error.spread is Spread.EACH_TOOTH else 1))
            if error.spread.directed:
                directions = np.exp(2j * np.pi * random.random((lot, 1)))
                sizes = directions if error.spread is Spread.SHAKE else directions * sizes
            if bounds.get(error.key):
                off[error.name] = sizes[:count] * bounds[error.key]
        yield off, count


def first_failure(outcome: Outcome) -> Array:
    """For each escapement, the place among the margins of the first that it breaks; -1 if it runs."""
    broken = np.array([margin <= 0 for margin in outcome.margins.values()])
    return np.where(broken.any(axis=0), broken.argmax(axis=0), -1)


def tally(
    batch: Batch, bounds: Bounds, samples: int, seed: int, progress: Progress, ranges: Ranges | None = None
) -> Tally:
    failures: Counter[str] = Counter()
    histograms = {measure: np.zeros(BINS, int) for measure in ranges or ()}
    for off, count in deviations(len(batch.e.teeth), bounds, samples, seed):
        outcome = batch.outcome(off, count)
        counts = np.bincount(first_failure(outcome) + 1, minlength=len(outcome.margins) + 1)[1:]
        failures += Counter(dict(zip(outcome.margins, counts.tolist(), strict=True)))
        for measure, (low, high) in (ranges or {}).items():
            values = np.nan_to_num(np.degrees(outcome.measures[measure]), nan=low)
            histograms[measure] += np.histogram(np.clip(values, low, high), BINS, (low, high))[0]
        progress(count)
    return Tally(samples, failures, histograms)
