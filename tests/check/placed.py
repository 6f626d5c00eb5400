"""Parts as shapely polygons in a pose, so that the engine is judged by geometry that is not its own."""

from itertools import combinations

from shapely import Polygon, affinity
from shapes import shared_height

from zeichnung.model import Body


def polygons(record):
    """The parts that can meet, flattened to a millionth of the wheel's diameter."""
    error = 1e-6 * record.number("wheel_diameter")
    parts = [part for part in record.parts.values() if part.name not in ("plate", "balance")]
    return [(part, Polygon(part.outline.flattened(error))) for part in parts]


def placed(shapes, wheel, anchor, balance):
    turns = {Body.WHEEL: wheel, Body.ANCHOR: anchor, Body.BALANCE: balance, Body.PLATE: 0}
    return [(part, affinity.rotate(shape, turns[part.body], tuple(part.pivot))) for part, shape in shapes]


def meeting(shapes):
    for (a, first), (b, second) in combinations(shapes, 2):
        if a.body is not b.body and shared_height(a, b) > 0:
            yield {a.body, b.body}, first, second


def overlap(shapes):
    """About how deep any two parts stand in each other: the radius of their common part."""
    commons = (first.intersection(second) for _, first, second in meeting(shapes) if first.intersects(second))
    return max((2 * common.area / common.length for common in commons if common.area), default=0.0)


def gap(shapes, *bodies):
    return min(first.distance(second) for pair, first, second in meeting(shapes) if pair == set(bodies))
