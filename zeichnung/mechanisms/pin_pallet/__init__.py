"""The pin-pallet lever of alarm clocks and Roskopf watches, after Goodrich's figures."""

from zeichnung.mechanisms.mechanism import Mechanism
from zeichnung.mechanisms.pin_pallet import build, keys, part_drawings, part_labels, phases

MECHANISM = Mechanism(
    keys.GROUPS, build.build, part_labels.TERMS, part_labels.diagrams, phases.PHASES, part_drawings.drawings
)
