"""The sequencer, and the record that it leaves."""

from zeichnung.construction.board import Board, Caption, Hand
from zeichnung.construction.callouts import Angle, Callout, Distance, Radius
from zeichnung.construction.part import Body, Material, Part
from zeichnung.construction.record import (
    PALLET_SIDES,
    Detail,
    Figure,
    Measure,
    Record,
    Role,
    Shape,
    Step,
    Table,
    step_ranges,
)

__all__ = [
    "PALLET_SIDES",
    "Angle",
    "Board",
    "Body",
    "Callout",
    "Caption",
    "Detail",
    "Distance",
    "Figure",
    "Hand",
    "Material",
    "Measure",
    "Part",
    "Radius",
    "Record",
    "Role",
    "Shape",
    "Step",
    "Table",
    "step_ranges",
]
