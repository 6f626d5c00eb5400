"""Numbers that range from a watch's to a turret clock's."""

from math import floor, log10

from zeichnung.language import Quantity


def significant(value: float, unit: str = "", digits: int = 3) -> Quantity:
    places = digits - 1 - floor(log10(abs(float(f"{value:.{digits}g}")))) if value else 0
    return Quantity(round(value, places), unit, max(places, 0), trim=False)
