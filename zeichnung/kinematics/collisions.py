"""Parts that are never meant to meet, and the room between them."""

from collections.abc import Iterator
from itertools import product
from typing import NamedTuple

from zeichnung.kinematics.contact import band
from zeichnung.model import Assembly, Body, Part, level_with


class Approach(NamedTuple):
    gap: float  # negative where they overlap
    first: Part
    second: Part


def approaches(assembly: Assembly, turning: Body, other: Body) -> Iterator[Approach]:
    """For the parts of two bodies that share a height. Wheel and balance sweep whole rings."""
    for first, second in product(assembly.of(turning), assembly.of(other)):
        if not level_with(first, second):
            continue
        if turning is Body.ANCHOR:
            yield Approach(_to_pin(first, second), first, second)
            continue
        inner, outer = _ring(first, first)
        if other is Body.WHEEL:
            apart, radius = first.pivot.distance(second.pivot), _ring(second, second)[1]
            near, far = apart - radius, apart + radius
        else:
            near, far = _ring(second, first)
        yield Approach(max(near - outer, inner - far), first, second)


def _ring(part: Part, turning: Part) -> tuple[float, float]:
    """The radii about the second part's pivot between which the first lies."""
    near, far = zip(*(band(edge, turning.pivot) for edge in part.outline.edges), strict=True)
    return 0.0 if part.outline.contains(turning.pivot) else min(near), max(far)


def _to_pin(part: Part, pin: Part) -> float:
    """From a part to a round pin, as they are drawn."""
    centre, radius = pin.outline.box.centre, pin.outline.box.width / 2
    return part.outline.distance(centre) * (-1 if part.outline.contains(centre) else 1) - radius * (1 - 1e-9)
