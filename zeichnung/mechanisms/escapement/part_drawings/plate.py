"""The plate's drawing: its holes, measured from the wheel's."""

from itertools import pairwise

from zeichnung.construction import Callout, Distance, Record, Table
from zeichnung.construction.workshop import Drawing, Tag, View
from zeichnung.geometry import Circle, Line, Point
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
    if bent(record):
        return _triangle(record)
    return [
        gauge.height(lower, upper, clear_of, gauge.tolerance(record, error))
        for (lower, upper), error in zip(pairwise(centres), _DISTANCES, strict=False)
    ]


def bent(record: Record) -> bool:
    """Whether a balance stands off the line through wheel and arbor."""
    return "A" in record.points and abs(record.points["A"].x) > 1e-9


def _triangle(record: Record) -> list[Callout]:
    """Its three sides, each outside the plate. The third sets the angle, which the bankings share."""
    C, B, A = (record.points[name] for name in "CBA")
    outside = record.parts["plate"].outline.distance(B) * (1 if A.x > 0 else -1)
    bounds = *(gauge.tolerance(record, error) for error in _DISTANCES), 0.0
    sides = (
        Distance(start, end, via=Line.through(start, end).at(0, outside), tolerance=bound)
        for (start, end), bound in zip(pairwise((C, B, A, C)), bounds, strict=True)
    )
    first, second, third = sides
    return [first, second, gauge.acting(third)]


def _bent_plate(record: Record, pivots: list[Circle], pins: list[Circle]) -> View:
    """The banking pins are measured along and across BA."""
    plate, (C, B, A) = record.parts["plate"], (record.points[name] for name in "CBA")
    BA, bound, margin = Line.through(B, A), banking_share(record), plate.outline.distance(B)
    inner, outer = sorted(pins, key=lambda pin: C.distance(pin.centre))
    middle, beyond = BA.foot(outer.centre), BA.at(0, margin if A.x > 0 else -margin)
    ahead = BA.at(BA.along(middle) + 3 * outer.radius)
    corner = min(gauge.arcs(plate.outline), key=lambda arc: arc.centre.distance(C))
    callouts = (
        Distance(B, outer.centre, BA.angle, beyond),
        *centre_distances(record, 0.0),
        *(Distance(pin.centre, middle, BA.angle + 90, ahead, tolerance=bound) for pin in pins),
        gauge.diameter(pivots[0], 200 if A.x > 0 else 340, count=len(pivots)),
        gauge.diameter(inner, inner.centre.bearing(C), count=len(pins), bound=bound),
        gauge.radius(corner, 3),
    )
    return View(callouts, (gauge.centre_line(C, B), gauge.centre_line(B, A)))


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
    holes, centres = gauge.bores(plate), [record.points[name] for name in "CBA" if name in record.points]
    pivots = [hole for hole in holes if min(map(hole.centre.distance, centres)) < 1e-9]
    pins = sorted((hole for hole in holes if hole not in pivots), key=lambda hole: hole.centre.x)
    view = (_bent_plate if bent(record) else _straight_plate)(record, pivots, pins)
    view = view._replace(tags=centre_tags(record, pivots[0].radius))
    shakes = tuple(
        (label, Quantity(2 * gauge.tolerance(record, error), digits=4))
        for (label, error), _ in zip(_SHAKES, pivots, strict=False)
    )
    table = Table(Words("Side shake of the pivots, at most", "Zapfenluft, höchstens"), shakes)
    return Drawing((plate,), (view,), (table,), (*notes, gauge.general_note(record)))


def _straight_plate(record: Record, pivots: list[Circle], pins: list[Circle]) -> View:
    plate = record.parts["plate"]
    box = plate.outline.box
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
    return View(tuple(callouts), (gauge.axis(plate),))
