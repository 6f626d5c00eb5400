"""Draw a callout as a dimension after ISO 129, in the best place that is still free."""

from collections.abc import Callable, Iterator
from functools import partial
from math import copysign, degrees, inf
from typing import NamedTuple

from zeichnung.construction import Angle, Callout, Distance, Radius
from zeichnung.geometry import Arc, Edge, Line, Motion, Outline, Point, Segment, Vector, signed
from zeichnung.language import Lang, decimal
from zeichnung.sheets.font import ASCENT, DESCENT, width
from zeichnung.sheets.model import DIMENSION, INK, Dimension, Fill, Stroke, Text
from zeichnung.sheets.space import Space

SIZE = 3.3
ARROW = 2.4
LIFT = 0.6 + DESCENT * SIZE  # of the baseline above its line
OVERSHOOT = 1.5  # of an extension line


class _Drawing(NamedTuple):
    through: Point
    lines: list[Edge]
    extensions: list[Segment]
    arrows: list[tuple[Point, float]]  # tip and heading


# A place to try: the least that it can cost, its text, and how to draw the rest.
_Try = tuple[float, Text, Callable[[], _Drawing]]


def dimension_text(callout: Callout, lang: Lang) -> str:
    unit, digits = ("°", 2) if isinstance(callout, Angle) else ("", 3 if callout.value < 20 else 2)
    sign = ("Ø" if callout.diameter else "R") if isinstance(callout, Radius) else ""
    tolerance = f" ±{decimal(callout.tolerance, lang, 4)}{unit}" if callout.tolerance else ""
    return f"{callout.prefix}{sign}{decimal(callout.value, lang, digits)}{unit}{tolerance}"


def dimension(
    space: Space, callout: Callout, to_paper: Motion, lang: Lang, step: str = ""
) -> Dimension | None:
    """Place a dimension and enter it in `space`; None if there is no room for it at all."""
    words, on_paper = dimension_text(callout, lang), callout.moved(to_paper)
    if isinstance(on_paper, Distance):
        tries = _distances(on_paper, words)
    else:
        tries = _angles(on_paper, words) if isinstance(on_paper, Angle) else _radii(on_paper, words)
    best, found = inf, None
    for cost, text, draw in tries:
        if cost >= best:
            break
        cost += 4 * space.text_cost(text)
        if cost < best:
            drawing = draw()
            cost += sum(min(0.4 * space.line_cost(*edge.flattened(0.3)), 300) for edge in drawing.lines)
            cost += sum(min(0.05 * space.line_cost(*edge), 100) for edge in drawing.extensions)
            inside = all(space.field.holds(edge.box) for edge in (*drawing.lines, *drawing.extensions))
            if cost < best and inside:
                best, found = cost, (text, drawing)
    if found is None:
        return None
    text, drawing = found
    marks: tuple[Stroke | Fill, ...] = (
        *(Stroke(edge, DIMENSION, step) for edge in (*drawing.extensions, *drawing.lines)),
        *(arrowhead(tip, heading, step) for tip, heading in drawing.arrows),
    )
    placed = Dimension(on_paper, drawing.through, to_paper.scale, text._replace(step=step), marks, step)
    space.add([placed])
    return placed


def arrowhead(tip: Point, heading: float, step: str = "") -> Fill:
    shaft = Line(tip, heading)
    return Fill(
        (Outline.polygon(tip, shaft.at(-ARROW, 0.34), shaft.at(-ARROW, -0.34)),), INK, "DIMENSIONS", step
    )


def _text(words: str, at: Point, angle: float = 0.0) -> Text:
    return Text(words, at, SIZE, "middle", angle, layer="DIMENSIONS")


def _extension(start: Point, end: Point, gap: float) -> list[Segment]:
    if start.distance(end) <= gap + 0.1:
        return []
    line = Line.through(start, end)
    return [Segment(line.at(gap), line.at(start.distance(end) + OVERSHOOT))]


def _distances(callout: Distance, words: str) -> Iterator[_Try]:
    direction = callout.start.bearing(callout.end) if callout.direction is None else callout.direction
    # Figures read from the foot of the sheet or from its right.
    axis = Line(callout.start, round(90 - (90.001 - direction) % 180 + 0.001, 9))
    first, last = sorted((callout.start, callout.end), key=axis.along)
    low, high, half = axis.along(first), axis.along(last), width(words, SIZE) / 2
    roomy = high - low > 2 * ARROW + 1.5
    beyond = half + (1.5 if roomy else ARROW + 1.2)
    places = [(5.0, high + beyond), (5.5, low - beyond), (9.0, high + beyond + 5), (9.5, low - beyond - 5)]
    if high - low > 2 * half + 1:
        room = (high - low) / 2 - half - 0.5
        places += [(4 * abs(n), (low + high) / 2 + n * room) for n in (0, 0.4, -0.4, 0.8, -0.8)]
    if callout.via is not None:
        steps: tuple[float, ...] = (0, 1.5, 3, 5, 7, 10, 14, 19, 25, 32)
        offsets = [(step, axis.side(callout.via) + way * step) for step in steps for way in (1, -1)]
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

    for cost, offset, along in sorted((a + b, offset, along) for a, offset in offsets for b, along in places):
        text = _text(words, axis.at(along, offset + LIFT), axis.angle)
        yield cost, text, partial(drawing, offset, along)


