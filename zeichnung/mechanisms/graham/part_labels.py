"""What the Graham escapement's parts and working faces are called, and where to point at them."""

from math import copysign, degrees

from zeichnung.construction import Record
from zeichnung.construction.teaching import Diagram, Pointer
from zeichnung.geometry import Box, Circle, Point, rotation
from zeichnung.language import Words
from zeichnung.mechanisms.escapement import part_labels as shared
from zeichnung.mechanisms.escapement.corners import pallet_corners
from zeichnung.mechanisms.escapement.part_labels import in_metal, onward, pointer

TERMS = shared.TERMS


def diagrams(record: Record) -> tuple[Diagram, ...]:
    return _parts(record), _entry(record), _exit(record)


def _up_the_pallet(record: Record, point: Point, share: float) -> Point:
    """Along the point's circle about the arbor, away from the wheel, by a share of the pallet's length."""
    B = record.points["B"]
    turn = degrees(share * record.number("pallet_length") / B.distance(point))
    return point.moved(rotation(B, copysign(turn, point.x)))


def _parts(record: Record) -> Diagram:
    B, anchor = record.points["B"], record.parts["anchor"]
    entry, exit = (
        _up_the_pallet(record, Point.between(*pallet_corners(record, s)), 0.5) for s in ("entry", "exit")
    )
    names = [
        *shared.wheel_names(record, "Escape wheel", "Steigrad"),
        pointer("Entry pallet", "Eingangsklaue", entry),
        pointer("Exit pallet", "Ausgangsklaue", exit),
        pointer("Pallet arbor", "Ankerwelle", B),
        pointer("Anchor", "Anker", B.polar(0.75 * record.number("anchor_bore"), 120)),
    ]
    for name, side in ((Words("Entry arm", "Eingangsarm"), entry), (Words("Exit arm", "Ausgangsarm"), exit)):
        circle = Circle(B, 0.55 * B.distance(side))
        if at := in_metal(anchor, circle, 90 if side.x < 0 else 270):
            names.append(Pointer(name, at))
    return Diagram(
        shared.WHOLE, Box.around([anchor.outline.box, record.parts["wheel"].outline.box]), tuple(names)
    )


def _entry(record: Record) -> Diagram:
    tip, (corner, _) = record.points["tooth_tip"], pallet_corners(record, "entry")
    names = [
        *shared.tooth_names(record, ahead=1),
        pointer("Lock", "Ruhe", tip.between(corner)),
        pointer("Outer locking face", "Äußere Ruhefläche", _up_the_pallet(record, tip, 0.4)),
    ]
    if record.number("tooth_land"):
        land = tip.between(record.points["tooth_heel"]).moved(onward(record, -1))
        names.append(pointer("Land", "Fase", land))
    return Diagram(
        Words("Entry pallet and teeth", "Eingangsklaue und Zähne"), shared.around(names), tuple(names)
    )


def _exit(record: Record) -> Diagram:
    corner, letoff = pallet_corners(record, "exit")
    names = [
        *shared.pallet_names(record, _up_the_pallet(record, corner, 0.3)),
        pointer("Back of the pallet", "Klauenrücken", _up_the_pallet(record, letoff, 0.45)),
    ]
    names[0] = names[0]._replace(name=Words("Inner locking face", "Innere Ruhefläche"))
    return Diagram(Words("Exit pallet", "Ausgangsklaue"), shared.around(names, 0.4), tuple(names))
