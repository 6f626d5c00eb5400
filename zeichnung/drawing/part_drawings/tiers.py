"""Place all dimensions of a view, with parallel dimension lines in tiers outside the outline."""

from collections.abc import Sequence

from zeichnung.construction import Callout, Distance, Radius
from zeichnung.drawing.dimensioning import dimension, dimension_text
from zeichnung.drawing.model import Dimension, Mark
from zeichnung.drawing.part_drawings.symbols import datum
from zeichnung.drawing.space import Space
from zeichnung.geometry import Line, Transform
from zeichnung.language import Lang

FIRST_LINE, NEXT_LINE = 8.0, 7.0  # from the outline to a dimension line, and from one to the next


def dimensions(
    space: Space, callouts: Sequence[Callout], to_paper: Transform, lang: Lang
) -> tuple[list[Mark], list[str]]:
    """The dimensions with their datums, and the texts of any that found no room."""
    placed: list[Dimension] = []
    datums: list[Mark] = []
    left_out: list[str] = []
    # Leaders go last, as they have most choice.
    for callout in sorted(callouts, key=lambda callout: isinstance(callout, Radius)):
        wish = _stood_off(callout, placed, to_paper) if isinstance(callout, Distance) else callout
        found = dimension(space, wish, to_paper, lang)
        if found is None and isinstance(callout, Distance):
            found = dimension(space, callout._replace(via=None), to_paper, lang)
        if found is None:
            left_out.append(dimension_text(callout, lang))
        else:
            placed.append(found)
            datums += datum(space, found)
    return [*placed, *datums], left_out


def _stood_off(callout: Distance, placed: Sequence[Dimension], to_paper: Transform) -> Distance:
    """Move `via` out, clear of the outline and of the parallel dimension lines that are there."""
    if callout.via is None or (callout.via == callout.start and callout.direction is None):
        return callout
    axis, via = _axis(callout.moved(to_paper)), callout.via.moved(to_paper)
    if axis.side(via) < 0:
        axis = axis.anticlockwise(180)
    low, high = sorted(axis.along(end.moved(to_paper)) for end in (callout.start, callout.end))
    taken = []
    for other in placed:
        if (
            isinstance(other.callout, Distance)
            and abs(_axis(other.callout).direction.cross(axis.direction)) < 0.1
        ):
            first, last = sorted(map(axis.along, (other.callout.start, other.callout.end)))
            if first < high - 0.1 and last > low + 0.1:
                taken.append(axis.side(other.through))
    offset = axis.side(via) + FIRST_LINE
    for line in sorted(taken):
        if abs(line - offset) < NEXT_LINE - 0.1:
            offset = line + NEXT_LINE
    return callout._replace(via=via.polar(offset - axis.side(via), axis.angle + 90).moved(to_paper.inverse()))


def _axis(callout: Distance) -> Line:
    return Line(callout.start.between(callout.end), callout.heading)
