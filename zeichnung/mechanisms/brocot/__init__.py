"""Brocot's escapement with half-round pins, after the plates of Goodrich's "The Modern Clock"."""

from zeichnung.mechanisms.brocot import booklet, build, keys, part_drawings
from zeichnung.mechanisms.mechanism import Mechanism
from zeichnung.mechanisms.pendulum.matching import with_surviving_parts

MECHANISM = with_surviving_parts(
    Mechanism(
        keys.GROUPS,
        build.build,
        booklet.TERMS,
        booklet.diagrams,
        booklet.PHASES,
        part_drawings.drawings,
        cautions=("no_drop", "rim_fouls", "tooth_back_fouls"),
    )
)
