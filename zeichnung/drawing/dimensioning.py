"""Draw a callout as a dimension after ISO 129, in the best place that is still free."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from heapq import heappop, heappush
from itertools import pairwise
from math import cos, degrees, inf, radians, sin
from operator import itemgetter
from typing import NamedTuple, TypeVar

from zeichnung.construction import Angle, Callout, Distance, Radius
from zeichnung.construction.workshop import deviation, with_limits
from zeichnung.drawing.font import CAP_HEIGHT, DESCENT, width
from zeichnung.drawing.model import DIMENSION, INK, Dimension, Fill, Stroke, Text
from zeichnung.drawing.space import Extents, Space, extents
from zeichnung.geometry import (
    ORIGIN,
    Arc,
    Box,
    Edge,
    Line,
    Outline,
    Point,
    Segment,
    Transform,
    quick,
    wrap_angle,
)
from zeichnung.language import Lang, Quantity, on_sheet

First = TypeVar("First")
Second = TypeVar("Second")

SIZE = 3.3
ARROW = 2.4
LIFT = 0.35 + DESCENT * SIZE  # of the baseline above its line
OVERSHOOT = 1.5  # of an extension line
STRUCK = 40.0  # any line through a figure may have it misread
CROWDED = 30.0  # the most for lines that only come near it
DATUM_ROOM = Box(-3, -10.5, 3, -1.5)  # under a leader's text
_SHARES = (0.5, 0.35, 0.65, 0.2, 0.8)  # of an arc, where its text may stand


class _Drawing(NamedTuple):
    through: Point
    lines: list[Edge]
    extensions: list[Segment]
    arrows: list[tuple[Point, float]]  # tip and heading


# A place to try: the least that it can cost, the middle of its text's baseline, and how to draw the rest.
_Try = tuple[float, Point, Callable[[], _Drawing]]
_Placing = Callable[[float, float, int], tuple[Point, Callable[[], _Drawing]]]


def dimension_text(callout: Callout, lang: Lang) -> str:
    size = Quantity(callout.value, "°", 2) if isinstance(callout, Angle) else on_sheet(callout.value)
    sign = ("Ø" if callout.diameter else "R") if isinstance(callout, Radius) else ""
    if isinstance(callout, Radius) and callout.thread:
        return callout.prefix + callout.thread
    if not isinstance(callout, Angle) and callout.limits:
        return f"{callout.prefix}{sign}{with_limits(callout.value, callout.limits).say(lang)}"
    bound = (
        size._replace(value=callout.tolerance) if isinstance(callout, Angle) else deviation(callout.tolerance)
    )
    tolerance = f" ±{bound.say(lang)}" if callout.tolerance else ""
    return f"{callout.prefix}{sign}{size.say(lang)}{tolerance}"


def dimension(
    space: Space, callout: Callout, to_paper: Transform, lang: Lang, step: str = ""
) -> Dimension | None:
    """Place a dimension and enter it in `space`; None if there is no room for it at all."""
    on_paper = callout.moved(to_paper)
    text = Text(dimension_text(callout, lang), ORIGIN, SIZE, "middle", layer="DIMENSIONS", step=step)
    length = width(text.text, SIZE)
    workshop = bool(space.halo)  # a construction sheet has none, and keeps its form
    if isinstance(on_paper, Distance):
        axis = _axis(on_paper)
        text, tries = text._replace(angle=axis.angle), _distances(on_paper, axis, length, workshop=workshop)
    elif isinstance(on_paper, Angle):
        tries = _angles(on_paper, length)
    else:
        tries = _radii(on_paper, length, workshop=workshop)
    datum = [(DATUM_ROOM, DATUM_ROOM)] * bool(isinstance(callout, Radius) and callout.datum)
    found = _best(space, extents(text) + datum, _surroundings(callout, text, space.halo), tries)
    if found is None:
        return None
    at, drawing = found
    marks: tuple[Stroke | Fill, ...] = (
        *(Stroke(edge, DIMENSION, step) for edge in (*drawing.extensions, *drawing.lines)),
        *(arrowhead(tip, heading, step) for tip, heading in drawing.arrows),
    )
    placed = Dimension(on_paper, drawing.through, to_paper.scale, text._replace(at=at), marks, step)
    space.add([placed])
    return placed


def _surroundings(callout: Callout, text: Text, halo: float) -> list[Box]:
    """Where lines would crowd a figure. That of a distance may fill the room between its extension lines."""
    boxes = [box for _, box in extents(text)][:: 3 if text.angle % 90 else 1] if halo else []
    if isinstance(callout, Distance) and text.angle % 90 == 0:
        x, y = (halo, 0.0) if text.angle else (0.0, halo)
        return [Box(box.left - x, box.bottom - y, box.right + x, box.top + y) for box in boxes]
    return [box.grown(halo) for box in boxes]


def _best(
    space: Space, text: Extents, near: list[Box], tries: Iterable[_Try]
) -> tuple[Point, _Drawing] | None:
    best, enough, found = inf, inf, None
    crossed: dict[Edge, float] = {}  # many tries share their lines
    for cost, at, draw in tries:
        if cost >= enough:
            break
        struck = space.text_cost(text, at, (best - cost) / 4)
        cost += 4 * struck + STRUCK * (struck > 2)
        if near and cost < best:
            cost += min(0.6 * space.crowding(near, at), CROWDED)
        if cost >= best:
            continue
        drawing, before = draw(), cost
        for edges, weight, most in ((drawing.lines, 0.4, 300), (drawing.extensions, 0.05, 100)):
            for edge in edges:
                if cost < best:
                    if edge not in crossed:
                        crossed[edge] = space.line_cost(*edge.flattened(0.3))
                    cost += min(weight * crossed[edge], most)
        if cost < best and all(space.field.holds(edge.box) for edge in (*drawing.lines, *drawing.extensions)):
            # Some lines are crossed wherever it goes, so those alone are no reason to search on.
            best, enough, found = cost, cost - min(0.7 * (cost - before), 12), (at, drawing)
    return found


def arrowhead(tip: Point, heading: float, step: str = "") -> Fill:
    shaft = Line(tip, heading)
    return Fill(
        (Outline.polygon(tip, shaft.at(-ARROW, 0.34), shaft.at(-ARROW, -0.34)),), INK, "DIMENSIONS", step
    )


def _cheapest(
    firsts: Iterable[tuple[float, First]], seconds: Iterable[tuple[float, Second]]
) -> Iterator[tuple[float, First, Second]]:
    """Every pair of choices with its cost, the cheapest first. Most searches end after a few."""
    rows, columns = sorted(firsts, key=itemgetter(0)), sorted(seconds, key=itemgetter(0))
    waiting = [(cost + columns[0][0], row, 0) for row, (cost, _) in enumerate(rows)]
    while waiting:
        cost, row, column = heappop(waiting)
        yield cost, rows[row][1], columns[column][1]
        if column + 1 < len(columns):
            heappush(waiting, (rows[row][0] + columns[column + 1][0], row, column + 1))


def _extension(start: Point, end: Point, gap: float) -> list[Segment]:
    length = start.distance(end)
    if length <= gap + 0.1:
        return []
    return [Segment(start.between(end, gap / length), start.between(end, 1 + OVERSHOOT / length))]


def _axis(callout: Distance) -> Line:
    # Figures read from the foot of the sheet or from its right.
    return Line(callout.start, round(100 - (100 - callout.heading) % 180, 9))


def _distances(callout: Distance, axis: Line, length: float, *, workshop: bool) -> Iterator[_Try]:
    first, last = sorted((callout.start, callout.end), key=axis.along)
    low, high, half = axis.along(first), axis.along(last), length / 2
    roomy = high - low > 2 * ARROW + 1.5
    beyond = half + (1.5 if roomy else ARROW + 1.2)
    # Beyond the end of a long dimension, a text would seem to belong to its neighbour.
    across = workshop and callout.via == callout.start  # it runs across a part, and has no neighbour
    outside = 5.0 if across or high - low < 2 * half + 12 else 60.0
    # A chain of dimensions goes on from the end of this one, so the room is at its start.
    lows, highs = (0.0, 4.0) if first is callout.start else (4.0, 0.0)
    fars = (0, 5, 11, 18, 26) if workshop else (0, 5)
    places = [(outside + far + highs, high + beyond + far) for far in fars]
    places += [(outside + far + lows, low - beyond - far) for far in fars]
    if high - low > 2 * half + 1:
        room = (high - low) / 2 - half - 0.5
        count = min(int(room / 1.5), 8)
        places += [(abs(n) / 2, (low + high) / 2 + room * n / (count + 1)) for n in range(-count, count + 1)]
    if callout.via is not None:
        steps: tuple[float, ...] = (0, 1.5, 3, 5, 7, 10, 14, 19, 25, 32)
        offsets = [
            (2 * step + 8 * bool(step), axis.side(callout.via) + way * step)
            for step in steps
            for way in (1, -1)
        ]
    else:
        sides = sorted((axis.side(first), axis.side(last)))
        steps = (7, 10, 13, 17, 21, 26, 32, 39, 47, 56, 66, 78, 92)
        offsets = [(0.5 * step, offset) for step in steps for offset in (sides[1] + step, sides[0] - step)]

    def drawing(offset: float, along: float) -> _Drawing:
        a, b = axis.at(low, offset), axis.at(high, offset)
        tail = 0.0 if roomy else ARROW + 1.2
        line = Segment(
            axis.at(min(low - tail, along - half), offset), axis.at(max(high + tail, along + half), offset)
        )
        inward = 0 if roomy else 180
        arrows = [(a, axis.angle + 180 + inward), (b, axis.angle + inward)]
        return _Drawing(b, [line], _extension(first, a, 0.8) + _extension(last, b, 0.8), arrows)

    for cost, offset, along in _cheapest(offsets, places):
        yield cost, axis.at(along, offset + LIFT), partial(drawing, offset, along)


def _upright(length: float, beside: Point, direction: float, gap: float) -> Point:
    """The place of an upright text that stands off from a point in a direction."""
    x, y, up = cos(radians(direction)), sin(radians(direction)), CAP_HEIGHT * SIZE / 2
    away = gap + length / 2 * abs(x) + up * abs(y)
    return quick(Point, (beside.x + x * away, beside.y + y * away - up))


def _through(corners: Sequence[Point]) -> list[Edge]:
    return [Segment(a, b) for a, b in pairwise(corners)]


def _angles(callout: Angle, length: float) -> Iterator[_Try]:
    vertex, first, second = callout.vertex, callout.first, callout.second
    if vertex.angle_between(first, second) < 0:
        first, second = second, first
    start, sweep = vertex.bearing(first), callout.value
    wanted = callout.radius or max(min(vertex.distance(first), vertex.distance(second), 25) * 0.8, 10)
    steps = (0, 1.5, -1.5, 3, -3, 5, -5, 7, -7, 10, -10, 14, -14, 19, 25, 32, 40)
    radii = [
        ((1.6 if callout.radius else 0.7) * abs(step), wanted + step) for step in steps if wanted + step > 5
    ]

    def drawing(radius: float, tails: tuple[float, float] = (0.0, 0.0), *leader: Point) -> _Drawing:
        arc = Arc(vertex, radius, start, sweep)
        extensions = [
            line
            for drawn, end in ((first, arc.start), (second, arc.end))
            if radius > vertex.distance(drawn)
            for line in _extension(drawn, end, 0.0)
        ]
        # An arrow lies along its chord of the arc, so that its tail does not stand off.
        way = 90 - degrees(ARROW / radius / 2)
        if arc.length < 2 * ARROW + 1:
            way, tails = -way, (max(tails[0], ARROW + 1.2), max(tails[1], ARROW + 1.2))
        before, after = (degrees(tail / radius) for tail in tails)
        lines = [Arc(vertex, radius, start - before, sweep + before + after), *_through(leader)]
        arrows = [(arc.start, start - way), (arc.end, start + sweep + way)]
        return _Drawing(arc.at(0.5), lines, extensions, arrows)

    def by_the_arc(radius: float, share: float, inside: int) -> tuple[Point, Callable[[], _Drawing]]:
        direction = start + sweep * share
        at = _upright(length, vertex.polar(radius, direction), direction + 180 * inside, 0.8)
        return at, partial(drawing, radius)

    def on_a_tail(radius: float, tail: float, end: int) -> tuple[Point, Callable[[], _Drawing]]:
        way = 1 if end else -1
        direction = start + sweep * end + way * degrees(tail / radius)
        knee = vertex.polar(radius, direction)
        at, toe = _on_shelf(length, knee, direction + 90 * way)
        return at, partial(drawing, radius, (0.0, tail) if end else (tail, 0.0), knee, toe)

    def on_a_leader(radius: float, far: float, turn: int) -> tuple[Point, Callable[[], _Drawing]]:
        root, heading = vertex.polar(radius, start + sweep / 2), start + sweep / 2 + turn
        knee = root.polar(far, heading)
        at, toe = _on_shelf(length, knee, heading)
        return at, partial(drawing, radius, (0.0, 0.0), root, knee, toe)

    ways: list[tuple[float, tuple[_Placing, float, int]]]
    ways = [(6 * abs(share - 0.5) + side, (by_the_arc, share, side)) for share in _SHARES for side in (0, 1)]
    ways += [(tail, (on_a_tail, tail, end)) for tail in (4.0, 8.0) for end in (0, 1)]
    ways += [
        (8 + far / 2, (on_a_leader, far, turn)) for far in (7.0, 13.0, 20.0, 28.0) for turn in (0, 40, -40)
    ]
    for cost, radius, (place, amount, side) in _cheapest(radii, ways):
        at, draw = place(radius, amount, side)
        yield cost, at, draw


def _on_shelf(length: float, knee: Point, heading: float) -> tuple[Point, Point]:
    """A text's place, and the end of the level line under it, which goes on from one that arrives on `heading`."""
    way, (x, y) = 1 if abs(wrap_angle(heading)) <= 90 else -1, knee
    return quick(Point, (x + way * (length / 2 + 0.9), y + LIFT)), quick(Point, (x + way * (length + 1.2), y))


