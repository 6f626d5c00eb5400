"""The detached lever escapement, after Stoppok or Giebel."""

from zeichnung.mechanisms.lever import build, keys, part_drawings, part_labels, phases
from zeichnung.mechanisms.mechanism import Mechanism

MECHANISM = Mechanism(
    keys.GROUPS, build.build, part_labels.TERMS, part_labels.diagrams, phases.PHASES, part_drawings.drawings
)
