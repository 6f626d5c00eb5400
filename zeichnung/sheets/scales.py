"""Scales, as paper millimetres for each true one."""

from zeichnung.language import Lang, decimal

# ISO 5455, which allows its series to go on by tens. The largest first.
STANDARD = (1000.0, 500.0, 200.0, 100.0, 50.0, 20.0, 10.0, 5.0, 2.0, 1.0, 0.5, 0.2, 0.1, 0.05, 0.02, 0.01)


def scale_value(text: str) -> float:
    paper, true = text.split(":")
    return float(paper) / float(true)


def scale_text(scale: float, lang: Lang = "en") -> str:
    return f"{decimal(scale, lang)}:1" if scale >= 1 else f"1:{decimal(1 / scale, lang)}"
