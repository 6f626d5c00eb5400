"""The recoil anchor, solid or bent from strip, after the plates of Goodrich's "The Modern Clock"."""

from zeichnung.mechanisms.mechanism import Mechanism
from zeichnung.mechanisms.pendulum.lost_wheel import sized_by_anchor
from zeichnung.mechanisms.recoil import booklet, build, keys, part_drawings

MECHANISM = Mechanism(
    keys.GROUPS,
    sized_by_anchor(build.build),
    booklet.TERMS,
    booklet.diagrams,
    booklet.PHASES,
    part_drawings.drawings,
    cautions=("jam", "no_drop", "rim_fouls", "tooth_back_fouls", "arm_fouls"),
)
