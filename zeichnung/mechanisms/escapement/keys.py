"""Keys that levers and Grahams declare alike."""

from zeichnung.design import Key, Unit, length, number


def teeth(default: int) -> Key:
    label, help = ("Teeth", "Zähnezahl"), ("The escape wheel's teeth.", "Die Zahl der Zähne des Gangrads.")
    return number("teeth", Unit.COUNT, label, help, (6, 400), default, symbol="z", main=True)


def span(rule: str) -> Key:
    help = (
        "The tooth pitches between the two pallets: a whole number and a half.",
        "Die Teilungen, über die der Anker greift: eine ganze Zahl und eine halbe.",
    )
    return number(
        "span", Unit.NUMBER, ("Span, pitches", "Übergriff, Teilungen"), help, (0.5, 199.5), rule, main=True
    )


SIZES = (
    length(
        "centre_distance",
        ("Centre distance", "Achsabstand"),
        ("From the wheel's centre C to the pallet arbor B.", "Von der Radmitte C zur Ankerachse B."),
        "from a diameter",
        symbol="BC",
        main=True,
    ),
    length(
        "wheel_diameter",
        ("Tip circle Ø", "Spitzenkreis-Ø"),
        ("The circle through the tips of the teeth.", "Der Kreis durch die Zahnspitzen."),
        "from another size",
        main=True,
    ),
    length(
        "measured_diameter",
        ("Measured Ø", "Gemessener Ø"),
        (
            "The wheel as calipers read it: with an odd count, from one tooth to the two opposite.",
            "Das Rad, wie der Messschieber es misst: bei ungerader Zahl von einem Zahn zu den zwei gegenüber.",
        ),
        "from another size",
    ),
)


def wheel_body(root_rule: str) -> tuple[Key, ...]:
    return (
        length(
            "root_diameter",
            ("Root Ø", "Zahngrund-Ø"),
            ("The circle on which the teeth stand.", "Der Kreis, auf dem die Zähne stehen."),
            root_rule,
        ),
        length(
            "rim_diameter",
            ("Rim inside Ø", "Radinnen-Ø"),
            ("The inside of the wheel's rim.", "Die Innenseite des Zahnkranzes."),
            "0.9 × `root_diameter`",
        ),
        number(
            "spokes",
            Unit.COUNT,
            ("Spokes", "Schenkel"),
            ("The wheel's crossings; 0 leaves it solid.", "Die Schenkel des Rades; 0 lässt es voll."),
            (0, 12),
            4,
        ),
        length(
            "spoke_width",
            ("Spoke width", "Schenkelbreite"),
            ("The width of each crossing.", "Die Breite jedes Schenkels."),
            "0.053 × `root_diameter`",
        ),
        length(
            "hub_diameter",
            ("Hub Ø", "Naben-Ø"),
            (
                "The wheel's centre, from which the spokes run.",
                "Das Mittelteil, von dem die Schenkel ausgehen.",
            ),
            "0.29 × `root_diameter`, and at least 2 × `wheel_bore`",
        ),
        length(
            "wheel_bore",
            ("Wheel bore Ø", "Radbohrung-Ø"),
            ("The hole for the wheel's arbor or collet.", "Die Bohrung für die Welle oder den Putzen."),
            "0.106 × `root_diameter`",
        ),
    )


WHEEL_THICKNESS = length(
    "wheel_thickness",
    ("Wheel thickness", "Raddicke"),
    ("The thickness of the escape wheel.", "Die Dicke des Gangrads."),
    "0.03 × the tip circle's diameter",
)
