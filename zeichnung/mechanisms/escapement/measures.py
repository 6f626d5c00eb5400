"""The workshop measures that every escapement has, taken from its four pallet corners."""

from zeichnung.construction import Measure, Record
from zeichnung.geometry import Line
from zeichnung.language import Words
from zeichnung.mechanisms.common import deg, mm
from zeichnung.mechanisms.escapement.corners import pallet_corners

WHEEL = Words("Wheel", "Rad")
ANCHOR = Words("Anchor", "Anker")


def wheel_measures(record: Record) -> list[Measure]:
    B, C, tip = (record.points[name] for name in ("B", "C", "tooth_tip"))
    measured = record.number("measured_diameter")
    return [
        mm(
            WHEEL,
            "centre_distance",
            B.distance(C),
            "Centre distance, wheel to anchor",
            "Achsabstand Rad – Anker",
        ),
        deg(WHEEL, "tooth_pitch", 360 / record.number("teeth"), "Pitch", "Teilung"),
        mm(WHEEL, "tip_radius", C.distance(tip), "Tip circle, radius", "Spitzenkreis, Halbmesser"),
        mm(WHEEL, "measured_diameter", measured, "Diameter as calipers read it", "Gemessener Raddurchmesser"),
    ]


def anchor_measures(record: Record) -> list[Measure]:
    """Giebel's heights are taken to the line from the entry locking to the exit let-off corner."""
    p = record.points
    B, exit_letoff = p["B"], p["exit_letoff_corner"]
    inner, outer = B.distance(p["entry_letoff_corner"]), B.distance(exit_letoff)
    entry, exit = (abs(Line.through(*pallet_corners(record, side)).side(B)) for side in ("entry", "exit"))
    height = abs(Line.through(p["entry_locking_corner"], exit_letoff).side(B))
    return [
        mm(ANCHOR, "inner_radius", inner, "Inner anchor circle, radius", "Innerer Ankerkreis, Halbmesser"),
        mm(ANCHOR, "outer_radius", outer, "Outer anchor circle, radius", "Äußerer Ankerkreis, Halbmesser"),
        mm(
            ANCHOR,
            "entry_lift_radius",
            entry,
            "Entry lift circle, radius",
            "Eingangshebungskreis, Halbmesser",
        ),
        mm(ANCHOR, "exit_lift_radius", exit, "Exit lift circle, radius", "Ausgangshebungskreis, Halbmesser"),
        mm(ANCHOR, "anchor_height", height, "Anchor height", "Ankerhöhe"),
        mm(ANCHOR, "segment_height", height + outer, "Segment height", "Segmenthöhe"),
    ]
