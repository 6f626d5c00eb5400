"""The finished work without its construction: an escapement's parts in any pose, or a spring's curves."""

from collections.abc import Mapping

from zeichnung.construction import Record
from zeichnung.drawing.booklet.framing import Frame
from zeichnung.drawing.clipping import clipped
from zeichnung.drawing.model import GREY, OUTLINE, RED, Mark, Stroke
from zeichnung.drawing.stacking import stacked
from zeichnung.geometry import Box, rotation
from zeichnung.model import Body


def finished_work(record: Record, frame: Frame, turns: Mapping[Body, float] | None = None) -> list[Mark]:
    """`turns` are degrees anticlockwise from where the drawing has each body."""
    window, to_paper = frame
    parts = (part for part in record.parts.values() if part.shown)
    posed = (p.moved(rotation(p.pivot, (turns or {}).get(p.body, 0.0)).then(to_paper)) for p in parts)
    marks: list[Mark] = [*stacked(posed, window)]
    # The coils lie under the terminal curves, and are not what was constructed.
    for name, curve in sorted(record.curves.items(), key=lambda entry: entry[0] != "SPIRAL"):
        pen = OUTLINE._replace(colour=GREY) if name == "SPIRAL" else OUTLINE._replace(width=0.6, colour=RED)
        marks += (Stroke(piece, pen) for piece in clipped(curve.moved(to_paper), window))
    return marks


def whole_work(record: Record) -> Box:
    outlines = [part.outline for part in record.parts.values() if part.shown]
    return Box.around([chain.box for chain in (*outlines, *record.curves.values())])
