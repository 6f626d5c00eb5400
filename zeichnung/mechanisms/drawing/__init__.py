"""An escapement that is not constructed, but found in a user's own DXF or SVG file."""

from zeichnung.mechanisms.drawing import build, keys, part_drawings
from zeichnung.mechanisms.mechanism import Mechanism

MECHANISM = Mechanism(keys.GROUPS, build.build, {}, lambda _: (), drawings=part_drawings.drawings)