def _upright(words: str, beside: Point, direction: float, gap: float) -> Text:
    """An upright text that stands off from a point in a direction."""
    way = Vector.polar(1, direction)
    half = Vector(width(words, SIZE) / 2, (ASCENT + DESCENT) * SIZE / 2)
    centre = beside + way * (gap + half.x * abs(way.x) + half.y * abs(way.y))
    return _text(words, Point(centre.x, centre.y - half.y + DESCENT * SIZE))


def _angles(callout: Angle, words: str) -> Iterator[_Try]:
    vertex, first, second = callout.vertex, callout.first, callout.second
    if vertex.angle_between(first, second) < 0:
        first, second = second, first
    start, sweep = vertex.bearing(first), callout.value
    wanted = callout.radius or max(min(vertex.distance(first), vertex.distance(second), 25) * 0.8, 10)
    steps = (0, 1.5, -1.5, 3, -3, 5, -5, 7, -7, 10, -10, 14, -14, 19, 25, 32, 40)
    radii = [(0.7 * abs(step), wanted + step) for step in steps if wanted + step > 5]
    shares = (0.5, 0.35, 0.65, 0.2, 0.8)
    places = [(6 * abs(share - 0.5) + inside, share, inside) for share in shares for inside in (0, 1)]

    def drawing(radius: float) -> _Drawing:
        arc = Arc(vertex, radius, start, sweep)
        extensions = [
            line
            for drawn, end in ((first, arc.start), (second, arc.end))
            if radius > vertex.distance(drawn)
            for line in _extension(drawn, end, 0.0)
        ]
        # An arrow lies along its chord of the arc, so that its tail does not stand off.
        lean, tail = degrees(ARROW / radius / 2), degrees((ARROW + 1.2) / radius)
        if arc.length > 2 * ARROW + 1:
            arrows = [(arc.start, start - 90 + lean), (arc.end, start + sweep + 90 - lean)]
            return _Drawing(arc.at(0.5), [arc], extensions, arrows)
        arrows = [(arc.start, start + 90 - lean), (arc.end, start + sweep - 90 + lean)]
        return _Drawing(
            arc.at(0.5), [Arc(vertex, radius, start - tail, sweep + 2 * tail)], extensions, arrows
        )

    tries = [(a + b, radius, share, inside) for a, radius in radii for b, share, inside in places]
    tries += [(a + 5, radius, share, 0) for a, radius in radii for share in (0, 1)]
    for cost, radius, share, inside in sorted(tries):
        direction = start + sweep * share
        spot = vertex.polar(radius, direction)
        if share in (0, 1):
            text = _upright(words, spot, direction + (90 if share else -90), ARROW + 1.8)
        else:
            text = _upright(words, spot, direction + 180 * inside, 0.9)
        yield cost, text, partial(drawing, radius)


def _radii(callout: Radius, words: str) -> Iterator[_Try]:
    circle, length = callout.circle, width(words, SIZE)
    turns = [callout.spread * n / 6 for n in range(-6, 7)]
    reaches = (6, 9, 13, 18, 24, 31, 39, 48, 58, 70, -7, -11, -16, -22)
    tries = [
        (
            0.5 * abs(reach) + (reach < 0) + 3 * abs(turn) / (callout.spread or 1),
            callout.direction + turn,
            reach,
        )
        for turn in turns
        for reach in reaches
        if -reach < 0.8 * circle.radius
    ]

    def drawing(direction: float, reach: float, knee: Point, end: Point) -> _Drawing:
        tip = circle.at(direction)
        return _Drawing(
            tip, [Segment(tip, knee), Segment(knee, end)], [], [(tip, direction + 180 * (reach > 0))]
        )

    for cost, direction, reach in sorted(tries):
        knee = circle.centre.polar(circle.radius + reach, direction)
        way = copysign(1, reach) * (1 if abs(signed(direction)) <= 90 else -1)
        end = Point(knee.x + way * (length + 1.2), knee.y)
        text = _text(words, Point(knee.x + way * (length / 2 + 0.9), knee.y + LIFT))
        yield cost, text, partial(drawing, direction, reach, knee, end)
