"""The keys of a working model."""

from zeichnung.design import Group, Key, Unit, length, number
from zeichnung.language import Words

_TITLE = Words("Working model", "Gangmodell")
_SWITCH = Key(
    "working_model",
    Unit.FLAG,
    _TITLE,
    Words(
        "True adds a frame, an oscillator and a weight drive: to print with a balance, to saw with a pendulum.",
        "true ergänzt Gestell, Schwinger und Gewichtsantrieb: mit Unruh zum Drucken, mit Pendel zum Sägen.",
    ),
    default=False,
)
_DRIVE = (
    length(
        "drum_diameter",
        ("Drum Ø", "Walzen-Ø"),
        (
            "The model's drum. A thinner one runs longer, and needs a heavier weight.",
            "Die Walze des Modells. Eine dünnere läuft länger und braucht ein schwereres Gewicht.",
        ),
        "the arbor's rod + 10 mm, and at least 16 mm",
    ),
    number(
        "drive_weight",
        Unit.MASS,
        ("Driving weight", "Antriebsgewicht"),
        (
            "What hangs on the model's cord. It gives wheel_torque.",
            "Was an der Schnur des Modells hängt. Daraus folgt wheel_torque.",
        ),
        (0.1, 100_000),
        "`run` finds it",
    ),
)
_PRINTED = (
    number(
        "modulus",
        Unit.MODULUS,
        ("Spring's modulus", "E-Modul der Spirale"),
        (
            "Young's modulus of the model's printed hairspring: about 3 for PLA, and 2 for PETG.",
            "Der Elastizitätsmodul der gedruckten Spirale: etwa 3 bei PLA und 2 bei PETG.",
        ),
        (0.5, 12),
        "3 GPa",
        symbol="E",
    ),
    length(
        "blade_thickness",
        ("Blade thickness", "Klingendicke"),
        (
            "Of the model's hairspring: a whole number of the printer's lines.",
            "Die Dicke der gedruckten Spirale: eine ganze Zahl von Druckbahnen.",
        ),
        "1.2 mm; another if the spring would not suit its balance",
    ),
    length(
        "blade_height",
        ("Blade height", "Klingenhöhe"),
        ("Of the model's hairspring.", "Die Höhe der gedruckten Spirale."),
        "whole layers, so that the blade is strained by about 0.2 %",
    ),
    length(
        "blade_length",
        ("Blade length", "Klingenlänge"),
        (
            "The free length of the model's hairspring. With blade_height, it gives beats_per_hour.",
            "Die freie Länge der gedruckten Spirale. Mit blade_height folgt daraus beats_per_hour.",
        ),
        "from `beats_per_hour`",
    ),
    length(
        "bed_size",
        ("Printer's bed", "Druckbett"),
        (
            "The side of the square on which each part of the model must fit.",
            "Die Seite des Quadrats, auf das jedes Teil des Modells passen muss.",
        ),
        "200 mm",
    ),
)


def with_model_keys(groups: tuple[Group, ...]) -> tuple[Group, ...]:
    """Any kind that has a plate can be a model. The keys follow those of its making."""
    names = [{key.name for key in group.keys} for group in groups]
    making = next((place for place, own in enumerate(names, 1) if "plate_thickness" in own), None)
    if making is None:
        return groups
    printed = _PRINTED if any("balance_distance" in own for own in names) else ()
    return (*groups[:making], Group(_TITLE, (_SWITCH, *_DRIVE, *printed)), *groups[making:])
