"""Scales, as paper millimetres for each true one."""

from collections.abc import Callable
from math import floor, log10

from zeichnung.language import Lang, decimal

# ISO 5455, which allows its series to go on by tens. The largest first.
STANDARD = (1000.0, 500.0, 200.0, 100.0, 50.0, 20.0, 10.0, 5.0, 2.0, 1.0, 0.5, 0.2, 0.1, 0.05, 0.02, 0.01)
_BETWEEN = (1, 1.2, 1.5, 1.8, 2, 2.5, 3, 3.5, 4, 5, 6, 7, 8)
_RATIOS = [round(ratio * ten, 1) for ten in (1, 10, 100) for ratio in _BETWEEN]
# With those between, which the standard allows where its own do not serve.
ALL = tuple(
    sorted({*STANDARD, 14.0, 16.0, *map(float, _RATIOS), *(1 / n for n in _RATIOS if n < 100)}, reverse=True)
)


def filling_scale(
    fits: Callable[[float], object], enough: float = 0.8, preferred: tuple[float, ...] = STANDARD
) -> float | None:
    """The largest scale that fits; or a preferred one, if that gives `enough` of its size."""
    largest = next(filter(fits, ALL), None)
    if largest is None:
        return None
    return next((s for s in preferred if enough * largest <= s <= largest and fits(s)), largest)


def scale_value(text: str) -> float:
    paper, true = text.split(":")
    return float(paper) / float(true)


def scale_text(scale: float, lang: Lang = "en") -> str:
    return f"{decimal(scale, lang)}:1" if scale >= 1 else f"1:{decimal(1 / scale, lang)}"


def round_step(least: float) -> float:
    """The smallest of 1, 2, 5, 10 and so on that is not below `least`: a step for an axis or a grid."""
    ten = 10.0 ** floor(log10(least))
    return next(n * ten for n in (1, 2, 5, 10) if n * ten >= least)
