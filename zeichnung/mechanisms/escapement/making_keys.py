"""Keys of the plate and the materials."""

from zeichnung.design import choice, length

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
        ("The plate's holes for the pivots.", "Die Löcher der Platine für die Zapfen."),
        "half the anchor's bore",
    ),
    length(
        "end_shake",
        ("Gap between planes", "Höhenluft"),
        (
            "The gap in height between parts that move past each other.",
            "Der Höhenabstand zwischen Teilen, die aneinander vorbeigehen.",
        ),
        "0.4 × `wheel_thickness`",
    ),
    choice(
        "material",
        ("Material", "Werkstoff"),
        (
            "What the drawings name: brass, steel and ruby as the trade uses them, or one material for all parts.",
            "Was die Zeichnungen nennen: Messing, Stahl und Rubin wie üblich oder ein Werkstoff für alle Teile.",
        ),
        {
            "usual": ("as usual", "wie üblich"),
            "steel": ("steel", "Stahl"),
            "brass": ("brass", "Messing"),
            "plastic": ("plastic", "Kunststoff"),
        },
    ),
)
