"""What each finding says.

In a cure, +key is to be raised and -key lowered; keys that a design lacks, or that do not help it, drop out.
In a text, [this|that] reads "that" where the last figure in "this" is zero.
"""

from typing import NamedTuple

from zeichnung.language import Words


class Rule(NamedTuple):
    level: str
    code: str
    cure: str
    text: Words
    unit: str = "°"


def error(code: str, cure: str, en: str, de: str, unit: str = "°") -> Rule:
    return Rule("error", code, cure, Words(en, de), unit)


def warning(code: str, cure: str, en: str, de: str) -> Rule:
    return Rule("warning", code, cure, Words(en, de))


MORE_DROP = "+drop -tooth_land -pallet_width_angle -tooth_width_angle"
