"""Framed views beside the main one: enlarged details, and the layout for the bench."""

from collections.abc import Iterator, Sequence
from itertools import chain

from zeichnung.construction import Detail, Role, Step
from zeichnung.drawing.annotation import annotated, broken_for
from zeichnung.drawing.clipping import clipped, clipped_area
from zeichnung.drawing.dimensioning import dimension
from zeichnung.drawing.layout import LEAST_DETAIL, Inset, Layout, corner_places
from zeichnung.drawing.model import CENTRE, HIDDEN, OUTLINE, Fill, Mark, Stroke
from zeichnung.drawing.scales import filling_scale
from zeichnung.drawing.space import Space
from zeichnung.drawing.tables import HEADING, headed
from zeichnung.drawing.view import view
from zeichnung.geometry import Box, Point, placing
from zeichnung.language import Lang

_ENLARGED = (OUTLINE, HIDDEN, CENTRE)
_ODD = (
    1.8,
    3.5,
    7,
    14,
    16,
    18,
    35,
    70,
    180,
    350,
    700,
)  # so near to others that a pair of details would differ


def free_places(space: Space, plan: Layout, count: int, mirrored: bool) -> list[Box | None]:
    """For so many details, left and right in turn. They are of one size, if all then find a place."""
    sizes = sorted({size * by for size in (64, 52, 40, LEAST_DETAIL) for by in (1.0, plan.page.growth)})[::-1]
    sides = [(place % 2 == 1) != mirrored for place in range(count)]
    alike = (_places(space, plan, sides, [size]) for size in sizes)
    return next(filter(all, alike), None) or _places(space, plan, sides, sizes)


def _places(space: Space, plan: Layout, sides: list[bool], sizes: list[float]) -> list[Box | None]:
    """For each detail the first free place; on its own side if there is one."""
    boxes: list[Box | None] = []
    for right in sides:
        corners = (
            box
            for side in (right, not right)
            for size in sizes
            for box in _free_corners(space, plan, size, side)
        )
        free = filter(None, chain(corners, (_free_foot(space, plan, size) for size in sizes)))
        boxes.append(
            next((box for box in free if not any(map(box.grown(-0.1).meets, filter(None, boxes)))), None)
        )
    return boxes


def enlarged(
    space: Space, drawn: Sequence[Fill | Stroke], detail: Detail, box: Box, plan: Layout, lang: Lang
) -> list[Mark]:
    """The parts at a larger scale, in a box."""
    window = box._replace(top=box.top - HEADING)
    most = 1.15 * window.width / (2 * detail.window.radius)
    scale = filling_scale(lambda s: s <= most and s not in _ODD, 0.7) or 0.0
    if scale <= plan.scale:
        return []
    space.reserve(box.grown(-0.1))
    to_paper = placing(detail.window.centre, window.centre, scale=scale)
    source = detail.window.centre.moved(plan.to_paper)
    marks = _magnified(drawn, source, window, scale / plan.scale)
    inside = Space(window.grown(-0.6))
    if detail.callouts:
        inside.add(marks)
    placed = (dimension(inside, callout, to_paper, lang) for callout in detail.callouts)
    return [*marks, *filter(None, placed), *headed(detail.title, box, to_paper.scale, lang)]


def _magnified(drawn: Sequence[Fill | Stroke], source: Point, window: Box, by: float) -> list[Fill | Stroke]:
    """The parts and centre lines of the main view about a point, so many times as large."""
    transform, back = placing(source, window.centre, scale=by), placing(window.centre, source, scale=1 / by)
    seen, marks = window.moved(back), list[Fill | Stroke]()
    for mark in drawn:
        if isinstance(mark, Fill):
            if areas := [area.moved(transform) for c in mark.contours if (area := clipped_area(c, seen))]:
                marks.append(mark._replace(contours=tuple(areas)))
        elif mark.pen in _ENLARGED:
            marks += [
                Stroke(piece.moved(transform), mark.pen, mark.step) for piece in clipped(mark.shape, seen)
            ]
    return marks


def bench_layout(steps: Sequence[Step], inset: Inset, lang: Lang) -> list[Mark]:
    detail, box, to_paper = inset
    shown = [
        step._replace(
            figures=tuple(figure for figure in step.figures if figure.name in detail.shows),
            parts=tuple(part for part in step.parts if part.name in detail.shows),
            callouts=tuple(callout for callout in step.callouts if callout in detail.callouts),
        )
        for step in steps
    ]
    window = box._replace(top=box.top - HEADING)
    drawn, inside = view(shown, to_paper, window), Space(window.grown(-0.6))
    inside.add(drawn.marks)
    letters = annotated(inside, shown, drawn.labels, to_paper, lang)
    return [
        *broken_for(letters, drawn.marks, inside),
        *letters,
        *headed(detail.title, box, to_paper.scale, lang),
    ]


def without_layout(step: Step, detail: Detail) -> Step:
    """What is left of a step for the main view when the bench layout has a view of its own."""
    return step._replace(
        figures=tuple(figure for figure in step.figures if figure.role is not Role.LAYOUT),
        callouts=tuple(callout for callout in step.callouts if callout not in detail.callouts),
    )


def _free_foot(space: Space, plan: Layout, size: float) -> Box | None:
    """Between the tables, which a wide drawing leaves free."""
    field = plan.page.field
    box = Box(
        field.centre.x - size / 2, field.bottom, field.centre.x + size / 2, field.bottom + size + HEADING
    )
    return box if space.cost(box.grown(1.3)._replace(bottom=box.bottom + 1.3)) == 0 else None


def _free_corners(space: Space, plan: Layout, size: float, right: bool) -> Iterator[Box]:
    for box in corner_places(plan, size, right):
        # It may share its borders with the frame and a table, but must stand clear of the drawing.
        inside = box.grown(-1.3)
        inside = inside._replace(left=box.left - 0.5) if right else inside._replace(right=box.right + 0.5)
        if space.cost_at(0, 0, inside, Box.of(*map(space.field.nearest, box.grown(0.8).corners)), 0) == 0:
            yield box
