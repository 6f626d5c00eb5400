"""The lever's workshop measures, taken from the finished record."""

from math import asin, degrees

from zeichnung.construction import Measure, Record
from zeichnung.geometry import Line, wrap_angle
from zeichnung.language import Words
from zeichnung.mechanisms.common import deg, mm
from zeichnung.mechanisms.escapement.measures import ANCHOR, WHEEL, anchor_measures, wheel_measures
from zeichnung.mechanisms.lever.engagement import Engagement
from zeichnung.mechanisms.lever.shank import TAPER

STONES = Words("Pallet stones", "Paletten")
FORK = Words("Fork and roller", "Gabel und Scheibe")


def measures(record: Record, engagement: Engagement) -> tuple[Measure, ...]:
    return (*_wheel(record), *_anchor(record), *_stones(engagement), *fork_measures(record))


def run(record: Record) -> float:
    """The lever's turn from drop until the side of its shank reaches the banking pin."""
    B, pin = record.points["B"], record.points["banking_pin_left"]
    beside, reach = Line.through(B, record.points["El"]).clockwise(TAPER).side(pin), B.distance(pin)
    return degrees(asin(beside / reach) - asin((beside - record.number("banking_gap")) / reach))


def _wheel(record: Record) -> list[Measure]:
    C, tip, heel = (record.points[name] for name in ("C", "tooth_tip", "tooth_heel"))
    # A pointed tooth has no face; its tip stands in, as if a face lay along the tip circle.
    face = abs(Line.through(tip, heel).side(C)) if record.number("tooth_width_angle") else C.distance(tip)
    drop = (
        180 / record.number("teeth")
        - record.number("pallet_width_angle")
        - record.number("tooth_width_angle")
    )
    return [
        *wheel_measures(record),
        mm(WHEEL, "heel_radius", C.distance(heel), "Heel circle, radius", "Fersenkreis, Halbmesser"),
        mm(WHEEL, "tooth_lift_radius", face, "Teeth's lift circle, radius", "Radhebungskreis, Halbmesser"),
        deg(WHEEL, "nominal_drop", drop, "Drop, as designed", "Fall laut Entwurf"),
    ]


def _anchor(record: Record) -> list[Measure]:
    B = record.points["B"]
    entry, exit = (B.distance(record.points[f"{side}_locking_corner"]) for side in ("entry", "exit"))
    swing = sum(map(record.number, ("lock", "pallet_lift", "tooth_lift")))
    return [
        mm(ANCHOR, "locking_radius", entry, "Entry locking circle, radius", "Ruhekreis eingangs, Halbmesser"),
        mm(
            ANCHOR,
            "exit_locking_radius",
            exit,
            "Exit locking circle, radius",
            "Ruhekreis ausgangs, Halbmesser",
        ),
        *anchor_measures(record),
        deg(ANCHOR, "swing", swing, "Swing from drop to drop", "Ankerweg von Abfall zu Abfall"),
    ]


def _stones(engagement: Engagement) -> list[Measure]:
    entry, exit = engagement.entry, engagement.exit
    chord = Line.through(entry.face.origin, exit.letoff)
    found = []
    for side, stone, toward, en, de in (
        ("entry", entry, chord.angle, "Entry", "eingangs"),
        ("exit", exit, chord.angle + 180, "Exit", "ausgangs"),
    ):
        grinding = abs(wrap_angle(stone.face.angle - stone.face.origin.bearing(stone.letoff)))
        setting = abs(wrap_angle(stone.face.angle - toward))
        found += [
            mm(STONES, f"{side}_pallet_width", stone.width, f"{en} stone, width", f"Palettenbreite {de}"),
            deg(STONES, f"{side}_grinding_angle", grinding, f"{en} grinding angle", f"Anschliffwinkel {de}"),
            deg(STONES, f"{side}_anchor_angle", setting, f"{en} anchor angle", f"Ankerwinkel {de}"),
        ]
    return found


def fork_measures(record: Record, pin_name: str = "pin_diameter") -> list[Measure]:
    p = record.points
    A, B, El = p["A"], p["B"], p["El"]
    slot = p["slot_corner_left"].distance(p["slot_corner_right"])
    pin = slot - record.number("slot_play")
    height = pin / 2 + Line.through(A, El).along(p["pin_flat"]) - A.distance(El)
    horn = p["horn_centre"].distance(p["slot_corner_left"])
    third_side = mm(
        FORK,
        "wheel_to_balance",
        A.distance(p["C"]),
        "Centre distance, wheel to balance",
        "Achsabstand Rad – Unruh",
    )
    lift = 2 * abs(A.angle_between(B, El))
    return [
        mm(
            FORK,
            "balance_distance",
            A.distance(B),
            "Centre distance, anchor to balance",
            "Achsabstand Anker – Unruh",
        ),
        mm(FORK, "fork_length", B.distance(El), "Fork length, B to El", "Gabellänge B – El"),
        mm(FORK, "pin_orbit", A.distance(El), "Pin orbit, A to El", "Ellipsenabstand A – El"),
        mm(FORK, "slot_width", slot, "Slot width", "Gabelschnittbreite"),
        mm(FORK, pin_name, pin, "Impulse pin, diameter", "Ellipse, Breite"),
        mm(FORK, "pin_height", height, "Impulse pin, over the flat", "Ellipse, Höhe"),
        mm(
            FORK,
            "guard_length",
            B.distance(p["guard_tip"]),
            "Guard pin's tip from B",
            "Sicherheitsstift ab B",
        ),
        mm(FORK, "horn_radius", horn, "Horns, inside radius", "Hörnerwölbung, Halbmesser"),
        deg(FORK, "balance_lift_angle", lift, "Balance lift angle", "Hebungswinkel der Unruh"),
        *([third_side] if record.number("balance_angle") != 180 else []),
    ]
