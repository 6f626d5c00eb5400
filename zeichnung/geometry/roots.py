"""Solve an equation in one unknown."""

from collections.abc import Callable


def bisect(function: Callable[[float], float], low: float, high: float) -> float | None:
    """Where `function` is zero between two bounds, or None if it has the same sign at both."""
    rising = function(low) < 0
    if rising == (function(high) < 0):
        return None
    for _ in range(60):
        middle = (low + high) / 2
        if (function(middle) < 0) == rising:
            low = middle
        else:
            high = middle
    return (low + high) / 2
