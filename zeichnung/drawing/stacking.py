"""Draw parts over each other, with the edges that lie behind another part dashed."""

from collections.abc import Iterable, Mapping

from zeichnung.drawing.clipping import Stroked, chained, clipped, clipped_area
from zeichnung.drawing.model import HIDDEN, OUTLINE, Fill, Stroke
from zeichnung.geometry import ORIGIN, Box, Edge, Outline, Transform, divided, placing
from zeichnung.model import Body, Part, level_with, sharing


def from_behind(parts: Iterable[Part]) -> list[Part]:
    """The planes nearest the plate lie in front, so that the fork is not lost under roller and balance.

    But an anchor that lies under the wheel would hide the teeth, so then wheel and pallets come last.
    """
    found = sorted(parts, key=lambda part: -part.level)
    wheel = max((p for p in found if p.body is Body.WHEEL), key=lambda p: p.outline.box.width, default=None)
    anchor = [part for part in found if part.body is Body.ANCHOR]
    if wheel is None or not any(
        part.level + part.thickness <= wheel.level and part.outline.contains(part.pivot) for part in anchor
    ):
        return found
    acting = {part.name for part in sharing(anchor, [wheel])} | {wheel.name}
    return sorted(found, key=lambda part: part.name in acting)


def stacked(
    parts: Iterable[Part], window: Box, steps: Mapping[str, str] | None = None
) -> list[Fill | Stroke]:
    """`parts` are on the paper already; `steps` gives the step of each by its name."""
    behind_first = [part for part in from_behind(parts) if part.outline.box.meets(window)]
    tints: list[Fill | Stroke] = []
    strokes: list[Fill | Stroke] = []
    for place, part in enumerate(behind_first, 1):
        step = (steps or {}).get(part.name, "")
        areas = (clipped_area(contour, window) for contour in part.contours)
        tints.append(Fill(tuple(area for area in areas if area), part.material.tint, step=step))
        covers = [other for other in behind_first[place:] if _covers(other, part)]
        for contour in part.contours:
            if not contour.box.meets(window):
                continue
            seen, hidden = _sorted_out(contour, part.body, covers, window)
            for shapes, pen in ((hidden, HIDDEN), (seen, OUTLINE)):
                strokes += [Stroke(piece, pen, step) for shape in shapes for piece in clipped(shape, window)]
    return tints + strokes


def stacked_on_paper(
    parts: Iterable[Part], to_paper: Transform, window: Box, steps: Mapping[str, str] | None = None
) -> list[Fill | Stroke]:
    """The same for parts at true size. Cutting them to the window first leaves less to move."""
    if to_paper.turn or to_paper.sense < 0:
        return stacked((part.moved(to_paper) for part in parts), window, steps)
    back = placing(ORIGIN.moved(to_paper), ORIGIN, scale=1 / to_paper.scale)
    marks = stacked(parts, window.moved(back), steps)
    # A contour that is wholly in view is both filled and stroked.
    areas = {id(c): c.moved(to_paper) for mark in marks if isinstance(mark, Fill) for c in mark.contours}
    return [
        Fill(tuple(areas[id(contour)] for contour in mark.contours), mark.colour, step=mark.step)
        if isinstance(mark, Fill)
        else Stroke(areas.get(id(mark.shape)) or mark.shape.moved(to_paper), mark.pen, mark.step)
        for mark in marks
    ]


def _covers(front: Part, back: Part) -> bool:
    # Parts that share a plane only touch; a pin that reaches into a plane stands in front of it.
    shared = level_with(front, back)
    return front.outline.box.meets(back.outline.box) and (not shared or front.outline.circle is not None)


def _sorted_out(
    contour: Outline, body: Body, covers: list[Part], window: Box
) -> tuple[list[Stroked], list[Stroked]]:
    """A contour's visible and hidden pieces.

    Left out is what coincides with an edge in front, or lies behind a part that it is fixed to.
    """
    covers = [cover for cover in covers if cover.outline.box.meets(contour.box)]
    borders = [border for cover in covers for border in cover.contours]
    if any(border.circle and border.circle == contour.circle for border in borders):
        return [], []
    if not covers:
        return [contour.circle or contour], []
    seen: list[Edge] = []
    hidden: list[Edge] = []
    whole = True
    for edge, box in zip(contour.edges, contour.boxes, strict=True):
        if not box.meets(window):
            continue
        near = [cover for cover in covers if cover.outline.box.meets(box)]
        if not near:
            seen.append(edge)
            continue
        for piece in divided(edge, borders):
            middle = piece.at(0.5)
            bodies = [cover.body for cover in near if cover.contains(middle)]
            whole = whole and not bodies
            if body not in bodies:
                (hidden if bodies else seen).append(piece)
    return ([contour.circle or contour], []) if whole else (chained(seen), chained(hidden))
