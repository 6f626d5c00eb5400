"""Search along one variable, where what is sought has no closed form."""

from collections.abc import Callable, Sequence

GOLDEN = 0.3819660112501051


def spaced(first: float, last: float, steps: int) -> list[float]:
    return [first + (last - first) * n / steps for n in range(steps + 1)]


def last_true(holds: Callable[[float], bool], true: float, false: float, halvings: int = 20) -> float:
    """How far from `true` toward `false` something still holds."""
    for _ in range(halvings):
        middle = (true + false) / 2
        true, false = (middle, false) if holds(middle) else (true, middle)
    return true


def bisect(function: Callable[[float], float], low: float, high: float) -> float | None:
    """Where `function` is zero between two bounds, or None if it has the same sign at both."""
    rising = function(low) < 0
    if rising == (function(high) < 0):
        return None
    return last_true(lambda x: (function(x) < 0) == rising, low, high, 60)


def local_minima(
    function: Callable[[float], float], places: Sequence[float], steps: int = 14
) -> list[tuple[float, float]]:
    """Each local minimum among the places, in their order and narrowed down: its value and its place."""
    values = [function(place) for place in places]
    found = []
    for n, value in enumerate(values):
        before, after = max(n - 1, 0), min(n + 1, len(places) - 1)
        if (n == 0 or value < values[before] - 1e-12) and value <= values[after] + 1e-12:
            found.append(_narrowed(function, places[before], places[n], places[after], value, steps))
    return found


def _narrowed(
    function: Callable[[float], float], a: float, best: float, b: float, least: float, steps: int
) -> tuple[float, float]:
    """The golden section, which needs no smoothness: margins have corners where the contact changes."""
    for _ in range(steps):
        if abs(best - a) > abs(b - best):
            a, b = b, a
        trial = best + GOLDEN * (b - best)
        value = function(trial)
        if value < least:
            a, best, least = best, trial, value
        else:
            b = trial
    return least, best
