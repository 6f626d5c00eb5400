"""What the Graham escapement's workshop drawings show."""

from zeichnung.construction import Callout, Distance, Record
from zeichnung.construction.workshop import Drawing, Tag, View
from zeichnung.geometry import ORIGIN, Arc, Circle, Line, Point, Segment
from zeichnung.language import Words
from zeichnung.mechanisms.escapement.corners import PALLET_SIDES, pallet_corners
from zeichnung.mechanisms.escapement.part_drawings import gauging as gauge
from zeichnung.mechanisms.escapement.part_drawings.assembly import assembly_drawing, lock_view
from zeichnung.mechanisms.escapement.part_drawings.pallets import (
    Pallet,
    disc_note,
    over_pallets,
    pallet_table,
    pallets,
)
from zeichnung.mechanisms.escapement.part_drawings.plate import plate_drawing
from zeichnung.mechanisms.escapement.part_drawings.wheel import wheel_drawing
from zeichnung.model import Part

_WHEEL = Words(
    "Top the teeth on the wheel's own arbor. Leave their front corners sharp, and free of burrs.",
    "Die Zahnspitzen auf der eigenen Welle überdrehen. Ihre Vorderkanten scharf und gratfrei lassen.",
)
_ANCHOR = Words(
    "Both faces of each pallet are arcs about the bore. {polish} the locking and impulse faces; leave their "
    "corners sharp.",
    "Beide Flanken jeder Klaue sind Bögen um die Bohrung. Ruhe- und Hebeflächen {polish}, ihre Kanten scharf "
    "lassen.",
)
_DEPTH = Words("Corners along the locking face", "Kanten längs der Ruhefläche")
_PLACES = Words(
    "Along its face, each corner is measured from the place that the outline's table gives it.",
    "Längs ihrer Fläche wird jede Kante von dem Ort aus gemessen, den die Umrisstabelle nennt.",
)
_PLATE = Words("C takes the wheel, and B the anchor.", "C nimmt das Rad auf, B den Anker.")


def drawings(record: Record) -> dict[str, Drawing]:
    """In page order, for a record that turns clockwise."""
    B, anchor = record.points["B"], record.parts["anchor"]
    on_boss = B.polar(0.75 * record.number("anchor_bore"), 40)
    lock = lock_view(record, 1.2 * Segment(*pallet_corners(record, "entry")).length)
    return {
        "assembly": assembly_drawing(record, {"anchor": on_boss}, (lock,)),
        "wheel": wheel_drawing(record, _WHEEL),
        "anchor": _anchor(record, anchor),
        "plate": plate_drawing(record, _PLATE),
    }


def _anchor(record: Record, anchor: Part) -> Drawing:
    """It stands as in mid-swing, where its arms mirror each other."""
    transform = gauge.upright(anchor.pivot, anchor.pivot.polar(1, 90 + record.dimensions["swing"] / 2))
    part, (entry, exit) = anchor.moved(transform), pallets(record, transform)
    box = part.outline.box
    callouts, guides = over_pallets(entry, exit, box.left, inside=True)
    callouts.append(gauge.diameter(gauge.bores(part)[0], 60))
    guides.append(gauge.centre_line(Point(0, 0.6 * entry.locking.y), Point(0, box.top)))
    details = (
        _pallet(part, pallet, title)
        for pallet, title in zip((entry, exit), PALLET_SIDES.values(), strict=True)
    )
    depth = gauge.plus_or_minus(gauge.tolerance(record, "pallet_depth"))
    return Drawing(
        (part,),
        (View(tuple(callouts), tuple(guides)), *details),
        (pallet_table(record, entry, exit, (_DEPTH, depth, depth)),),
        (gauge.polish(record, _ANCHOR), _PLACES, disc_note(exit), gauge.general_note(record)),
        free_form=True,
    )


def _pallet(part: Part, pallet: Pallet, title: Words) -> View:
    impulse = Segment(*pallet)
    window = Circle(impulse.at(0.5), 1.5 * impulse.length)
    faces = [_face(part, corner, impulse.length) for corner in pallet]
    locking = faces[0]
    across = locking.at(0.45)
    callouts: list[Callout] = [
        gauge.acting(Distance(*pallet, via=impulse.carrier.at(0, -1e-6))),
        gauge.acting(Distance(across, faces[1].carrier.at(ORIGIN.bearing(across)), via=across)),
        *(gauge.acting(gauge.radius(face.piece(0.3, 0.7))) for face in faces),
    ]
    away = ORIGIN.bearing(locking.at(0.2)) + (0 if locking.radius > faces[1].radius else 180)
    tag = Tag(Words("Locking face", "Ruhefläche"), Line(locking.at(0.8), away))
    return View(tuple(callouts), tags=(tag,), window=window, title=title, twin=title == PALLET_SIDES["exit"])


def _face(part: Part, corner: Point, length: float) -> Arc:
    """So much of the arc that leaves a pallet's corner."""
    arcs = (way for arc in gauge.arcs(part.outline) for way in (arc, arc.reversed()))
    face = min(arcs, key=lambda arc: arc.start.distance(corner))
    return face.piece(0, min(length / face.length, 1.0))
