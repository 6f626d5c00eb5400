"""The keys of a user's own drawing."""

from zeichnung.design import Group, Key, Unit, choice, length, number
from zeichnung.language import Words
from zeichnung.mechanisms.common import SHEET
from zeichnung.mechanisms.escapement.running_keys import BALANCE_RUNNING, PENDULUM_RUNNING
from zeichnung.mechanisms.escapement.tolerances import LEVER_TOLERANCES
from zeichnung.mechanisms.title_block import TITLE_BLOCK

MILLIMETRES = {"mm": 1.0, "cm": 10.0, "m": 1000.0, "inch": 25.4, "pt": 25.4 / 72, "px": 25.4 / 96}


def _text(name: str, label: tuple[str, str], en: str, de: str, rule: str) -> Key:
    return Key(name, Unit.TEXT, Words(*label), Words(en, de), rule=rule)


FILES = (
    _text(
        "file",
        ("Drawing", "Zeichnung"),
        "The DXF or SVG file with wheel and anchor, relative to the design file.",
        "Die DXF- oder SVG-Datei mit Rad und Anker, von der Entwurfsdatei aus.",
        "none",
    ),
    _text(
        "wheel_file",
        ("Wheel's drawing", "Zeichnung des Rades"),
        "The DXF or SVG file with the wheel, if it has one of its own.",
        "Die DXF- oder SVG-Datei mit dem Rad, wenn es eine eigene hat.",
        "`file`",
    ),
    _text(
        "anchor_file",
        ("Anchor's drawing", "Zeichnung des Ankers"),
        "The DXF or SVG file with the anchor, if it has one of its own.",
        "Die DXF- oder SVG-Datei mit dem Anker, wenn er eine eigene hat.",
        "`file`",
    ),
)
# What a constructed design needs too, if it keeps a part from a file.
READING = (
    _text(
        "wheel_at",
        ("Wheel's pivot", "Drehpunkt des Rades"),
        "The wheel's pivot as \"x, y\" in the file's own coordinates. It picks the wheel too.",
        'Der Drehpunkt des Rades als "x, y" in den Koordinaten der Datei. Er wählt auch das Rad.',
        "found in the drawing",
    ),
    _text(
        "anchor_at",
        ("Anchor's pivot", "Drehpunkt des Ankers"),
        "The anchor's pivot as \"x, y\" in the file's own coordinates. It picks the anchor too.",
        'Der Drehpunkt des Ankers als "x, y" in den Koordinaten der Datei. Er wählt auch den Anker.',
        "found in the drawing",
    ),
    _text(
        "wheel_layer",
        ("Wheel's layer", "Ebene des Rades"),
        "The layer, block or group that holds the wheel.",
        "Die Ebene, der Block oder die Gruppe mit dem Rad.",
        "any",
    ),
    _text(
        "anchor_layer",
        ("Anchor's layer", "Ebene des Ankers"),
        "The layer, block or group that holds the anchor.",
        "Die Ebene, der Block oder die Gruppe mit dem Anker.",
        "any",
    ),
    choice(
        "file_units",
        ("File's unit", "Einheit der Datei"),
        (
            "The unit of the file's coordinates, if it states none or a wrong one. An inch has 72 pt or 96 px.",
            "Die Einheit der Koordinaten, wenn die Datei keine oder eine falsche nennt. Ein Zoll hat 72 pt "
            "oder 96 px.",
        ),
        {name: (name, "Zoll" if name == "inch" else name) for name in MILLIMETRES},
    )._replace(default=None, rule="as the file states"),
    length(
        "cut_kerf",
        ("Kerf drawn for", "Vorgesehene Schnittbreite"),
        (
            "The parts were drawn for a cut that takes half of this from every edge.",
            "Die Teile sind für einen Schnitt gezeichnet, der jeder Kante die Hälfte davon nimmt.",
        ),
        "",
        zero=True,
    )._replace(default=0.0),
)
_ROTATION = next(key for key in SHEET.keys if key.name == "rotation")._replace(
    help=Words(
        "Which way the wheel turns, as the file shows it.", "Der Drehsinn des Rades, wie die Datei es zeigt."
    ),
    default=None,
    rule="the way in which the teeth drive the pallets",
)
_ASSEMBLY = (
    length(
        "wheel_diameter",
        ("Wheel Ø", "Rad-Ø"),
        (
            "The true diameter over the teeth, as drawn. Everything is scaled to it.",
            "Der wahre Durchmesser über die Zähne, wie gezeichnet. Alles wird darauf skaliert.",
        ),
        "from the file's unit",
    ),
    length(
        "centre_distance",
        ("Centre distance", "Achsabstand"),
        (
            "For parts that lie apart in the drawing, or to try another depth.",
            "Für Teile, die getrennt gezeichnet sind, oder um einen anderen Eingriff zu erproben.",
        ),
        "as drawn",
        main=True,
    ),
    _ROTATION,
    Key(
        "flip_wheel",
        Unit.FLAG,
        Words("Wheel turned over", "Rad gewendet"),
        Words("Mount the wheel the other side up.", "Das Rad mit der anderen Seite nach oben aufsetzen."),
        default=False,
    ),
    number(
        "overswing",
        Unit.ANGLE,
        ("Overswing", "Überschwung"),
        (
            "How far the anchor swings on after the drop, if no banking stops it.",
            "Wie weit der Anker nach dem Abfall weiterschwingt, wenn keine Begrenzung ihn hält.",
        ),
        (0, 20),
        0.5,
    ),
)


def _running() -> tuple[Group, ...]:
    """A drawing may show either oscillator. A key that both have stands once."""
    groups: dict[Words, list[Key]] = {}
    seen: set[str] = set()
    for group in (*PENDULUM_RUNNING, *BALANCE_RUNNING):
        groups.setdefault(group.title, []).extend(key for key in group.keys if key.name not in seen)
        seen.update(key.name for key in group.keys)
    return tuple(Group(title, tuple(keys)) for title, keys in groups.items() if keys)


GROUPS = (
    Group(Words("Files", "Dateien"), (*FILES, *READING)),
    Group(Words("Assembly", "Zusammenbau"), _ASSEMBLY),
    *_running(),
    *LEVER_TOLERANCES,
    SHEET._replace(keys=tuple(key for key in SHEET.keys if key.name != "rotation")),
    TITLE_BLOCK,
)
