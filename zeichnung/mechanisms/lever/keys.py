"""The lever's keys, in the groups that files and forms show."""

from zeichnung.mechanisms.common import SHEET
from zeichnung.mechanisms.escapement.running_keys import BALANCE_RUNNING
from zeichnung.mechanisms.escapement.tolerances import LEVER_TOLERANCES
from zeichnung.mechanisms.lever.fork_keys import BALANCE, BANKING, FORK, MAKING, SAFETY
from zeichnung.mechanisms.lever.pallet_keys import PALLETS, SIZE, WHEEL
from zeichnung.mechanisms.title_block import TITLE_BLOCK

GROUPS = (
    SIZE,
    PALLETS,
    WHEEL,
    FORK,
    SAFETY,
    BANKING,
    BALANCE,
    MAKING,
    *BALANCE_RUNNING,
    *LEVER_TOLERANCES,
    SHEET,
    TITLE_BLOCK,
)
