"""The words of the findings, in the order in which they are reported."""

from zeichnung.analysis.wording import fork, margins, pallets
from zeichnung.language import Words

RULES = pallets.COLLISIONS | pallets.RULES | fork.RULES | margins.RULES
PHASES = {
    "lock": Words("during the lock on", "während der Ruhe an"),
    "impulse": Words("during the impulse on", "während der Hebung an"),
}
