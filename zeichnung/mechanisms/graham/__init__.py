"""The Graham deadbeat escapement, after Giebel."""

from zeichnung.mechanisms.graham import build, keys, part_drawings, part_labels, phases
from zeichnung.mechanisms.mechanism import Mechanism
from zeichnung.mechanisms.pendulum.matching import with_surviving_parts

MECHANISM = with_surviving_parts(
    Mechanism(
        keys.GROUPS,
        build.build,
        part_labels.TERMS,
        part_labels.diagrams,
        phases.phases,
        part_drawings.drawings,
        cautions=("tooth_front_rubs", "rim_fouls", "tooth_back_fouls", "arm_fouls", "early_letoff"),
    )
)
