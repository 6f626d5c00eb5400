"""Letter the figures: each letter beside its figure, or at the end of a leader where that is crowded."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from math import cos, inf, radians, sin
from typing import NamedTuple

from zeichnung.drawing.font import ASCENT, DESCENT, ink_height, width
from zeichnung.drawing.model import INK, LEADER, Mark, Stroke, Text
from zeichnung.drawing.space import MARGIN, Space
from zeichnung.geometry import Box, Circle, Line, Point, Segment, quick, wrap_angle

SIZE = 3.3
GAP = 0.8  # from a figure to the letter beside it
SPACING = 1.2  # from a circle's letter to a text beside it, so that the two do not make a word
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
        self.half = across, up = width(label.text, label.size, label.bold) / 2, (high - low) / 2
        self.rise = (high + low) / 2  # of its centre above the baseline
        below, above = DESCENT * label.size + self.rise, ASCENT * label.size - self.rise
        beside = across + (SPACING if label.roams else MARGIN)
        self.line = Box(-beside, -below - MARGIN, beside, above + MARGIN)
        self.letters = Box(-across, -up, across, up)
        self.room = self.letters.grown(0.7)
        # A circle's letter has many places, and must not be taken for a neighbour of some ray's.
        self.apart = self.letters.grown(4.0) if label.roams else self.room
        self.end = label.spots[0].origin

    def leader_end(self, start: Point, x: float, y: float) -> Point:
        """Where a leader stops short of the letters, if their centre is at x and y."""
        (across, up), dx, dy = self.half, start.x - x, start.y - y
        share = min((across + 0.3) / (abs(dx) or 1e-9), (up + 0.5) / (abs(dy) or 1e-9), 1.0)
        return quick(Point, (x + dx * share, y + dy * share))

    def crossings(self, space: Space, start: Point, x: float, y: float) -> float:
        """What that leader costs. One that must cross another letter is still better than no letter."""
        end = self.leader_end(start, x, y)
        length = start.distance(end)
        clear = 0.9 / length if length > 1.8 else 0.5
        return min(0.6 * space.line_cost(start.between(end, clear), start.between(end, 1 - clear)), 150)

    def marks(self, centre: Point, leader_from: Point | None) -> list[Mark]:
        label, at = self.label, Point(centre.x, centre.y - self.rise)
        text = Text(
            label.text, at, label.size, "middle", bold=label.bold, colour=label.colour, step=label.step
        )
        if leader_from is None:
            return [text]
        # The dot says which of the lines that a leader crosses is meant.
        dot = Stroke(Circle(leader_from, 0.1), _DOT, label.step)
        return [
            Stroke(Segment(leader_from, self.leader_end(leader_from, *centre)), LEADER, label.step),
            dot,
            text,
        ]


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
            for bundle in (bundles if fan is not None else ())
            if bundle[0].label.fan == fan
            and any(slug.end.distance(other.end) < slug.half[0] + other.half[0] + 2.4 for other in bundle)
        ]
        if not near:
            bundles.append([slug])
            continue
        near[0] += [slug, *(other for bundle in near[1:] for other in bundle)]
        near[0].sort(key=lambda other: wrap_angle(other.label.spots[0].angle - heading))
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


def _single(space: Space, slug: _Slug) -> list[Mark]:
    best, (across, up), line, letters = inf, slug.half, slug.line, slug.letters
    found: tuple[Point, Point | None] | None = None
    for cost, distance, start, angle in _tries(slug.label):
        if cost >= best - SMALL_GAIN:
            break
        turn = radians(angle)
        dx, dy = cos(turn), sin(turn)
        away = distance + across * abs(dx) + up * abs(dy)
        x, y = start.x + away * dx, start.y + away * dy
        cost += INK_COST * space.cost_at(x, y, line, letters, (best - cost) / INK_COST)
        if cost < best and distance > GAP:
            cost += slug.crossings(space, start, x, y)
        if cost < best:
            # With room round it, there is no doubt which line a letter belongs to.
            cost += 0.1 * min(space.cost_at(x + 0.6 * dx, y + 0.6 * dy, slug.apart, slug.room, 20), 20)
        if cost < best:
            best, found = cost, (quick(Point, (x, y)), start if distance > GAP else None)
    return slug.marks(*found) if found else []


_FAN_TRIES = sorted(
    (distance * (1 + abs(turn) / 90) + abs(turn) / 10, turn, distance)
    for distance in (3.0, 5.5, 9.0, 14.0, 20.0, 27.0, 35.0, 44.0)
    for turn in (0, 16, -16, 34, -34, 55, -55)
)


def _fan(space: Space, bundle: list[_Slug]) -> list[Mark]:
    """Letter a bundle of rays in a row across their ends, pushed apart and in their order."""
    first, last = bundle[0].label.spots[0], bundle[-1].label.spots[0]
    middle, heading = (
        first.origin.between(last.origin),
        first.angle + wrap_angle(last.angle - first.angle) / 2,
    )
    best, found, rows = inf, [], {}
    for cost, turn, distance in _FAN_TRIES:
        if cost >= best:
            break
        dx, dy = cos(radians(heading + turn)), sin(radians(heading + turn))
        if turn not in rows:
            rows[turn] = _row(bundle, middle, dx, dy)
        row = [(slug, x + dx * distance, y + dy * distance) for slug, x, y in rows[turn]]
        for slug, x, y in row:
            if cost < best:
                cost += INK_COST * space.cost_at(x, y, slug.line, slug.letters, (best - cost) / INK_COST)
        for slug, x, y in row:
            if cost < best:
                cost += slug.crossings(space, slug.end, x, y) / len(row)
        if cost < best:
            best, found = cost, row
    return [mark for slug, x, y in found for mark in slug.marks(Point(x, y), slug.end)]


def _row(bundle: list[_Slug], middle: Point, dx: float, dy: float) -> list[tuple[_Slug, float, float]]:
    """The letters' centres in a row across the direction dx, dy, just beyond the furthest of their rays' ends."""
    (x, y), out, wanted = middle, -inf, []
    for slug in bundle:
        (across, up), (end_x, end_y) = slug.half, slug.end
        out = max(out, across * abs(dx) + up * abs(dy) + (dx * (end_x - x) + dy * (end_y - y)))
        wanted.append(dx * (end_y - y) - dy * (end_x - x))
    offsets = [0.0]
    for a, b in pairwise(bundle):
        across = a.half[0] + b.half[0] + 1.3
        up = max(a.label.size, b.label.size) + abs(a.rise - b.rise) + 0.1
        offsets.append(offsets[-1] + min(across / (abs(dy) or 1e-9), up / (abs(dx) or 1e-9)))
    sides = _spread(wanted, offsets)
    return [
        (slug, x + dx * out - dy * sides[n], y + dy * out + dx * sides[n]) for n, slug in enumerate(bundle)
    ]


def _spread(wanted: list[float], offsets: list[float]) -> list[float]:
    """Places along a row, as near to those wanted as may be, and at least as far apart as the offsets."""
    # Neighbours that would overlap move as one block, to the mean of their wishes.
    blocks: list[tuple[float, int]] = []
    for n, place in enumerate(wanted):
        wishes, count = place - offsets[n], 1
        while blocks and blocks[-1][0] / blocks[-1][1] > wishes / count:
            more_wishes, more = blocks.pop()
            wishes, count = more_wishes + wishes, more + count
        blocks.append((wishes, count))
    starts = [wishes / count for wishes, count in blocks for _ in range(count)]
    return [start + offsets[n] for n, start in enumerate(starts)]
