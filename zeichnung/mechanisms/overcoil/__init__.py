"""Terminal curves for balance springs, after Strasser."""

from zeichnung.mechanisms.mechanism import Mechanism
from zeichnung.mechanisms.overcoil import build, keys, part_labels

MECHANISM = Mechanism(keys.GROUPS, build.build, part_labels.TERMS, part_labels.diagrams)
