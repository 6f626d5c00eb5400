"""The plate's drawing: its holes, measured from the wheel's."""

from itertools import pairwise

from zeichnung.construction import Callout, Record, Table
from zeichnung.construction.workshop import Drawing, Tag, View
from zeichnung.geometry import Line, Point
from zeichnung.language import Quantity, Words
from zeichnung.mechanisms.escapement.part_drawings import gauging as gauge

# The error that belongs to each step up the line of centres.
_DISTANCES = ("centre_distance", "balance_distance")
_SHAKES = (
    (Words("Wheel, in C", "Rad, in C"), "wheel_shake"),
    (Words("Pallet arbor, in B", "Ankerwelle, in B"), "anchor_shake"),
    (Words("Balance, in A", "Unruh, in A"), "balance_shake"),
)


def centre_distances(record: Record, clear_of: float) -> list[Callout]:
    centres = [record.points[name] for name in "CBA" if name in record.points]
    return [
        gauge.height(lower, upper, clear_of, gauge.tolerance(record, error))
        for (lower, upper), error in zip(pairwise(centres), _DISTANCES, strict=False)
    ]


def banking_share(record: Record) -> float:
    """The bound on a pin's place, on its diameter and on the shank's width.

    Only half of the last two reaches the banking, so the three add up to its tolerance.
    """
    return gauge.tolerance(record, "banking") / 2


def centre_tags(record: Record, off: float) -> tuple[Tag, ...]:
    names = [name for name in "CBA" if name in record.points]
    return tuple(Tag(name, Line(record.points[name].polar(off, 225), 225)) for name in names)


def plate_drawing(record: Record, *notes: Words) -> Drawing:
    plate = record.parts["plate"]
    box, holes = plate.outline.box, gauge.bores(plate)
    pivots = [hole for hole in holes if abs(hole.centre.x) < 1e-9]
    pins = sorted((hole for hole in holes if hole not in pivots), key=lambda hole: hole.centre.x)
    low, high = Point(0, box.bottom), Point(0, box.top)
    end = min(gauge.arcs(plate.outline), key=lambda arc: arc.centre.y)
    callouts = [
        *centre_distances(record, box.right),
        gauge.diameter(pivots[0], 140, count=len(pivots)),
        gauge.radius(end, 2)._replace(direction=315.0, spread=20.0),
        gauge.width(Point(box.left, end.centre.y), Point(box.right, end.centre.y), box.bottom),
    ]
    if pins:
        left, right = pins[0].centre, pins[-1].centre
        bound = banking_share(record)
        on_axis = Point(0, box.top - 1e-6)
        callouts += [
            *(gauge.width(pin, on_axis, box.top, bound) for pin in (left, right)),
            gauge.height(record.points["B"], left, box.left),
            gauge.diameter(pins[-1], 320, count=len(pins), bound=bound),
        ]
    callouts.append(gauge.height(low, high, box.left))
    view = View(tuple(callouts), (gauge.axis(plate),), centre_tags(record, pivots[0].radius))
    shakes = tuple(
        (label, Quantity(2 * gauge.tolerance(record, error), digits=4))
        for (label, error), _ in zip(_SHAKES, pivots, strict=False)
    )
    table = Table(Words("Side shake of the pivots, at most", "Zapfenluft, höchstens"), shakes)
    return Drawing((plate,), (view,), (table,), (*notes, gauge.general_note(record)))
