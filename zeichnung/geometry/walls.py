"""Where a flat part is thinnest: the places at which two of its edges face each other across the material.

A taper has no such place, so that the flanks of a pointed tooth make no wall, while a neck or a spoke does.
"""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from zeichnung.geometry.edges import Arc, Edge
from zeichnung.geometry.merging import merged
from zeichnung.geometry.outline import Outline
from zeichnung.geometry.point import Point, Vector, wrap_angle

_SQUARE = 1e-6  # the cosine up to which a wall stands square on an edge


class Wall(NamedTuple):
    thickness: float
    contours: tuple[int, int]  # between which it lies: 0 is the outline, and the holes follow


class _Side(NamedTuple):
    """An edge with the material on its left, and its neighbours."""

    before: Edge
    edge: Edge
    after: Edge
    contour: int

    def faces(self, point: Point, across: Point) -> bool:
        """Whether the way across leads into the material, and gets no shorter on either hand."""
        edge, way = self.edge, across - point
        fraction, blur = edge.fraction(point), _SQUARE * way.length
        first = self.before.heading(1) if point.distance(edge.start) < blur else edge.heading(fraction)
        second = self.after.heading(0) if point.distance(edge.end) < blur else edge.heading(fraction)
        arriving, leaving = Vector.polar(1, first), Vector.polar(1, second)
        return arriving.dot(way) > -blur and leaving.dot(way) < blur and (arriving + leaving).cross(way) > 0


def thinnest_wall(outline: Outline, holes: Sequence[Outline], reach: float) -> Wall | None:
    """None if there is no wall thinner than `reach`. The search takes longer the further it reaches."""
    contours = [merged(outline).anticlockwise(), *(merged(hole).anticlockwise().reversed() for hole in holes)]
    sides = [side for number, contour in enumerate(contours) for side in _sides(contour, number)]
    sides.sort(key=lambda side: side[0])
    found = None
    for place, (_, bottom, right, top, heading, spread, a) in enumerate(sides, 1):
        for later in range(place, len(sides)):
            left, low, _, high, other_heading, other_spread, b = sides[later]
            if left > right + reach:
                break
            if low > top + reach or high < bottom - reach:
                continue
            if abs((heading - other_heading) % 360 - 180) > spread + other_spread:
                continue  # edges that face each other run opposite ways
            if b.edge is a.before or b.edge is a.after:
                continue
            for size in _across(a, b, reach):
                if size < reach:
                    reach, found = size, Wall(size, (min(a.contour, b.contour), max(a.contour, b.contour)))
    return found


def _sides(contour: Outline, number: int) -> Iterator[tuple[float, float, float, float, float, float, _Side]]:
    """Each with its box, its heading, and how far that turns either way, with the hollow corners at its ends."""
    edges = contour.edges
    turns = [wrap_angle(edge.heading(0) - edges[n - 1].heading(1)) for n, edge in enumerate(edges)]
    hollows = [180.0 if turn > 179 else max(-turn, 0.0) for turn in turns]  # a cusp may point either way
    for n, (edge, box) in enumerate(zip(edges, contour.boxes, strict=True)):
        following = (n + 1) % len(edges)
        spread = max(hollows[n], hollows[following]) + (abs(edge.sweep) / 2 if isinstance(edge, Arc) else 0)
        yield *box, edge.heading(0.5), spread + 0.01, _Side(edges[n - 1], edge, edges[following], number)


def _across(a: _Side, b: _Side, reach: float) -> Iterator[float]:
    for one, other in ((a, b), (b, a)):
        for point in _likely(one.edge, other.edge):
            opposite = other.edge.nearest(point)
            size = point.distance(opposite)
            if 0 < size < reach and one.faces(point, opposite) and other.faces(opposite, point):
                yield size


def _likely(edge: Edge, other: Edge) -> Iterator[Point]:
    """Its start, the middle of the stretch that runs beside the other, and its point nearest to an arc's centre."""
    yield edge.start
    yield edge.at(sum(min(max(edge.fraction(end), 0.0), 1.0) for end in (other.start, other.end)) / 2)
    if isinstance(other, Arc):
        yield edge.nearest(other.centre)
