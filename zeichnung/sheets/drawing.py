"""The construction sheet: the drawing up to some step, lettered and dimensioned, in its frame."""

from collections.abc import Sequence

from zeichnung.construction import Detail, Record, Step
from zeichnung.geometry import Box, Point, Segment, placing
from zeichnung.language import Lang, Phrase, Words
from zeichnung.sheets.dimensioning import dimension
from zeichnung.sheets.font import fitted, wrapped
from zeichnung.sheets.layout import Layout, layout
from zeichnung.sheets.lettering import letter
from zeichnung.sheets.model import RULE, Mark, Sheet, Stroke, Text
from zeichnung.sheets.page import BORDER, framed, rectangle
from zeichnung.sheets.scales import STANDARD, scale_text
from zeichnung.sheets.space import Space
from zeichnung.sheets.tables import HEADING, PADDING, table_marks
from zeichnung.sheets.view import PROTRACTOR, view

_TURNING = {
    "clockwise": Words("clockwise", "rechtsdrehend"),
    "anticlockwise": Words("anticlockwise", "linksdrehend"),
}


def construction_sheet(record: Record, lang: Lang, step: str | None = None) -> Sheet:
    steps = record.steps if step is None else record.through(step)
    partial = len(steps) < len(record.steps)
    plan = layout(record)
    field, space = plan.page.field, Space(plan.page.field.grown(-0.8))
    marks: list[Mark] = []
    for table, box in zip(record.panels, plan.panels, strict=True):
        marks += table_marks(table, box, lang)
        space.reserve(box.grown(0.6))
    main = view(steps, plan.to_paper, field, avoiding=plan.panels, every_point=partial)
    space.add(main.marks)
    if partial:
        marks += _caption(space, steps[-1], field, lang)
    else:
        for place, detail in enumerate(record.details):
            marks += _detail(space, record, detail, plan, place % 2 == 1, lang)
    marks += letter(space, [label for label in main.labels if len(label.spots) <= 10])
    for done in steps:
        placed = (dimension(space, callout, plan.to_paper, lang, done.number) for callout in done.callouts)
        marks += filter(None, placed)
    marks += letter(space, [label for label in main.labels if len(label.spots) > 10])
    title = record.title.say(lang)
    frame = framed(plan.page, title, title_fields(record, plan.scale, steps, lang), lang)
    return Sheet(*plan.page, (*main.marks, *marks, *frame), title, record.design_text)


def title_fields(
    record: Record, scale: float, steps: Sequence[Step], lang: Lang
) -> list[tuple[Words, Phrase]]:
    return [
        (Words("Scale", "Maßstab"), scale_text(scale, lang)),
        (Words("Construction after", "Konstruktion nach"), record.source),
        (Words("Steps", "Schritte"), f"{steps[0].number} – {steps[-1].number}"),
        (Words("Units, paper", "Einheit, Format"), f"mm, {record.given['paper']}"),
        (Words("Rotation", "Drehsinn"), _TURNING[str(record.given["rotation"])]),
        (Words("Drawn with", "Gezeichnet mit"), "zeichnung"),
    ]


def _free_corner(space: Space, plan: Layout, size: float, right: bool) -> Box | None:
    """A free place against the frame: under the title block, or next to a table."""
    field, height = plan.page.field, size + HEADING
    left = field.right - size if right else field.left
    bottoms = [field.top - height, field.bottom]
    bottoms += [y for panel in plan.panels for y in (panel.bottom - height, panel.top)]
    for bottom in bottoms:
        box = Box(left, bottom, left + size, bottom + height)
        # It may share its borders with the frame and a table, but must stand clear of the drawing.
        if space.cost(box.grown(-1.5)) == 0 and space.line_cost(*_inner_side(box, right)) == 0:
            return box
    return None


def _inner_side(box: Box, right: bool) -> tuple[Point, Point]:
    x = box.left - 1 if right else box.right + 1
    return Point(x, box.bottom + 1.5), Point(x, box.top - 1.5)


def _detail(
    space: Space, record: Record, detail: Detail, plan: Layout, right: bool, lang: Lang
) -> list[Mark]:
    """An enlarged view, if a corner has the room for a larger standard scale."""
    places = (_free_corner(space, plan, size, right) for size in (64.0, 52.0, 40.0))
    box = next(filter(None, places), None)
    if box is None:
        return []
    window = box._replace(top=box.top - HEADING)
    scale = next((s for s in STANDARD if 2 * detail.window.radius * s <= 1.15 * window.width), 0.0)
    if scale <= plan.scale:
        return []
    space.reserve(box.grown(0.6))
    to_paper = placing(detail.window.centre, window.centre, scale=scale)
    enlarged = view(record.steps, to_paper, window, protractor=PROTRACTOR * scale / plan.scale)
    inside = Space(window.grown(-0.6))
    inside.add(mark for mark in enlarged.marks if isinstance(mark, Stroke))
    placed = [dimension(inside, callout, to_paper, lang) for callout in detail.callouts]
    title = f"{detail.title.say(lang)} {scale_text(scale, lang)}"
    size = fitted(title, 0.9 * box.width, 2.9, True)
    return [
        *enlarged.marks,
        *filter(None, placed),
        Stroke(rectangle(box), BORDER),
        Stroke(Segment(*window.corners[2:]), RULE),
        Text(title, Point(box.left + PADDING, window.top + 1.8), size, bold=True),
    ]


def _caption(space: Space, step: Step, field: Box, lang: Lang) -> list[Mark]:
    """What the last step did: under the title block, as wide as the drawing leaves room."""
    for room in (field.width - 14, 90.0, 60.0, 42.0, 28.0):
        lines = wrapped(f"{step.number}  {step.caption.say(lang)}", 0.92 * room, 3.0)
        box = Box(field.left + 2, field.top - 2 - 3.8 * len(lines), field.left + 2 + room, field.top - 1.5)
        if space.cost(box) == 0:
            space.reserve(box)
            return [Text(line, Point(box.left, box.top - 3.2 - 3.8 * n), 3.0) for n, line in enumerate(lines)]
    return []
