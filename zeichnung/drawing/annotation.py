"""Dimension and letter a view."""

from collections.abc import Iterable, Sequence

from zeichnung.construction import Angle, Distance, Radius, Step
from zeichnung.drawing.clipping import clipped
from zeichnung.drawing.dimensioning import dimension
from zeichnung.drawing.lettering import Label, letter
from zeichnung.drawing.model import Fill, Mark, Stroke, texts_among
from zeichnung.drawing.space import THIN, Space, strokes
from zeichnung.geometry import Segment, Transform
from zeichnung.language import Lang


def annotated(
    space: Space, steps: Sequence[Step], labels: Sequence[Label], to_paper: Transform, lang: Lang
) -> list[Mark]:
    """Dimensions and letters, those with the fewest good places first."""
    callouts = [(callout, step.number) for step in steps for callout in step.callouts]
    marks: list[Mark] = []
    plain = [label for label in labels if not label.bold]
    turns = (
        (Distance, [label for label in labels if label.bold]),
        (Angle, [label for label in plain if not label.roams]),
        (Radius, [label for label in plain if label.roams]),
    )
    for sort, ready in turns:
        for callout, number in callouts:
            if isinstance(callout, sort):
                marks += filter(None, [dimension(space, callout, to_paper, lang, number)])
        marks += letter(space, ready)
    return marks


def broken_for(texts: Iterable[Mark], drawn: Sequence[Fill | Stroke], space: Space) -> list[Fill | Stroke]:
    """Break rays and centre lines where a text found no place clear of them, as a draughtsman would."""
    covered = [strokes(text) for text in texts_among(texts) if not text.angle]
    gaps = [box.grown(0.25) for box in covered if space.inked(box)]
    if not gaps:
        return list(drawn)
    everywhere, marks = space.field.grown(10), list[Fill | Stroke]()
    for mark in drawn:
        if isinstance(mark, Stroke) and isinstance(mark.shape, Segment) and mark.pen.layer in THIN:
            marks += [Stroke(piece, mark.pen, mark.step) for piece in clipped(mark.shape, everywhere, gaps)]
        else:
            marks.append(mark)
    return marks
