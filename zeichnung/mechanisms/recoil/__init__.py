"""The recoil anchor, solid or bent from strip, after the plates of Goodrich's "The Modern Clock"."""

from zeichnung.mechanisms.mechanism import Mechanism
from zeichnung.mechanisms.pendulum.matching import with_surviving_parts
from zeichnung.mechanisms.recoil import booklet, build, keys, part_drawings

MECHANISM = with_surviving_parts(
    Mechanism(
        keys.GROUPS,
        build.build,
        booklet.TERMS,
        booklet.diagrams,
        booklet.PHASES,
        part_drawings.drawings,
        cautions=("jam", "no_drop", "rim_fouls", "tooth_back_fouls", "arm_fouls"),
    )
)
