"""Text in English and German, and numbers as each language writes them."""

from collections.abc import Mapping
from functools import lru_cache
from string import Formatter
from typing import Literal, NamedTuple

Lang = Literal["en", "de"]
LANGUAGES: tuple[Lang, ...] = ("en", "de")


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

    def say(self, lang: Lang) -> str:
        number = decimal(self.value, lang, self.digits, trim=self.trim)
        return number + self.unit if self.unit in ("", "°") else f"{number} {self.unit}"


def on_sheet(length: float) -> Quantity:
    """A length as drawings give it: to a thousandth of a millimetre, or a hundredth from 100 mm on."""
    return Quantity(length, "", 3 if abs(length) < 100 else 2)


class Words(NamedTuple):
    """One text in both languages."""

    en: str
    de: str

    def say(self, lang: Lang) -> str:
        return self.de if lang == "de" else self.en

    def fill(self, **values: object) -> "Words":
        """Fill `{name}` fields. A float gets up to three decimals, or exactly N with `{name:N}`."""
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


@lru_cache(maxsize=1024)
def _parsed(template: str) -> list[tuple[str, str | None, str | None, str | None]]:
    return list(Formatter().parse(template))


def _filled(template: str, lang: Lang, values: Mapping[str, object]) -> str:
    pieces = []
    for literal, name, spec, _ in _parsed(template):
        pieces.append(literal)
        if name is None:
            continue
        value = values[name]
        if isinstance(value, Words | Quantity):
            pieces.append(value.say(lang))
        elif isinstance(value, float):
            pieces.append(decimal(value, lang, int(spec or 3), trim=not spec))
        else:
            pieces.append(str(value))
    return "".join(pieces)
