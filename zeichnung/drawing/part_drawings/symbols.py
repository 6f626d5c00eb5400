"""The standard symbols: cutting lines (ISO 128-3), datums and run-out (ISO 1101), and finish (ISO 21920)."""

from collections.abc import Sequence
from itertools import pairwise, product
from math import inf

from zeichnung.construction import Angle, Radius
from zeichnung.construction.workshop import Finish, RunOut, deviation
from zeichnung.drawing.dimensioning import arrowhead
from zeichnung.drawing.font import CAP_HEIGHT, width
from zeichnung.drawing.model import DIMENSION, INK, Dimension, Fill, Mark, Stroke, Text
from zeichnung.drawing.page import rectangle
from zeichnung.drawing.space import Space
from zeichnung.geometry import Box, Chain, Line, Outline, Point, Segment, wrap_angle
from zeichnung.language import Lang, decimal

SIZE, CELL = 3.0, 5.0  # of the lettering, and the height of a frame round it
_THICK = DIMENSION._replace(width=0.6)


def heading(words: str, at: Point) -> Text:
    return Text(words, at, 3.8, "middle", bold=True)


def cutting_line(name: str, points: Sequence[Point]) -> list[Mark]:
    """Its thick ends and bends. One who follows the points sees the section by looking to the left."""
    marks: list[Mark] = []
    for end, inner, side in ((points[0], points[1], 1), (points[-1], points[-2], -1)):
        out = Line(end, inner.bearing(end))
        tip, tail = out.at(2.6, 0.3 * side), out.at(2.6, 6 * side)
        marks += [
            Stroke(Segment(end, out.at(3.6)), _THICK),
            Stroke(Segment(tail, tip), DIMENSION),
            arrowhead(tip, tail.bearing(tip)),
            _centred(name, out.at(2.6, 8.2 * side), 4.2, bold=True),
        ]
    for before, bend, after in zip(points, points[1:], points[2:], strict=False):
        if abs(bend.angle_between(before, after)) < 179.9:
            marks += (
                Stroke(Segment(bend, bend.polar(3, bend.bearing(to))), _THICK) for to in (before, after)
            )
    return marks


def datum(space: Space, size: Dimension) -> list[Mark]:
    """On a dimension's line, which makes the axis the datum and not the face."""
    if isinstance(size.callout, Angle) or not size.callout.datum:
        return []
    if isinstance(size.callout, Radius):
        shelf = [mark.shape for mark in size.marks if isinstance(mark, Stroke)][-1]
        foot = Line(shelf.box.centre, 270)
    else:
        tips = (mark.contours[0].edges[0].start for mark in size.marks if isinstance(mark, Fill))
        near, far = sorted(tips, key=size.label.at.distance)
        foot = Line(far, near.bearing(far))
    frames = [Box.of(foot.at(reach)).grown(CELL / 2) for reach in (6.5, 9, 12, 15)]
    frame = min(frames, key=lambda box: space.cost(box) + box.centre.distance(foot.origin))
    marks: list[Mark] = [
        Fill((Outline.polygon(foot.at(0, 1.3), foot.at(0, -1.3), foot.at(2.2)),), INK, "DIMENSIONS"),
        Stroke(Segment(foot.origin, frame.nearest(foot.origin)), DIMENSION),
        Stroke(rectangle(frame), DIMENSION),
        _centred(size.callout.datum, frame.centre),
    ]
    space.add(marks)
    space.reserve(frame)
    space.reserve(Box.of(foot.at(0, 1.3), foot.at(0, -1.3), frame.centre))
    return marks


def symbol_text(symbol: Finish | RunOut, lang: Lang) -> str:
    if isinstance(symbol, Finish):
        return f"Ra {decimal(symbol.roughness, lang)}"
    return deviation(symbol.most).say(lang)


def finish_sign(words: str, foot: Point) -> list[Mark]:
    """The sign for a machined face, standing on its point."""
    left, right, top = foot.polar(2.6, 120), foot.polar(2.6, 60), foot.polar(6.2, 60)
    corners = right, left, foot, top, top.polar(width(words, SIZE) + 0.8, 0)
    sign = Chain(tuple(Segment(*ends) for ends in pairwise(corners)))
    return [Stroke(sign, DIMENSION), Text(words, Point(top.x + 0.4, top.y - 2.9), SIZE, layer="DIMENSIONS")]


def symbol_marks(space: Space, symbol: Finish | RunOut, lang: Lang) -> list[Mark]:
    """At the end of a leader, entered in `space`. Empty if there is no room."""
    words = symbol_text(symbol, lang)
    if isinstance(symbol, Finish):
        found = _place(space, symbol.spot, width(words, SIZE) + 6.5, (0.0, 5.8), 0.1)
    else:
        cells = CELL, width(words, SIZE) + 2, max(width(symbol.datum, SIZE) + 2, CELL)
        found = _place(space, symbol.spot, sum(cells), (-CELL / 2, CELL / 2), 1.0)
    if found is None:
        return []
    (knee, box), tip = found, symbol.spot.origin
    marks: list[Mark] = [Stroke(Segment(tip, knee), DIMENSION), arrowhead(tip, knee.bearing(tip))]
    if isinstance(symbol, Finish):
        marks.append(Stroke(Segment(*box.corners[:2]), DIMENSION))
        marks += finish_sign(words, Point(box.left + 2.2, box.bottom))
    else:
        left = box.left
        for wide, content in zip(cells, ("", words, symbol.datum), strict=True):
            cell, left = box._replace(left=left, right=left + wide), left + wide
            marks.append(Stroke(rectangle(cell), DIMENSION))
            marks += [_centred(content, cell.centre)] if content else _run_out_sign(cell.centre)
    space.add(marks)
    space.reserve(box)
    return marks


def _run_out_sign(centre: Point) -> list[Mark]:
    shaft = Line(centre, 50)
    return [Stroke(Segment(shaft.at(-2.1), centre), DIMENSION), arrowhead(shaft.at(2.3), shaft.angle)]


def _place(
    space: Space, spot: Line, wide: float, heights: tuple[float, float], squareness: float
) -> tuple[Point, Box] | None:
    """A leader's end, and the box beside it. `squareness` is the cost of each degree that the leader leans."""
    best, found = inf, None
    for reach, turn in product((7, 10, 14, 19, 25, 32, 42), (0, 20, -20, 40, -40, 60, -60)):
        cost = reach + squareness * abs(turn)
        if cost >= best:
            continue
        knee, lean = spot.origin.polar(reach, spot.angle + turn), abs(wrap_angle(spot.angle + turn))
        cost += min(0.6 * space.line_cost(spot.origin.between(knee, 1.5 / reach), knee), 300)
        for left in [knee.x] * (lean < 91) + [knee.x - wide] * (lean > 89):
            box = Box(left, knee.y + heights[0], left + wide, knee.y + heights[1])
            total = cost + 5 * space.cost(box.grown(0.5))
            if total < best and (total := total + min(0.3 * space.cost(box.grown(2)), 10)) < best:
                best, found = total, (knee, box)
    return found


def _centred(words: str, at: Point, size: float = SIZE, *, bold: bool = False) -> Text:
    return Text(
        words, Point(at.x, at.y - CAP_HEIGHT * size / 2), size, "middle", bold=bold, layer="DIMENSIONS"
    )
