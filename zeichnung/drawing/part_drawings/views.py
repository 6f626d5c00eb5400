"""One view of a workshop drawing at one scale: outlines, guides, dimensions, numbers and balloons."""

from collections.abc import Iterator, Mapping, Sequence
from string import ascii_uppercase

from zeichnung.construction import Role
from zeichnung.construction.workshop import Drawing, Guide, View
from zeichnung.drawing.lettering import Label, letter
from zeichnung.drawing.model import BLUE, CENTRE, DIMENSION, PHANTOM, RED, Fill, Mark, Stroke, Text
from zeichnung.drawing.part_drawings.balloons import balloon
from zeichnung.drawing.part_drawings.blocks import Block
from zeichnung.drawing.part_drawings.corners import Corner
from zeichnung.drawing.part_drawings.excerpt import BREAK, break_lines, excerpt
from zeichnung.drawing.part_drawings.side_view import side_view, thickness
from zeichnung.drawing.part_drawings.tiers import dimensions
from zeichnung.drawing.scales import scale_text
from zeichnung.drawing.space import Space
from zeichnung.drawing.stacking import stacked
from zeichnung.geometry import ORIGIN, Box, Circle, Line, Outline, Point, Segment, placing
from zeichnung.language import Lang, Words, say
from zeichnung.model import Part

ROOM = 70.0  # round a view, for its dimensions
OVERSHOOT = 3.0  # of a centre line
_PENS = {Role.CENTRE: CENTRE, Role.PHANTOM: PHANTOM, Role.CONSTRUCTION: DIMENSION._replace(width=0.13)}
_LETTERS = ascii_uppercase[::-1]  # details take theirs from the end, as A, B and C are the centres
LEFT_OUT = Words("No room to draw: {values}", "Kein Platz zum Eintragen: {values}")


def extent(drawing: Drawing, view: View) -> Box:
    return view.window.box if view.window else Box.around([part.outline.box for part in drawing.parts])


def view_block(
    drawing: Drawing,
    view: View,
    scale: float,
    corners: Sequence[Corner],
    numbers: Mapping[str, int],
    lang: Lang,
) -> Block:
    """`corners` are numbered, and parts get balloons with their `numbers`, in the detail that has them."""
    true = extent(drawing, view)
    to_paper = placing(true.corners[0], Point(ROOM, ROOM), scale=scale)
    shown, parts = view.moved(to_paper), [part.moved(to_paper) for part in drawing.parts]
    box = Box(ROOM, ROOM, ROOM + true.width * scale, ROOM + true.height * scale)
    field = box.grown(ROOM - 1)

    solid = [part for part in parts if part.shown or len(parts) == 1]
    lines = [*stacked(solid, field), *(_guide(guide) for guide in (*shown.guides, *_crosses(solid, shown)))]
    if shown.window:
        lines = [*excerpt(lines, shown.window), *break_lines(solid, shown.window)]
    details = [
        (name, other.window) for name, other in zip(_LETTERS, drawing.views[1:], strict=False) if other.window
    ]
    rings = [] if view.window else [(name, window.moved(to_paper)) for name, window in details]
    marks: list[Mark] = [*lines, *(Stroke(ring, BREAK) for _, ring in rings)]
    space = Space(field)
    space.add(marks)
    placed, left_out = dimensions(space, view.callouts, to_paper, lang)
    marks += placed

    def mine(point: Point) -> bool:
        return view.window == next((window for _, window in details if window.contains(point)), None)

    spots = [
        (n, corner.spot.moved(to_paper)) for n, corner in enumerate(corners, 1) if mine(corner.spot.origin)
    ]
    dots = [Fill((Outline.of(Circle(spot.origin, 0.5)),), BLUE, "TEXT") for _, spot in spots]
    space.add(dots)
    labels = [Label(str(n), _fanned(spot), BLUE, 2.8) for n, spot in spots]
    labels += [Label(say(tag.text, lang), _fanned(tag.spot)) for tag in shown.tags]
    labels += [Label(name, _around(ring), size=4.6, bold=True) for name, ring in rings]
    marks += (*dots, *letter(space, labels))
    for name, point in drawing.items:
        if mine(point):
            drawn = balloon(space, numbers[name], point.moved(to_paper), solid, placed)
            marks += drawn
            left_out += [] if drawn else [f"({numbers[name]})"]
    if len(parts) == 1 and not view.window:
        side, lacking = _side(parts[0], ORIGIN.moved(to_paper).x, marks, scale, lang)
        marks, left_out = marks + side, left_out + lacking
    whole = Block.of(marks).box
    if view.window:
        name = _LETTERS[drawing.views.index(view) - 1]
        title = f"{name} – {say(view.title, lang)} {scale_text(scale, lang)}"
        marks.append(Text(title, Point(whole.centre.x, whole.top + 3), 3.8, "middle", bold=True))
    if left_out:
        words = LEFT_OUT.fill(values="; ".join(left_out)).say(lang)
        marks.append(Text(words, Point(whole.centre.x, whole.bottom - 4), 3.0, "middle", colour=RED))
    return Block.of(marks)


def _guide(guide: Guide) -> Stroke:
    shape = guide.shape
    if guide.role is Role.CENTRE and isinstance(shape, Segment):
        shape = shape.piece(-OVERSHOOT / shape.length, 1 + OVERSHOOT / shape.length)
    return Stroke(shape, _PENS[guide.role])


def _crosses(parts: Sequence[Part], view: View) -> Iterator[Guide]:
    """Centre lines for the round holes of a single part, unless the view has them already."""
    drawn = [guide.shape for guide in view.guides if isinstance(guide.shape, Segment)]
    for circle in filter(None, (hole.circle for hole in parts[0].holes) if len(parts) == 1 else ()):
        for direction in (0, 90):
            arm = Segment(circle.at(direction + 180), circle.at(direction))
            if not any(all(line.nearest(end).distance(end) < 0.01 for end in arm) for line in drawn):
                yield Guide(arm, Role.CENTRE)


def _fanned(spot: Line) -> tuple[Line, ...]:
    return tuple(spot.anticlockwise(turn) for turn in (0, 35, -35, 70, -70))


def _around(ring: Circle) -> tuple[Line, ...]:
    return tuple(Line(ring.at(angle), angle) for angle in range(45, 405, 30))


def _side(
    part: Part, cut: float, main: Sequence[Mark], scale: float, lang: Lang
) -> tuple[list[Mark], list[str]]:
    outline, beside = part.outline.box, Block.of(main).box
    left = beside.right + 7
    box = Box(left, outline.bottom, left + part.thickness * scale, outline.top)
    marks = side_view(part, cut, box)
    # A figure that does not fit between its arrows stands on their left, which keeps the view narrow.
    space = Space(box.grown(30)._replace(right=box.right + 4))
    space.add([*main, *marks])
    to_paper = placing(ORIGIN, ORIGIN, scale=scale)
    above = box.bottom - beside.bottom < beside.top - box.top + 3
    callout = thickness(box, above).moved(placing(ORIGIN, ORIGIN, scale=1 / scale))
    placed, left_out = dimensions(space, [callout], to_paper, lang)
    return [*marks, *placed], left_out
