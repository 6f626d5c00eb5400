"""A step's text. Beside its words it carries what the step's picture must show.

| In a text | Gives | And notes |
|---|---|---|
| `{lock:°}`, `{sweep:2°}` | 1.5°, with up to three decimals or exactly two | An angle to lay off |
| `{face:mm}`, `{ks:R}`, `{bore:Ø}` | 0.2 mm, R 20, Ø 4 | A length to set the compass to |
| `{left|right}` | The first, or in a mirrored design the second | |
| `{teeth}` | The value; if that is text, it is a figure's letter | That figure |

Fields are design keys, circles' names for their radii, or the steps' notes.
"""

from collections.abc import Mapping
from functools import lru_cache
from string import Formatter
from typing import NamedTuple

from zeichnung.language import Words

_SIGNS = {"°": "{}°", "mm": "{} mm", "R": "R {}", "Ø": "Ø {}"}


class Mentions(NamedTuple):
    figures: frozenset[str] = frozenset()  # by letter, or by name if they have none
    angles: tuple[float, ...] = ()
    lengths: tuple[tuple[str, float], ...] = ()  # each with its sign: R, Ø or none


class Caption(NamedTuple):
    en: str
    de: str
    keys: str = ""  # those that decide whether the step can be done, separated by spaces
    shows: str = ""  # the earlier figures that it speaks of, likewise
    also: str = ""  # angles that it lays off without printing them, likewise
    at_zero: "tuple[str, Caption] | None" = None  # a key, and the caption for a design in which it is 0

    def filled(self, values: Mapping[str, object], *, mirrored: bool = False) -> tuple[Words, Mentions]:
        if self.at_zero and values[self.at_zero[0]] == 0:
            return self.at_zero[1].filled(values, mirrored=mirrored)
        (en, fields), (de, _) = _plain(self.en, mirrored), _plain(self.de, mirrored)
        letters = (value for name, *_ in fields if isinstance(value := values[name], str))
        sizes = [(sign, round(float(str(values[name])), digits)) for name, sign, digits in fields if sign]
        angles = [size for sign, size in sizes if sign == "°"] + [
            float(str(values[n])) for n in self.also.split()
        ]
        lengths = dict.fromkeys((sign.replace("mm", ""), size) for sign, size in sizes if sign != "°")
        return Words(en, de).fill_from(values), Mentions(
            frozenset((*self.shows.split(), *letters)), tuple(angles), tuple(lengths)
        )


@lru_cache(maxsize=1024)
def _plain(template: str, mirrored: bool) -> tuple[str, list[tuple[str, str, int]]]:
    """The text with plain fields only, and each field's name, sign and decimals."""
    pieces, fields = [], []
    for literal, name, spec, _ in Formatter().parse(template):
        pieces.append(literal)
        if name and "|" in name:
            pieces.append(name.split("|")[mirrored])
        elif name:
            sign = (spec or "").lstrip("0123456789")
            digits = (spec or "").removesuffix(sign)
            pieces.append(_SIGNS.get(sign, "{}").replace("{}", f"{{{name}:{digits}}}"))
            fields.append((name, sign, int(digits or 3)))
    return "".join(pieces), fields
