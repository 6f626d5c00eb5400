"""Keys of the plate, the pinion and the materials."""

from zeichnung.design import Unit, choice, length, number

PLATE = (
    length(
        "plate_thickness",
        ("Plate thickness", "Platinendicke"),
        ("The thickness of the plate.", "Die Dicke der Platine."),
        "2.5 × `wheel_thickness`",
    ),
    length(
        "pivot_diameter",
        ("Pivot holes Ø", "Zapfenloch-Ø"),
        (
            "The holes of the bearings, in which the pivots run.",
            "Die Löcher der Lager, in denen die Zapfen laufen.",
        ),
        "half the anchor's bore",
    ),
    length(
        "end_shake",
        ("Gap between planes", "Höhenluft"),
        (
            "The gap in height between parts that move past each other. The arbors' end shake is about half of it.",
            "Der Höhenabstand zwischen Teilen, die aneinander vorbeigehen. Die Wellen haben halb so viel Spiel.",
        ),
        "0.4 × `wheel_thickness`",
    ),
    number(
        "pinion_leaves",
        Unit.COUNT,
        ("Pinion leaves", "Triebzähne"),
        ("The leaves of the escape pinion.", "Die Zähnezahl des Gangtriebs."),
        (6, 20),
        "7 with a balance, 8 with a pendulum",
    ),
    length(
        "pinion_module",
        ("Pinion module", "Triebmodul"),
        (
            "The pinion's pitch diameter, divided by its leaves.",
            "Der Teilkreisdurchmesser des Triebs, geteilt durch seine Zähnezahl.",
        ),
        "a cutter's module, for a pitch circle of about 0.14 × the wheel's (0.12 with a pendulum), "
        "and a root of about 2 × `pivot_diameter`",
    ),
    choice(
        "material",
        ("Material", "Werkstoff"),
        (
            "What the drawings name: brass, steel and ruby as the trade uses them, or one material for all parts. "
            "`check` warns of what is too fine for it, and wood derives sturdier sizes.",
            "Was die Zeichnungen nennen: Messing, Stahl und Rubin wie üblich oder ein Werkstoff für alle Teile. "
            "`check` warnt vor allem, was dafür zu fein ist; für Holz werden kräftigere Maße abgeleitet.",
        ),
        {
            "usual": ("as usual", "wie üblich"),
            "steel": ("steel", "Stahl"),
            "brass": ("brass", "Messing"),
            "plastic": ("plastic", "Kunststoff"),
            "wood": ("wood", "Holz"),
        },
    ),
)

CRUTCH = (
    choice(
        "crutch",
        ("Crutch", "Pendelgabel"),
        (
            "It hangs down to a swinging pendulum, or stands upright for the fork of a torsion pendulum.",
            "Sie hängt zu einem Schwerependel hinab oder steht aufrecht für die Gabel eines Drehpendels.",
        ),
        {"hanging": ("hanging", "hängend"), "upright": ("upright", "stehend")},
    ),
    length(
        "crutch_length",
        ("Crutch length", "Gabellänge"),
        (
            "From the pallet arbor to where the crutch drives the pendulum.",
            "Von der Ankerachse bis dahin, wo die Gabel das Pendel mitnimmt.",
        ),
        "a fifth of a stated `pendulum_length`; else 4.5 × the tip circle's diameter, up to 200 mm; if upright, 1.5 ×",
    ),
)
