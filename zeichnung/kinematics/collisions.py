"""Which parts can meet, since they lie at the same height."""

from collections.abc import Iterator
from itertools import product
from typing import NamedTuple

from zeichnung.construction import Record
from zeichnung.geometry import ORIGIN, crossing, shift
from zeichnung.kinematics.contact import Face, band, faces_of
from zeichnung.model import Body, Part


class Collision(NamedTuple):
    first: Part
    second: Part
    depth: float


def parts_of(record: Record, body: Body) -> list[Part]:
    return [part for part in record.parts.values() if part.body is body]


def level_with(a: Part, b: Part) -> bool:
    shared = min(a.level + a.thickness, b.level + b.thickness) - max(a.level, b.level)
    return shared > 1e-9 * max(a.thickness, b.thickness)


def sharing(parts: list[Part], others: list[Part]) -> list[Part]:
    """Those of the parts that share a plane with one of the others."""
    return [part for part in parts if any(level_with(part, other) for other in others)]


def about_pivot(part: Part, name: str) -> list[Face]:
    return faces_of(part.outline.moved(shift(ORIGIN - part.pivot)), name)


def collisions(record: Record) -> Iterator[Collision]:
    """Parts that are never meant to meet, and do. Wheel and balance sweep whole rings."""
    wheel, balance, plate, anchor = (
        parts_of(record, body) for body in (Body.WHEEL, Body.BALANCE, Body.PLATE, Body.ANCHOR)
    )
    for turning, other in (*product(wheel + balance, plate), *product(balance, wheel)):
        if not level_with(turning, other):
            continue
        inner, outer = _ring(turning, turning)
        if other.body is Body.WHEEL:
            apart, radius = turning.pivot.distance(other.pivot), _ring(other, other)[1]
            near, far = apart - radius, apart + radius
        else:
            near, far = _ring(other, turning)
        if near < outer and inner < far:
            yield Collision(turning, other, min(outer - near, far - inner))
    for part, pin in product(anchor, plate):
        if level_with(part, pin) and (depth := _overlap(part, pin)):
            yield Collision(part, pin, depth)


def _ring(part: Part, turning: Part) -> tuple[float, float]:
    """The radii about the second part's pivot between which the first lies."""
    near, far = zip(*(band(edge, turning.pivot) for edge in part.outline.edges), strict=True)
    return 0.0 if part.outline.contains(turning.pivot) else min(near), max(far)


def _overlap(part: Part, pin: Part) -> float:
    """How deep a pin stands in a part as they are drawn."""
    centre, radius = pin.outline.box.centre, pin.outline.box.width / 2
    if not part.outline.box.meets(pin.outline.box):
        return 0.0
    inside = part.outline.contains(centre)
    if not inside and not any(crossing(a, b).points for a in part.outline.edges for b in pin.outline.edges):
        return 0.0
    depth = radius + part.outline.distance(centre) * (1 if inside else -1)
    return depth if depth > 1e-9 * radius else 0.0
