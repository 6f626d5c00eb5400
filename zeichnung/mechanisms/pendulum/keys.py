"""The keys that pendulum anchors declare alike. Each kind gives its own rule for what is derived."""

from zeichnung.design import Group, Key, Unit, length, number
from zeichnung.language import Words
from zeichnung.mechanisms.common import SHEET
from zeichnung.mechanisms.drawing import keys as drawn
from zeichnung.mechanisms.escapement import keys as shared
from zeichnung.mechanisms.escapement.making_keys import CRUTCH, PLATE
from zeichnung.mechanisms.escapement.running_keys import PENDULUM_RUNNING
from zeichnung.mechanisms.escapement.tolerances import GRAHAM_TOLERANCES
from zeichnung.mechanisms.title_block import TITLE_BLOCK

_READ = "none; given, it sizes the wheel"
SURVIVING = Group(
    Words("A surviving anchor", "Erhaltener Anker"),
    (
        length(
            "inner_opening",
            ("Inside opening", "Innere Weite"),
            (
                "For a lost wheel: between the pallets' inner corners.",
                "Für ein verlorenes Rad: zwischen den inneren Kanten der Klauen.",
            ),
            _READ,
        ),
        length(
            "outer_opening",
            ("Over the pallets", "Äußere Weite"),
            (
                "For a lost wheel: over the pallets' outer corners.",
                "Für ein verlorenes Rad: über die äußeren Kanten der Klauen.",
            ),
            _READ,
        ),
        length(
            "pallet_thickness",
            ("Pallet thickness", "Klauenstärke"),
            (
                "For a lost wheel: across a pallet, in the direction in which the teeth pass it.",
                "Für ein verlorenes Rad: quer über eine Klaue, in Laufrichtung der Zähne.",
            ),
            "none; given, it sets `drop`",
        ),
    ),
)


_FILES = {key.name: key._replace(rule="none; given, that part is kept") for key in drawn.FILES}
KEPT = Group(
    Words("A part from a drawing", "Teil aus einer Zeichnung"),
    (
        _FILES["wheel_file"]._replace(
            help=Words(
                "A DXF or SVG file with a wheel. It is kept, and the anchor is constructed for it.",
                "Eine DXF- oder SVG-Datei mit einem Rad. Es bleibt, und der Anker wird dazu konstruiert.",
            )
        ),
        _FILES["anchor_file"]._replace(
            help=Words(
                "A DXF or SVG file with an anchor. It is kept, and the wheel is constructed for it.",
                "Eine DXF- oder SVG-Datei mit einem Anker. Er bleibt, und das Rad wird dazu konstruiert.",
            )
        ),
        *drawn.READING,
    ),
)


def size(span_rule: str) -> Group:
    span = shared.span(f"{span_rule}; with two sizes, the one that suits them")
    return Group(Words("Size", "Größe"), (shared.teeth(30), span, *shared.SIZES))


def drop(rule: str) -> Key:
    help = (
        "What a pallet's width leaves of half a pitch. The tooth's land comes out of it.",
        "Was die Klauenbreite von einer halben Teilung übrig lässt. Die Zahnfase geht davon ab.",
    )
    return number("drop", Unit.ANGLE, ("Drop", "Fall"), help, (0.01, 15), rule, symbol="φ", main=True)


def lift(help: tuple[str, str], rule: str) -> Key:
    return number("lift", Unit.ANGLE, ("Lift", "Hebung"), help, (0.01, 20), rule, symbol="β", main=True)


def lock(help: tuple[str, str], rule: str) -> Key:
    return number("lock", Unit.ANGLE, ("Lock", "Ruhe"), help, (0, 10), rule, symbol="δ", main=True)


def overswing(rule: str) -> Key:
    help = (
        "How far the pendulum swings on after drop. The teeth and the pallets are made deep enough.",
        "Wie weit das Pendel nach dem Abfall weiterschwingt. Zähne und Klauen werden tief genug dafür.",
    )
    return number("overswing", Unit.ANGLE, ("Overswing", "Überschwung"), help, (0, 20), rule)


def undercut(help: tuple[str, str], otherwise: float | str) -> Key:
    return number("undercut", Unit.ANGLE, ("Undercut", "Unterschnitt"), help, (0, 50), otherwise)


def flank_angle(help: tuple[str, str], rule: str) -> Key:
    return number("flank_angle", Unit.ANGLE, ("Sloping flank", "Flankenwinkel"), help, (1, 60), rule)


def wheel(land_rule: str, root_rule: str, *flanks: Key) -> Group:
    help = (
        "The width of a tooth's tip, seen from the wheel's centre; 0 leaves it sharp.",
        "Die Breite der Zahnspitze, von der Radmitte gesehen; 0 lässt sie scharf.",
    )
    body = {key.name: key for key in shared.wheel_body(root_rule)}
    return Group(
        Words("Wheel", "Steigrad"),
        (
            number("tooth_land", Unit.ANGLE, ("Land on the tip", "Zahnfase"), help, (0, 5), land_rule),
            *flanks,
            body["root_diameter"],
            # A clock's wheel is crossed out more lightly than a watch's.
            body["rim_diameter"]._replace(rule="0.92 × `root_diameter`"),
            body["spokes"]._replace(default=6),
            body["spoke_width"]._replace(rule="0.032 × `root_diameter`"),
            body["hub_diameter"]._replace(rule="0.22 × `root_diameter`, and at least 2 × `wheel_bore`"),
            body["wheel_bore"]._replace(rule="0.09 × `root_diameter`"),
        ),
    )


def anchor(arm_rule: str, bore_rule: str, *own: Key) -> Group:
    arm = "The width of each arm where it meets its pallet.", "Die Breite jedes Arms an seiner Klaue."
    bore = "The hole for the pallet arbor.", "Die Bohrung für die Ankerwelle."
    return Group(
        Words("Anchor", "Anker"),
        (
            *own,
            length("arm_width", ("Arm width", "Armbreite"), arm, arm_rule),
            length("anchor_bore", ("Anchor bore Ø", "Ankerbohrung-Ø"), bore, bore_rule),
        ),
    )


def groups(
    size: Group, action: tuple[Key, ...], wheel: Group, anchor: Group, thickness_rule: str
) -> tuple[Group, ...]:
    help = "The thickness of the anchor and its pallets.", "Die Dicke des Ankers und seiner Klauen."
    thickness = length("anchor_thickness", ("Anchor thickness", "Ankerdicke"), help, thickness_rule)
    making = Group(Words("Making", "Herstellung"), (shared.WHEEL_THICKNESS, thickness, *CRUTCH, *PLATE))
    own = size, Group(Words("Action", "Gang"), action), wheel, anchor
    return *own, SURVIVING, KEPT, making, *PENDULUM_RUNNING, *GRAHAM_TOLERANCES, SHEET, TITLE_BLOCK