def _radii(callout: Radius, length: float, *, workshop: bool) -> Iterator[_Try]:
    """On a `workshop` drawing a leader keeps away from the directions of the centre lines."""
    circle = callout.circle
    turns = [(abs(n) / 2, callout.direction + callout.spread * n / 6) for n in range(-6, 7)]
    turns = [(cost + 9 * (workshop and abs((way + 45) % 90 - 45) < 12), way) for cost, way in turns]
    reaches = (6, 9, 13, 18, 24, 31, 39, 48, 58, 70, -7, -11, -16, -22, -30, -39, -48, -58)
    reaches_costs = [
        (abs(reach) / 2 + (reach < 0), reach)
        for reach in reaches
        if -reach < 0.8 * circle.radius or not callout.diameter
    ]

    def drawing(direction: float, inward: bool, knee: Point, toe: Point) -> _Drawing:
        tip = circle.at(direction)
        return _Drawing(tip, _through((tip, knee, toe)), [], [(tip, direction + 180 * inward)])

    for cost, direction, reach in _cheapest(turns, reaches_costs):
        knee = circle.centre.polar(circle.radius + reach, direction)
        at, toe = _on_shelf(length, knee, direction + 180 * (reach < 0))
        yield cost, at, partial(drawing, direction, reach > 0, knee, toe)
