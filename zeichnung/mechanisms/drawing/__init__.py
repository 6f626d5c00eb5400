"""An escapement that is not constructed, but found in a user's own DXF or SVG file."""

from zeichnung.construction import Record
from zeichnung.design import Design
from zeichnung.mechanisms.drawing import keys, part_drawings
from zeichnung.mechanisms.mechanism import Mechanism


def _build(design: Design) -> Record:
    from zeichnung.mechanisms.drawing.build import build  # other kinds borrow only the keys

    return build(design)


MECHANISM = Mechanism(keys.GROUPS, _build, {}, lambda _: (), drawings=part_drawings.drawings)
