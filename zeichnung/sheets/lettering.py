"""Letter the figures: each letter beside its figure, or at the end of a leader where that is crowded."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from math import cos, inf, radians, sin
from typing import NamedTuple

from zeichnung.geometry import Box, Circle, Line, Point, Segment, Vector, signed
from zeichnung.sheets.font import ASCENT, DESCENT, ink_height, width
from zeichnung.sheets.model import INK, LEADER, Mark, Stroke, Text
from zeichnung.sheets.space import MARGIN, Space

SIZE = 3.3
GAP = 0.8  # from a figure to the letter beside it
INK_COST = 4.0  # millimetres of leader that are better than one cell of line through a letter
SMALL_GAIN = 0.3  # not worth searching on for
_DOT = LEADER._replace(width=0.35)


class Label(NamedTuple):
    text: str
    spots: tuple[Line, ...]  # where it may attach and which way it then stands off, the best first
    colour: str = INK
    size: float = SIZE
    bold: bool = False
    step: str = ""
    fan: Point | None = None  # the origin of its ray: neighbouring rays are lettered in order

    @property
    def roams(self) -> bool:
        """Whether it may stand anywhere along its figure, as a circle's letter may."""
        return len(self.spots) > 10


class _Slug:
    """A label's extent. Lines must miss only its strokes, but other texts its whole height."""

    def __init__(self, label: Label) -> None:
        self.label = label
        low, high = ink_height(label.text, label.size, label.bold)
        self.half = Vector(width(label.text, label.size, label.bold) / 2, (high - low) / 2)
        self.rise = (high + low) / 2  # of its centre above the baseline
        below, above = DESCENT * label.size + self.rise, ASCENT * label.size - self.rise
        self._line = Box(-self.half.x, -below, self.half.x, above).grown(MARGIN)
        self._letters = Box(*-self.half, *self.half)
        self.surroundings = self._letters.grown(0.7)
        # A circle's letter has many places, and must not be taken for a neighbour of some ray's.
        self.apart = self._letters.grown(4.0 if label.roams else 0.7)
        self.end = label.spots[0].origin

    def depth(self, way: Vector) -> float:
        """From its centre to its furthest corner, measured along `way`."""
        return self.half.x * abs(way.x) + self.half.y * abs(way.y)

    def cost(self, space: Space, x: float, y: float, limit: float) -> float:
        return INK_COST * space.cost_at(x, y, self._line, self._letters, limit / INK_COST)

    def leader(self, start: Point, centre: Point) -> Segment:
        run = start - centre
        across, up = self.half.x + 0.3, self.half.y + 0.5
        share = min(across / (abs(run.x) or 1e-9), up / (abs(run.y) or 1e-9), 1.0)
        return Segment(start, centre + run * share)

    def marks(self, centre: Point, leader_from: Point | None) -> list[Mark]:
        label, at = self.label, Point(centre.x, centre.y - self.rise)
        text = Text(
            label.text, at, label.size, "middle", bold=label.bold, colour=label.colour, step=label.step
        )
        if leader_from is None:
            return [text]
        # The dot says which of the lines that a leader crosses is meant.
        dot = Stroke(Circle(leader_from, 0.1), _DOT, label.step)
        return [Stroke(self.leader(leader_from, centre), LEADER, label.step), dot, text]


def letter(space: Space, labels: Sequence[Label]) -> list[Mark]:
    """Place the labels in order, and enter them in `space`."""
    marks: list[Mark] = []
    for bundle in _bundles([_Slug(label) for label in labels]):
        fanned = _fan(space, bundle) if len(bundle) > 1 else None
        for placed in [fanned] if fanned else (_single(space, slug) for slug in bundle):
            space.add(placed)
            marks += placed
    return marks


def _bundles(slugs: list[_Slug]) -> list[list[_Slug]]:
    """Rays whose ends lie too close for their letters go together, anticlockwise."""
    bundles: list[list[_Slug]] = []
    for slug in slugs:
        fan, heading = slug.label.fan, slug.label.spots[0].angle
        near = [
            bundle
            for bundle in bundles
            if fan is not None
            and bundle[0].label.fan == fan
            and any(slug.end.distance(other.end) < slug.half.x + other.half.x + 2.4 for other in bundle)
        ]
        if not near:
            bundles.append([slug])
            continue
        near[0] += [slug, *(other for bundle in near[1:] for other in bundle)]
        near[0].sort(key=lambda other: signed(other.label.spots[0].angle - heading))
        bundles = [bundle for bundle in bundles if all(bundle is not merged for merged in near[1:])]
    return bundles


