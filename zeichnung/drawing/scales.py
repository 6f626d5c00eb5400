"""Scales, as paper millimetres for each true one."""

from math import floor, log10

from zeichnung.language import Lang, decimal

# ISO 5455, which allows its series to go on by tens. The largest first.
STANDARD = (1000.0, 500.0, 200.0, 100.0, 50.0, 20.0, 10.0, 5.0, 2.0, 1.0, 0.5, 0.2, 0.1, 0.05, 0.02, 0.01)


def scale_value(text: str) -> float:
    paper, true = text.split(":")
    return float(paper) / float(true)


def scale_text(scale: float, lang: Lang = "en") -> str:
    return f"{decimal(scale, lang)}:1" if scale >= 1 else f"1:{decimal(1 / scale, lang)}"


def round_step(least: float) -> float:
    """The smallest of 1, 2, 5, 10 and so on that is not below `least`: a step for an axis or a grid."""
    ten = 10.0 ** floor(log10(least))
    return next(n * ten for n in (1, 2, 5, 10) if n * ten >= least)
