"""Take dimensions from finished outlines, so that a drawing says what the cutting file has."""

from typing import TypeVar

from zeichnung.construction import Distance, Radius, Record, Role
from zeichnung.construction.workshop import Guide
from zeichnung.geometry import (
    ORIGIN,
    Arc,
    Circle,
    Edge,
    Line,
    Outline,
    Point,
    Segment,
    Transform,
    distance,
    placing,
)
from zeichnung.language import Phrase, Quantity, Words, joined
from zeichnung.mechanisms.common import tidy
from zeichnung.model import Part

Length = TypeVar("Length", Distance, Radius)
ACTING = "*"  # marks a length that the action depends on


def tolerance(record: Record, error: str) -> float:
    """The ± bound of an error of making, as `zeichnung tolerance` applies it."""
    return record.number(f"tolerance_{error}")


def toleranced(value: float, bound: float = 0.0, unit: str = "") -> Phrase:
    """A table's cell, written as a dimension is."""
    shown = Quantity(value, unit, 2 if unit or value >= 100 else 3)
    return joined(shown, plus_or_minus(bound)) if bound else shown


def acting(callout: Length) -> Length:
    return callout._replace(prefix=callout.prefix + ACTING)


def acting_cell(value: float) -> Phrase:
    return joined(ACTING, toleranced(value), between="")


def polish(record: Record, note: Words, **values: object) -> Words:
    """Fill `{polish}` with what the material allows."""
    soft = record.given["material"] in ("plastic", "wood")
    return note.fill(polish=Words("Smooth", "glätten") if soft else Words("Polish", "polieren"), **values)


def upright(origin: Point, toward: Point) -> Transform:
    """Carry a point to the origin, and turn until another stands above it."""
    return placing(origin, ORIGIN, turn=90 - origin.bearing(toward))


def edge_at(outline: Outline, point: Point) -> Edge:
    return min(outline.edges, key=lambda edge: distance(edge, point))


def arcs(outline: Outline) -> list[Arc]:
    return [edge for edge in outline.edges if isinstance(edge, Arc)]


def straights(outline: Outline) -> list[Segment]:
    return [edge for edge in outline.edges if isinstance(edge, Segment)]


def bores(part: Part) -> list[Circle]:
    return [hole.circle for hole in part.holes if hole.circle]


def times(count: int) -> str:
    return f"{count}× " if count > 1 else ""


def radius(arc: Arc, count: int = 1) -> Radius:
    return Radius(arc.carrier, arc.centre.bearing(arc.at(0.5)), 0.4 * abs(arc.sweep), prefix=times(count))


def diameter(of: Circle | Arc, direction: float = 45.0, *, count: int = 1, bound: float = 0.0) -> Radius:
    """On an arc the arrow stays on the arc, whatever `direction` says."""
    # An arc is met off its middle, where a centre line often runs.
    found = radius(of.piece(0, 0.7)) if isinstance(of, Arc) else Radius(of, direction, 30.0)
    return found._replace(diameter=True, prefix=times(count), tolerance=bound)


def width(start: Point, end: Point, clear_of: float, bound: float = 0.0) -> Distance:
    """Measured along x. Its line stands above or below the height `clear_of`."""
    return Distance(start, end, 0.0, Point(start.x, clear_of), tolerance=bound)


def height(start: Point, end: Point, clear_of: float, bound: float = 0.0) -> Distance:
    """Measured along y. Its line stands to the left or right of x = `clear_of`."""
    return Distance(start, end, 90.0, Point(clear_of, start.y), tolerance=bound)


def length(edge: Edge, left: float = -1e-6) -> Distance:
    """An edge's chord. Its line stands outside an anticlockwise outline, or clear of so far to the left."""
    return Distance(edge.start, edge.end, via=Line.through(edge.start, edge.end).at(0, left))


def centre_line(start: Point, end: Point) -> Guide:
    return Guide(Segment(start, end), Role.CENTRE)


def axis(part: Part) -> Guide:
    box = part.outline.box
    return centre_line(Point(0, box.bottom), Point(0, box.top))


def cross(reach: float) -> tuple[Guide, Guide]:
    return centre_line(Point(-reach, 0), Point(reach, 0)), centre_line(Point(0, -reach), Point(0, reach))


def plus_or_minus(bound: float) -> Phrase:
    return joined("±", Quantity(bound, digits=4), between="")


def general_note(record: Record) -> Words:
    """What holds where a dimension has no tolerance of its own. It follows the wheel's and the pallets'."""
    size = record.number("wheel_diameter")
    bounds = (tolerance(record, error) for error in ("wheel_diameter", "pallet_depth"))
    fine = min(filter(None, bounds), default=tidy(size / 1000, 1))
    other = max(tidy(min(4 * fine, size / 200), 1), fine)
    # Two neighbours that are both too thick must still leave half the gap between their planes.
    thickness = min(other, record.number("end_shake") / 4)
    return Words(
        "Unless stated: lengths marked {mark} {fine}, others {other}, thickness {thickness}, but no dimension "
        "out by over a tenth; angles ±0.5°. Fit holes to what they hold. First-angle projection.",
        "Ohne Angabe: Längen mit {mark} {fine}, übrige {other}, Dicke {thickness}, doch höchstens ein Zehntel "
        "des Maßes; Winkel ±0,5°. Löcher dem Gegenstück anpassen. Projektionsmethode 1.",
    ).fill(
        mark=ACTING, fine=plus_or_minus(fine), other=plus_or_minus(other), thickness=plus_or_minus(thickness)
    )
