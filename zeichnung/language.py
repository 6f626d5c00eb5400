"""Text in English and German, and numbers as each language and each unit of length writes them.

Lengths are millimetres everywhere. They become inches only here, as they turn into text within `lengths_in`.
"""

import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from functools import lru_cache
from string import Formatter
from typing import Literal, NamedTuple

Lang = Literal["en", "de"]
LANGUAGES: tuple[Lang, ...] = ("en", "de")

INCH = 25.4
_POWERS = {"mm": 1, "mm²": 2, "mm³": 3}
_INCHES = ContextVar("inches", default=False)


@contextmanager
def lengths_in(units: object) -> Iterator[None]:
    """`units` is the value of the design's key of that name."""
    token = _INCHES.set(units == "inch")
    try:
        yield
    finally:
        _INCHES.reset(token)


def length_unit(unit: str = "mm") -> str:
    """The name under which a figure of that unit is shown."""
    return unit.replace("mm", "in") if unit in _POWERS and _INCHES.get() else unit


def unit_in_words() -> "Words":
    """For a sentence, where “in” would not do."""
    return Words("inches", "Zoll") if _INCHES.get() else Words("mm", "mm")


def in_length_unit(value: float, unit: str = "mm") -> float:
    """The figure that goes with `length_unit`."""
    return value / INCH ** _POWERS[unit] if unit in _POWERS and _INCHES.get() else value


def decimal(value: float, lang: Lang, digits: int = 3, *, trim: bool = True) -> str:
    """`value` to `digits` decimals, with a comma in German and a true minus sign."""
    text = f"{value:.{digits}f}"
    if text[0] == "-":
        text = text[1:] if float(text) == 0 else "−" + text[1:]
    if trim and digits:
        text = text.rstrip("0").rstrip(".")
    return text.replace(".", ",") if lang == "de" else text


def formatted(value: float, spec: str) -> "Words":
    """`value` by a format such as `g` or `.2e`, for sizes that fixed decimals do not suit."""
    text = format(value, spec)
    return Words(text, text.replace(".", ","))


def degrees_and_minutes(angle: float) -> str:
    """An angle to the nearest minute, such as 112°28′."""
    degrees, minutes = divmod(round(abs(angle) * 60), 60)
    return f"{'−' if angle < 0 and (degrees or minutes) else ''}{degrees}°{minutes:02d}′"


class Quantity(NamedTuple):
    """A number with its unit, which takes its written form from the language."""

    value: float
    unit: str = ""
    digits: int = 3
    trim: bool = True
    bare: bool = False  # the unit stands elsewhere, as in a table's head

    def say(self, lang: Lang) -> str:
        unit, digits = length_unit(self.unit), self.digits
        if unit != self.unit:
            # A ten-thousandth of an inch is too coarse for a watch's small sizes.
            digits += _POWERS[self.unit] + (self.trim and abs(self.value) < INCH / 10)
        number = decimal(in_length_unit(self.value, self.unit), lang, digits, trim=self.trim)
        if self.bare:
            return number
        return number + unit if unit in ("", "°") else f"{number} {unit}"


def on_sheet(length: float) -> Quantity:
    """A length as drawings give it: to a thousandth of a millimetre, or a hundredth from 100 mm on."""
    return Quantity(length, "mm", 3 if abs(length) < 100 else 2, bare=True)


class Words(NamedTuple):
    """One text in both languages."""

    en: str
    de: str

    def say(self, lang: Lang) -> str:
        return self.de if lang == "de" else self.en

    def fill(self, **values: object) -> "Words":
        """Fill `{name}` fields. A float gets up to three decimals, or exactly N with `{name:N}`.

        These fields are lengths: `{a} mm`, `{a} to {b} mm`, `Ø {a}`, `R {a}`, and a length's key as in
        `pin_diameter = {a}`.
        """
        return self.fill_from(values)

    def fill_from(self, values: Mapping[str, object]) -> "Words":
        return Words(_filled(self.en, "en", values), _filled(self.de, "de", values))


Phrase = Words | Quantity | str


def say(phrase: Phrase, lang: Lang) -> str:
    return phrase if isinstance(phrase, str) else phrase.say(lang)


def joined(*phrases: Phrase, between: str = " ") -> Words:
    return Words(*(between.join(say(phrase, lang) for phrase in phrases) for lang in LANGUAGES))


def listed(names: tuple[str, ...] | list[str], last: Words | None = None) -> Words:
    """`a, b and c`; `last` replaces the final conjunction."""
    if len(names) < 2:
        return joined(*names)
    return joined(", ".join(names[:-1]), last or Words("and", "und"), names[-1])


OR = Words("or", "oder")


_UNIT_AFTER = re.compile(r" mm(?![\w²³/])")
_SIGN_BEFORE = re.compile(r"(Ø ?|\bR |_(diameter|radius|distance|length|thickness|width|bore) ?= ?)$")
_RANGE = re.compile(" (to|bis|auf|and|und|or|oder|×) ±?")


class _Field(NamedTuple):
    before: str
    name: str | None
    spec: str
    is_length: bool


@lru_cache(maxsize=1024)
def _parsed(template: str) -> list[_Field]:
    fields: list[_Field] = []
    for before, name, spec, _ in reversed(list(Formatter().parse(template))):
        after = fields[-1] if fields else _Field("", None, "", False)
        ranged = after.is_length and _RANGE.fullmatch(after.before)
        is_length = bool(name and (_UNIT_AFTER.match(after.before) or _SIGN_BEFORE.search(before) or ranged))
        fields.append(_Field(before, name, spec or "", is_length))
    return fields[::-1]


def _filled(template: str, lang: Lang, values: Mapping[str, object]) -> str:
    pieces, converted = [], False
    for before, name, spec, is_length in _parsed(template):
        pieces.append(
            _UNIT_AFTER.sub(" in", before, 1) if converted and _UNIT_AFTER.match(before) else before
        )
        if name is None:
            continue
        value = values[name]
        converted = is_length and _INCHES.get() and isinstance(value, int | float | Quantity)
        if isinstance(value, float) or (converted and isinstance(value, int)):
            value = Quantity(value, "", int(spec or 3), not spec)
        if converted and isinstance(value, Quantity):
            value = value._replace(unit="mm", bare=True)
        pieces.append(value.say(lang) if isinstance(value, Words | Quantity) else str(value))
    return "".join(pieces)
