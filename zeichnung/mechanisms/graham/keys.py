"""The Graham's keys, in the groups that files and forms show."""

from zeichnung.design import Key, Unit, length, number
from zeichnung.language import Words
from zeichnung.mechanisms.pendulum import keys

ACTION = (
    keys.drop("an eighth of a pitch"),
    keys.lift(
        (
            "The anchor's turn while a tip crosses an impulse face.",
            "Die Ankerdrehung, während die Zahnspitze über eine Hebefläche geht.",
        ),
        "an eighth of a pitch, × 1.5 r / R if that is less than 1; at least α² r / R in radians "
        "(r is the tip radius, R the arm's length and α the pallet's width at the wheel)",
    ),
    keys.lock(
        (
            "The anchor's turn from drop until the tip reaches the locking corner.",
            "Die Ankerdrehung vom Auffallen, bis die Zahnspitze die Ruhekante erreicht.",
        ),
        "a third of `lift`",
    ),
    keys.overswing("two thirds of `lift`"),
    number(
        "locking_tilt",
        Unit.ANGLE,
        ("Tilt of the locking faces", "Neigung der Ruheflächen"),
        (
            "The locking faces lean by this: 0 is a deadbeat, and 5° to 15° recoils a little (half-dead).",
            "Bei 0 steht das Rad still. 5° bis 15° geben halbe Ruhe: Das Rad wird ein wenig zurückgeführt.",
        ),
        (0, 15),
        0.0,
        symbol="ε",
    ),
)
WHEEL = keys.wheel(
    "a sixth of `drop`",
    "teeth 0.75 pitch high, up to 0.22 × the tip radius; at least 1.4 × a pallet's deepest dip, "
    "unless that passes half the radius or the undercut forbids it",
    keys.undercut(
        (
            "How far a tooth's front leans from the radius, so that only its tip touches.",
            "Die Neigung der Zahnbrust gegen den Halbmesser, damit nur die Spitze anliegt.",
        ),
        "6° more than the locking faces need, in whole degrees",
    ),
)
ANCHOR = keys.anchor(
    "0.08 × the outer radius, up to 0.085 × the tip radius",
    "1.4 × `arm_width`, up to 0.7 × the room between the arbor and the wheel",
    Key(
        "one_piece",
        Unit.FLAG,
        Words("In one piece", "Aus einem Stück"),
        Words(
            "False gives inserted pallets, cut from one ring and clamped in a groove.",
            "false ergibt eingesetzte Klauen, aus einem Ring geschnitten und in einer Nut geklemmt.",
        ),
        default=True,
    ),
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
)
SIZE = keys.size("the nearest to a quarter of `teeth`, or the smaller of two")
GROUPS = keys.groups(SIZE, ACTION, WHEEL, ANCHOR, "2 × `wheel_thickness`")
