"""The finished work without its construction: an escapement's parts in any pose, or a spring's curves."""

from collections.abc import Mapping

from zeichnung.construction import Body, Record
from zeichnung.geometry import Box, rotation
from zeichnung.sheets.booklet.framing import Frame
from zeichnung.sheets.clipping import clipped
from zeichnung.sheets.model import OUTLINE, Mark, Stroke
from zeichnung.sheets.stacking import stacked


def finished_work(record: Record, frame: Frame, turns: Mapping[Body, float] | None = None) -> list[Mark]:
    """`turns` are degrees anticlockwise from where the drawing has each body."""
    window, to_paper = frame
    parts = (part for part in record.parts.values() if part.shown)
    posed = (p.moved(rotation(p.pivot, (turns or {}).get(p.body, 0.0)).then(to_paper)) for p in parts)
    pieces = (piece for curve in record.curves.values() for piece in clipped(curve.moved(to_paper), window))
    return [*stacked(posed, window), *(Stroke(piece, OUTLINE) for piece in pieces)]


def whole_work(record: Record) -> Box:
    outlines = [part.outline for part in record.parts.values() if part.shown]
    return Box.around([chain.box for chain in (*outlines, *record.curves.values())])
