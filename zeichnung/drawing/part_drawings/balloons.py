"""Item balloons after ISO 6433: a number in a circle, whose leader ends in a dot on the part."""

from collections.abc import Sequence
from math import inf

from zeichnung.drawing.clipping import edges_of
from zeichnung.drawing.font import CAP_HEIGHT
from zeichnung.drawing.model import INK, Dimension, Fill, Mark, Pen, Stroke, Text
from zeichnung.drawing.space import Space
from zeichnung.geometry import Circle, Outline, Point, Segment, crossing
from zeichnung.model import Part

RADIUS, SIZE = 3.6, 4.2
CROSSING = 80.0  # a leader goes so many millimetres further sooner than cross a dimension
PEN = Pen("TEXT", 0.18)
# Leaders slant, so that nobody takes them for edges or dimension lines.
_DIRECTIONS = [angle for angle in range(0, 360, 10) if 10 < angle % 90 < 80]


def balloon(
    space: Space, number: int, target: Point, parts: Sequence[Part], dimensions: Sequence[Dimension]
) -> list[Mark]:
    """Place a balloon on free paper beside `parts`, and enter it in `space`. Empty if there is no room."""
    best, found = inf, None
    strokes = (mark.shape for one in dimensions for mark in one.marks if isinstance(mark, Stroke))
    lines = [edge for shape in strokes for edge in edges_of(shape)]
    for reach in range(13, 130, 4):
        for direction in _DIRECTIONS if reach < best else ():
            ring = Circle(target.polar(reach, direction), RADIUS)
            cost = reach + 20 * space.cost(ring.box.grown(2))
            if cost < best:
                cost += min(2 * space.line_cost(target.polar(1, direction), ring.at(direction + 180)), 500)
            if cost < best:
                cost += 40 * any(part.outline.contains(ring.centre) for part in parts)
            if cost < best:
                leader = Segment(target, ring.centre)
                cost += CROSSING * sum(bool(crossing(leader, line).points) for line in lines)
            if cost < best:
                best, found = cost, ring
    if found is None:
        return []
    x, y = found.centre
    marks: list[Mark] = [
        Fill((Outline.of(Circle(target, 0.5)),), INK, "TEXT"),
        Stroke(Segment(target, found.at(found.centre.bearing(target))), PEN),
        Stroke(found, PEN),
        Text(str(number), Point(x, y - CAP_HEIGHT * SIZE / 2), SIZE, "middle", bold=True),
    ]
    space.add(marks)
    space.reserve(found.box)
    return marks
