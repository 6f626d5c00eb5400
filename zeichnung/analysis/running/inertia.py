"""Moments of inertia, from the solids and their materials."""

from zeichnung.construction import Record
from zeichnung.model import Body
from zeichnung.model.piece import Piece

KG_M2 = 1e-10  # in one mg·cm²
KEYS = {Body.WHEEL: "wheel_inertia", Body.ANCHOR: "anchor_inertia", Body.BALANCE: "balance_inertia"}


def body_inertia(record: Record, body: Body) -> float:
    """In mg·cm²: as the design states it, or of all that turns with the body, its arbor too."""
    if KEYS[body] in record.given:
        return record.number(KEYS[body])
    mounting = record.mounting
    pieces = mounting.of(body) if mounting else [Piece.of(part) for part in record.assembly.of(body)]
    return 10 * sum(piece.inertia for piece in pieces)
