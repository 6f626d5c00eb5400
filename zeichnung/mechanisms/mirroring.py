"""Mirror a record, and change the sides that its captions name."""

import re
from dataclasses import replace

from zeichnung.construction import Record
from zeichnung.geometry import MIRROR_X
from zeichnung.language import Words

_PAIRS = (
    ("left", "right"),
    ("clockwise", "anticlockwise"),
    ("links", "rechts"),
    *((f"link{ending}", f"recht{ending}") for ending in ("e", "en", "er", "es", "em")),
    ("im Uhrzeigersinn", "gegen den Uhrzeigersinn"),
)
_OPPOSITE = {a: b for pair in _PAIRS for a, b in (pair, pair[::-1])}
_OPPOSITE |= {a[0].upper() + a[1:]: b[0].upper() + b[1:] for a, b in _OPPOSITE.items()}
_SIDES = re.compile(rf"\b({'|'.join(_OPPOSITE)})\b(?! angle| Winkel)")


def mirrored(record: Record) -> Record:
    image = record.moved(MIRROR_X)
    steps = (step._replace(caption=Words(*map(_other_way, step.caption))) for step in image.steps)
    return replace(image, steps=tuple(steps))


def _other_way(text: str) -> str:
    return _SIDES.sub(lambda match: _OPPOSITE[match[0]], text)
