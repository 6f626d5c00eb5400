"""The words of the findings, in the order in which they are reported."""

from zeichnung.action.wording import fork, margins, pallets
from zeichnung.language import Words

RULES = pallets.RULES | fork.RULES | margins.RULES

# The cures for parts that collide, by the bodies that they belong to.
COLLISIONS = {
    "wheel plate": "+banking_radius -banking_diameter",
    "balance plate": "-banking_radius -banking_diameter",
    "balance wheel": "+balance_distance",
    "anchor plate": "+banking_radius -banking_diameter",
}
PHASES = {
    "lock": Words("during the lock on", "während der Ruhe an"),
    "impulse": Words("during the impulse on", "während der Hebung an"),
}
