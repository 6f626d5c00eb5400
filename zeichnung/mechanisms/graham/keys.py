"""The Graham's keys, in the groups that files and forms show."""

from zeichnung.design import Group, Unit, length, number
from zeichnung.language import Words
from zeichnung.mechanisms.common import SHEET
from zeichnung.mechanisms.escapement import keys as shared
from zeichnung.mechanisms.escapement.making_keys import PLATE
from zeichnung.mechanisms.escapement.running_keys import PENDULUM_RUNNING
from zeichnung.mechanisms.escapement.tolerances import GRAHAM_TOLERANCES

SIZE = Group(
    Words("Size", "Größe"),
    (
        shared.teeth(30),
        shared.span(
            "the nearest to a quarter of `teeth`, or the smaller of two; with two sizes, the one that suits them"
        ),
        *shared.SIZES,
    ),
)

ACTION = Group(
    Words("Action", "Gang"),
    (
        number(
            "drop",
            Unit.ANGLE,
            ("Drop", "Fall"),
            (
                "What a pallet's width leaves of half a pitch. The tooth's land comes out of it.",
                "Was die Klauenbreite von einer halben Teilung übrig lässt. Die Zahnfase geht davon ab.",
            ),
            (0.01, 15),
            "an eighth of a pitch",
            symbol="φ",
            main=True,
        ),
        number(
            "lift",
            Unit.ANGLE,
            ("Lift", "Hebung"),
            (
                "The anchor's turn while a tip crosses an impulse face.",
                "Die Ankerdrehung, während die Zahnspitze über eine Hebefläche geht.",
            ),
            (0.01, 20),
            "an eighth of a pitch, × 1.5 r / R if that is less than 1; at least α² r / R in radians "
            "(r is the tip radius, R the arm's length and α the pallet's width at the wheel)",
            symbol="β",
            main=True,
        ),
        number(
            "lock",
            Unit.ANGLE,
            ("Lock", "Ruhe"),
            (
                "The anchor's turn from drop until the tip reaches the locking corner.",
                "Die Ankerdrehung vom Auffallen, bis die Zahnspitze die Ruhekante erreicht.",
            ),
            (0, 10),
            "a third of `lift`",
            symbol="δ",
            main=True,
        ),
        number(
            "overswing",
            Unit.ANGLE,
            ("Overswing", "Überschwung"),
            (
                "How far the pendulum swings on after drop. The teeth and the pallets are made deep enough.",
                "Wie weit das Pendel nach dem Abfall weiterschwingt. Zähne und Klauen werden tief genug dafür.",
            ),
            (0, 20),
            "two thirds of `lift`",
        ),
    ),
)

_ROOT_RULE = (
    "teeth 0.75 pitch high, up to 0.22 × the tip radius; at least 1.4 × a pallet's deepest dip, "
    "unless that passes half the radius or the undercut forbids it"
)
_BODY = {key.name: key for key in shared.wheel_body(_ROOT_RULE)}

WHEEL = Group(
    Words("Wheel", "Steigrad"),
    (
        number(
            "tooth_land",
            Unit.ANGLE,
            ("Land on the tip", "Zahnfase"),
            (
                "The width of a tooth's tip, seen from the wheel's centre; 0 leaves it sharp.",
                "Die Breite der Zahnspitze, von der Radmitte gesehen; 0 lässt sie scharf.",
            ),
            (0, 5),
            "a sixth of `drop`",
        ),
        number(
            "undercut",
            Unit.ANGLE,
            ("Undercut", "Unterschnitt"),
            (
                "How far a tooth's front leans from the radius, so that only its tip touches.",
                "Die Neigung der Zahnbrust gegen den Halbmesser, damit nur die Spitze anliegt.",
            ),
            (0, 50),
            "6° more than the locking faces need, in whole degrees",
        ),
        _BODY["root_diameter"],
        # A regulator's wheel is crossed out more lightly than a watch's.
        _BODY["rim_diameter"]._replace(rule="0.92 × `root_diameter`"),
        _BODY["spokes"]._replace(default=6),
        _BODY["spoke_width"]._replace(rule="0.032 × `root_diameter`"),
        _BODY["hub_diameter"]._replace(rule="0.22 × `root_diameter`, and at least 2 × `wheel_bore`"),
        _BODY["wheel_bore"]._replace(rule="0.09 × `root_diameter`"),
    ),
)

ANCHOR = Group(
    Words("Anchor", "Anker"),
    (
        length(
            "pallet_length",
            ("Pallet length", "Klauenlänge"),
            (
                "From the tip circle to the arm, along the inner anchor circle, in mid-swing.",
                "Vom Spitzenkreis bis zum Arm, auf dem inneren Ankerkreis in der Mittellage gemessen.",
            ),
            "2.6 pallet thicknesses or 0.18 × the tip radius, whichever is more, up to 0.35 × the inner radius; "
            "at least twice the amplitude's arc",
        ),
        length(
            "arm_width",
            ("Arm width", "Armbreite"),
            ("The width of each arm where it meets its pallet.", "Die Breite jedes Arms an seiner Klaue."),
            "0.08 × the outer radius, up to 0.085 × the tip radius",
        ),
        length(
            "anchor_bore",
            ("Anchor bore Ø", "Ankerbohrung-Ø"),
            ("The hole for the pallet arbor.", "Die Bohrung für die Ankerwelle."),
            "1.4 × `arm_width`, up to 0.7 × the room between the arbor and the wheel",
        ),
    ),
)

MAKING = Group(
    Words("Making", "Herstellung"),
    (
        shared.WHEEL_THICKNESS,
        length(
            "anchor_thickness",
            ("Anchor thickness", "Ankerdicke"),
            ("The thickness of the anchor and its pallets.", "Die Dicke des Ankers und seiner Klauen."),
            "2 × `wheel_thickness`",
        ),
        *PLATE,
    ),
)

GROUPS = (SIZE, ACTION, WHEEL, ANCHOR, MAKING, *PENDULUM_RUNNING, *GRAHAM_TOLERANCES, SHEET)
