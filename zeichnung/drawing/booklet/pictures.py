"""One picture of a step: earlier work in grey, what the caption names darker, and new strokes in colour."""

from collections.abc import Iterator, Sequence

from zeichnung.construction import Angle, Callout, Step
from zeichnung.drawing.booklet.framing import SMALL_ANGLE, Frame, spots
from zeichnung.drawing.booklet.labels import unmistakable
from zeichnung.drawing.booklet.reading import Reading, bisector
from zeichnung.drawing.clipping import clipped
from zeichnung.drawing.dimensioning import dimension
from zeichnung.drawing.lettering import SIZE, letter
from zeichnung.drawing.model import (
    BLUE,
    CONSTRUCTION,
    GREY,
    INK,
    LEADER,
    RED,
    Fill,
    Mark,
    Pen,
    Stroke,
    texts_among,
)
from zeichnung.drawing.space import Space, boxes, strokes
from zeichnung.drawing.view import PROTRACTOR, view
from zeichnung.geometry import Box, Circle, Point
from zeichnung.language import Lang

EARLIER = CONSTRUCTION._replace(colour="#adadad")
NAMED = Pen("OUTLINE", 0.2, "#505050")
NEW = Pen("OUTLINE", 0.3, RED)
LOUPE = CONSTRUCTION._replace(width=0.18, dash="DASHED")
MARKER = NEW._replace(width=0.18)
POINTER = LEADER._replace(width=0.16, colour=BLUE)  # grey would pass for earlier work
PALE = "#f3f3f3"
RING = 0.9  # the radius of the mark round a point that the step works at


def step_picture(
    steps: Sequence[Step],
    reading: Reading,
    frame: Frame,
    scale: float,
    lang: Lang,
    callouts: Sequence[Callout],
    loupes: Sequence[Stroke] = (),
) -> list[Mark]:
    """`scale` is that of the student's sheet."""
    (window, to_paper), step = frame, reading.new
    protractor = PROTRACTOR * frame.scale / scale
    before = view(steps[:-1], to_paper, window, protractor=protractor)
    singly = (old._replace(figures=(f,), parts=()) for old in (*reading.named, step) for f in old.figures)
    figures = [view([one], to_paper, window, protractor=protractor, every_point=True) for one in singly]
    parts = view([step._replace(figures=())], to_paper, window)
    centres = (spot.moved(to_paper) for spot in spots(steps, reading, scale) if frame.shows(spot))
    chosen = [mark for figure in figures for mark in figure.marks]
    marks: list[Mark] = [
        *(_inked(mark, NAMED) for mark in chosen if mark.step != step.number),
        *(_inked(mark, NEW) for mark in (*parts.marks, *chosen) if mark.step == step.number),
        *(Stroke(Circle(centre, RING), MARKER, step.number) for centre in centres),
    ]
    space = Space(window.grown(-0.8))
    space.add([*marks, *loupes])
    # Angles have one good place; letters can go to the end of a leader.
    marks += filter(None, (dimension(space, callout, to_paper, lang, step.number) for callout in callouts))
    labels = unmistakable(figures, window)
    lettered = {label.text for label in labels}
    coloured = [(label, GREY) for label in before.labels if label.text in reading.pivots - lettered]
    coloured += [(label, RED if label.step == step.number else INK) for label in labels]
    styled = [
        label._replace(colour=colour, size=SIZE, bold=label.text in reading.pivots)
        for label, colour in coloured
    ]
    marks += (m._replace(pen=POINTER) if isinstance(m, Stroke) else m for m in letter(space, styled))
    # Earlier work gives way to the letters, so that they can stand close to their figures.
    texts = texts_among(marks)
    behind = _broken(
        [*map(_faded, before.marks), *loupes], [b for t in texts for b in boxes(t)], 0.35, window
    )
    return [*behind, *_broken(marks, [strokes(text) for text in texts if not text.angle], 0.1, window)]


def _broken(marks: Sequence[Mark], texts: Sequence[Box], margin: float, window: Box) -> Iterator[Mark]:
    """The marks, with a gap wherever a line would run through a text. What is new stays whole."""
    gaps = [box.grown(margin) for box in texts]
    for mark in marks:
        if isinstance(mark, Stroke) and mark.pen.colour != RED:
            yield from (mark._replace(shape=piece) for piece in clipped(mark.shape, window.grown(1), gaps))
        else:
            yield mark


def _faded(mark: Fill | Stroke) -> Fill | Stroke:
    if isinstance(mark, Fill):
        return mark._replace(colour=PALE)
    outline = mark.pen.layer == "OUTLINE" and mark.pen.width > 0.3
    pen = EARLIER._replace(width=0.25, colour="#949494") if outline else EARLIER
    return mark._replace(pen=pen._replace(dash=mark.pen.dash))


def _inked(mark: Fill | Stroke, pen: Pen) -> Fill | Stroke:
    if isinstance(mark, Fill):
        return mark
    return mark._replace(pen=pen._replace(width=max(pen.width, 1.2 * mark.pen.width), dash=mark.pen.dash))


def wide_angles(reading: Reading, enlarged: Sequence[Frame]) -> Iterator[Angle]:
    """The angles that no enlargement shows."""
    for angle in reading.angles:
        if angle.value >= SMALL_ANGLE:
            yield angle._replace(radius=0.6 * (angle.radius or 0) or None)
        elif not any(angle in close_angles(reading, other) for other in enlarged):
            yield angle


def close_angles(reading: Reading, frame: Frame) -> list[Angle]:
    return [a for a in reading.angles if a.value < SMALL_ANGLE and frame.shows(bisector(a, a.radius or 0))]


def seen_in(enlarged: Frame, wide: Frame) -> Box:
    """The part of the wide picture that an enlargement shows."""
    middle = _source(enlarged).moved(wide.to_paper)
    x, y = (
        side * wide.scale / enlarged.scale / 2 for side in (enlarged.window.width, enlarged.window.height)
    )
    return Box(middle.x - x, middle.y - y, middle.x + x, middle.y + y)


def _source(frame: Frame) -> Point:
    centre, transform = frame.window.centre, frame.to_paper
    return Point((centre.x - transform.dx) / transform.scale, (centre.y - transform.dy) / transform.scale)