def _tries(label: Label) -> Iterator[tuple[float, float, Point, float]]:
    """Least cost, distance, point and direction of each place to try, the cheapest distance first."""
    spots = label.spots
    for n, spot in enumerate(spots):
        yield n / len(spots), GAP, spot.origin, spot.angle
    few = spots[:16]
    turns: Sequence[int] = (0, 30, -30, 60, -60) if len(few) < 5 else (0, 40, -40)
    if len({spot.origin for spot in spots}) == 1 and len(spots) > 4:
        few, turns = spots[:1], range(0, 360, 24)
    for distance in (2.5, 4.5, 7.0, 10.0, 14.0, 18.0, 23.0, 29.0):
        for turn in turns:
            for spot in few:
                yield distance + 1, distance, spot.origin, spot.angle + turn
    for distance in range(35, 200, 6):
        for turn in range(0, 360, 12):
            yield distance + 1, distance, spots[0].origin, turn


def _crossings(space: Space, leader: Segment) -> float:
    """What a leader costs. One that must cross another letter is still better than no letter."""
    clear = min(0.9 / max(leader.length, 1e-9), 0.5)
    return min(0.6 * space.line_cost(leader.at(clear), leader.at(1 - clear)), 150)


def _single(space: Space, slug: _Slug) -> list[Mark]:
    best, (across, up), room = inf, slug.half, slug.surroundings
    found: tuple[Point, Point | None] | None = None
    for cost, distance, start, angle in _tries(slug.label):
        if cost >= best - SMALL_GAIN:
            break
        dx, dy = cos(radians(angle)), sin(radians(angle))
        away = distance + across * abs(dx) + up * abs(dy)
        x, y = start.x + away * dx, start.y + away * dy
        cost += slug.cost(space, x, y, best - cost)
        if cost >= best:
            continue
        centre = Point(x, y)
        if distance > GAP:
            cost += _crossings(space, slug.leader(start, centre))
        if cost < best:
            # With room round it, there is no doubt which line a letter belongs to.
            cost += 0.1 * min(space.cost_at(x + 0.6 * dx, y + 0.6 * dy, slug.apart, room, 20), 20)
        if cost < best:
            best, found = cost, (centre, start if distance > GAP else None)
    return slug.marks(*found) if found else []


_FAN_TRIES = sorted(
    (distance * (1 + abs(turn) / 90) + abs(turn) / 10, turn, distance)
    for distance in (3.0, 5.5, 9.0, 14.0, 20.0, 27.0, 35.0, 44.0)
    for turn in (0, 16, -16, 34, -34, 55, -55)
)


def _fan(space: Space, bundle: list[_Slug]) -> list[Mark]:
    """Letter a bundle of rays in a row across their ends, pushed apart and in their order."""
    first, last = bundle[0].label.spots[0], bundle[-1].label.spots[0]
    middle, heading = first.origin.between(last.origin), first.angle + signed(last.angle - first.angle) / 2
    best, found, rows = inf, None, {}
    for cost, turn, distance in _FAN_TRIES:
        if cost >= best:
            break
        way = Vector.polar(1, heading + turn)
        if turn not in rows:
            out = max(slug.depth(way) + way.dot(slug.end - middle) for slug in bundle)
            sides = _spread([way.cross(slug.end - middle) for slug in bundle], bundle, way.left)
            rows[turn] = [middle + way * out + way.left * side for side in sides]
        step = way * distance
        row = [(slug, centre + step) for slug, centre in zip(bundle, rows[turn], strict=True)]
        for slug, centre in row:
            if cost < best:
                cost += slug.cost(space, *centre, best - cost)
        for slug, centre in row:
            if cost < best:
                cost += _crossings(space, slug.leader(slug.end, centre)) / len(row)
        if cost < best:
            best, found = cost, row
    return [mark for slug, centre in found or () for mark in slug.marks(centre, slug.end)]


def _spread(wanted: list[float], bundle: list[_Slug], row: Vector) -> list[float]:
    """Places along a row, as near to those wanted as the letters allow."""
    offsets = [0.0]
    for a, b in pairwise(bundle):
        across = a.half.x + b.half.x + 1.3
        up = max(a.label.size, b.label.size) + abs(a.rise - b.rise) + 0.1
        offsets.append(offsets[-1] + min(across / (abs(row.x) or 1e-9), up / (abs(row.y) or 1e-9)))
    # Neighbours that would overlap move as one block, to the mean of their wishes.
    blocks: list[list[float]] = []
    for place, offset in zip(wanted, offsets, strict=True):
        blocks.append([place - offset])
        while len(blocks) > 1 and _mean(blocks[-2]) > _mean(blocks[-1]):
            blocks[-2:] = [blocks[-2] + blocks[-1]]
    starts = [_mean(block) for block in blocks for _ in block]
    return [start + offset for start, offset in zip(starts, offsets, strict=True)]


def _mean(values: list[float]) -> float:
    return sum(values) / len(values)
