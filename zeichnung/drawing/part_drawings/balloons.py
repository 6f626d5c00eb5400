"""Item balloons after ISO 6433: a number in a circle, whose leader ends in a dot on the part."""

from collections.abc import Mapping, Sequence
from itertools import combinations
from math import inf
from statistics import fmean

from zeichnung.drawing.clipping import edges_of
from zeichnung.drawing.font import CAP_HEIGHT
from zeichnung.drawing.model import INK, Dimension, Fill, Mark, Pen, Stroke, Text
from zeichnung.drawing.space import Space
from zeichnung.geometry import ORIGIN, Circle, Outline, Point, Segment, crossing
from zeichnung.model import Part

RADIUS, SIZE = 3.0, 3.6
PITCH = 2 * RADIUS + 0.8  # of balloons in a column
CROSSING = 80.0  # a leader goes so many millimetres further sooner than cross a dimension
_CLEAR = Circle(ORIGIN, RADIUS + 2).box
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
            cost = reach + 20 * space.cost_at(*ring.centre, _CLEAR, _CLEAR, (best - reach) / 20)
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
    marks = _balloon(number, target, found)
    space.add(marks)
    space.reserve(found.box)
    return marks


def balloon_column(targets: Mapping[int, Point], x: float) -> list[Mark]:
    """Balloons one above the other, each near the height of its part, with leaders that do not cross."""
    order = sorted(targets, key=lambda number: targets[number].y)
    centres = [Point(x, y) for y in spread([targets[number].y + 3 for number in order], PITCH)]
    # Two leaders that cross get shorter when they swap their balloons, so this ends.
    swapped = True
    while swapped:
        swapped = False
        for a, b in combinations(range(len(order)), 2):
            first, second = targets[order[a]], targets[order[b]]
            now = first.distance(centres[a]) + second.distance(centres[b])
            if first.distance(centres[b]) + second.distance(centres[a]) < now - 1e-6:
                order[a], order[b], swapped = order[b], order[a], True
    rings = (Circle(centre, RADIUS) for centre in centres)
    return [mark for n, ring in zip(order, rings, strict=True) for mark in _balloon(n, targets[n], ring)]


def spread(wanted: Sequence[float], pitch: float) -> list[float]:
    """The places nearest to the rising ones that are wanted, at least `pitch` apart."""
    runs: list[list[float]] = []
    for place, value in enumerate(wanted):
        runs.append([value - place * pitch])
        while len(runs) > 1 and fmean(runs[-2]) > fmean(runs[-1]):
            runs[-2:] = [runs[-2] + runs[-1]]
    return [start + place * pitch for place, start in enumerate(fmean(run) for run in runs for _ in run)]


def _balloon(number: int, target: Point, found: Circle) -> list[Mark]:
    x, y = found.centre
    return [
        Fill((Outline.of(Circle(target, 0.4)),), INK, "TEXT"),
        Stroke(Segment(target, found.at(found.centre.bearing(target))), PEN),
        Stroke(found, PEN),
        Text(str(number), Point(x, y - CAP_HEIGHT * SIZE / 2), SIZE, "middle", bold=True),
    ]
