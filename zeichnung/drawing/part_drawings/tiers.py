"""Place all dimensions of a view, with parallel dimension lines in tiers outside the outline."""

from collections.abc import Sequence
from math import copysign

from zeichnung.construction import Angle, Callout, Distance, Radius
from zeichnung.drawing.dimensioning import SIZE, dimension, dimension_text
from zeichnung.drawing.font import width
from zeichnung.drawing.model import Dimension, Mark
from zeichnung.drawing.part_drawings.symbols import datum
from zeichnung.drawing.space import Space
from zeichnung.geometry import Line, Transform
from zeichnung.language import Lang

FIRST_LINE, NEXT_LINE = 8.0, 7.0  # from the outline to a dimension line, and from one to the next
HALO = 1.0  # that a figure likes to have free of lines


def dimensions(
    space: Space, callouts: Sequence[Callout], to_paper: Transform, lang: Lang
) -> tuple[list[Mark], list[str]]:
    """The dimensions with their datums, and the texts of any that found no room."""
    placed: list[Dimension] = []
    datums: list[Mark] = []
    left_out: list[str] = []
    # Angles and then leaders go last, as they have most choice.
    for callout in sorted(callouts, key=lambda each: (isinstance(each, Radius), isinstance(each, Angle))):
        wish = _stood_off(callout, placed, to_paper, lang) if isinstance(callout, Distance) else callout
        found = dimension(space, wish, to_paper, lang)
        if found is None and isinstance(callout, Distance):
            found = dimension(space, callout._replace(via=None), to_paper, lang)
        if found is None:
            left_out.append(dimension_text(callout, lang))
        else:
            placed.append(found)
            datums += datum(space, found)
    return [*placed, *datums], left_out


def _stood_off(callout: Distance, placed: Sequence[Dimension], to_paper: Transform, lang: Lang) -> Distance:
    """Move `via` out, clear of the outline and of the parallel dimension lines that are there."""
    if callout.via is None or (callout.via == callout.start and callout.direction is None):
        return callout
    axis, via = _axis(callout.moved(to_paper)), callout.via.moved(to_paper)
    if axis.side(via) < 0:
        axis = axis.anticlockwise(180)
    start, end = (axis.along(each.moved(to_paper)) for each in (callout.start, callout.end))
    spanned = min(start, end), max(start, end)
    if abs(end - start) < (length := width(dimension_text(callout, lang), SIZE)):
        start += copysign(length, start - end)  # its figure needs the room before its start
    low, high = sorted((start, end))
    taken, offset = [], axis.side(via) + FIRST_LINE
    for other in placed:
        if (
            isinstance(other.callout, Distance)
            and abs(_axis(other.callout).direction.cross(axis.direction)) < 0.1
        ):
            first, last = sorted(map(axis.along, (other.callout.start, other.callout.end)))
            if first < high - 0.1 and last > low + 0.1:
                taken.append(axis.side(other.through))
                # Inside a shorter one from the same face, its extension line would cross this one's line.
                if _extends(spanned, (first, last)):
                    offset = max(offset, taken[-1] + NEXT_LINE)
    for line in sorted(taken):
        if abs(line - offset) < NEXT_LINE - 0.1:
            offset = line + NEXT_LINE
    return callout._replace(via=via.polar(offset - axis.side(via), axis.angle + 90).moved(to_paper.inverse()))


def _extends(longer: tuple[float, float], shorter: tuple[float, float]) -> bool:
    """Whether one stretch holds another, and the two have an end in common."""
    return abs(min(shorter[0] - longer[0], longer[1] - shorter[1])) < 0.1


def _axis(callout: Distance) -> Line:
    return Line(callout.start.between(callout.end), callout.heading)
