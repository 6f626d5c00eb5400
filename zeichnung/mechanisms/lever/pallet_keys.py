"""The keys of the wheel and the pallets."""

from zeichnung.design import Group, Key, Unit, choice, length, number
from zeichnung.language import Words
from zeichnung.mechanisms.escapement import keys as shared

SIZE = Group(
    Words("Method and size", "Verfahren und Größe"),
    (
        choice(
            "method",
            ("Method", "Verfahren"),
            (
                "Whose construction lays out wheel and pallets.",
                "Nach wessen Konstruktion Rad und Paletten entstehen.",
            ),
            {"stoppok": ("Stoppok", "Stoppok"), "giebel": ("Giebel", "Giebel")},
            main=True,
        ),
        shared.teeth(15),
        shared.span("the whole sixths of `teeth`, and a half; with two sizes, the span that suits them"),
        *shared.SIZES,
        number(
            "off_tangent",
            Unit.ANGLE,
            ("Off the tangent", "Über der Tangente"),
            (
                "How far the pallet arbor stands beyond the tangents to the tip circle.",
                "Um wie viel der Ankerdrehpunkt außerhalb der Tangenten an den Spitzenkreis liegt.",
            ),
            (-15, 20),
            "2.5; with the centre distance and a diameter, what they give",
        ),
    ),
)

PALLETS = Group(
    Words("Pallets", "Paletten"),
    (
        number(
            "pallet_offset",
            Unit.NUMBER,
            ("Pallet offset", "Palettenversatz"),
            (
                "The share of a pallet's width that lies ahead of the span: "
                "0 locks equidistantly, 0.25 is semi-equidistant, 0.5 circular.",
                "Der Anteil der Palettenbreite vor dem Öffnungswinkel: "
                "0 gibt gleicharmige Ruhe, 0,25 halbungleicharmig, 0,5 gleicharmige Hebung.",
            ),
            (0, 0.5),
            "0.25 after Stoppok, 0 after Giebel",
        ),
        number(
            "pallet_width_angle",
            Unit.ANGLE,
            ("Pallet width", "Führung Palette"),
            (
                "A pallet's width, seen from the wheel's centre.",
                "Der Führungswinkel an der Palette, von der Radmitte gesehen.",
            ),
            (0.05, 30),
            "what the tooth leaves of half a pitch, less a drop of 1/12 pitch (2.25° or more for pointed teeth)",
            symbol="βP",
        ),
        number(
            "tooth_width_angle",
            Unit.ANGLE,
            ("Tooth width", "Führung Zahn"),
            (
                "From a tooth's tip to its heel, seen from the wheel's centre; 0 gives pointed teeth.",
                "Der Führungswinkel am Zahn von der Spitze zur Ferse; 0 gibt Spitzzähne.",
            ),
            (0, 20),
            "0.15 pitch, or what pallet and drop leave; 0 if `tooth_lift` is",
            symbol="βR",
        ),
        number(
            "pallet_lift",
            Unit.ANGLE,
            ("Pallet lift", "Hebung Palette"),
            (
                "The lever's turn while a tip crosses the pallet's impulse face.",
                "Die Ankerdrehung, während die Zahnspitze über die Hebefläche der Palette geht.",
            ),
            (0.5, 20),
            "8.5 − `tooth_lift`",
            symbol="γP",
        ),
        number(
            "tooth_lift",
            Unit.ANGLE,
            ("Tooth lift", "Hebung Zahn"),
            (
                "The lever's turn while the tooth's own face passes the let-off corner.",
                "Die Ankerdrehung, während die Hebefläche des Zahns die Abfallkante passiert.",
            ),
            (0, 10),
            "2; 0 for pointed teeth",
            symbol="γR",
        ),
        number(
            "lock",
            Unit.ANGLE,
            ("Lock", "Ruhe"),
            (
                "The lever's turn from drop until the tip reaches the locking corner.",
                "Die Ankerdrehung vom Auffallen, bis die Zahnspitze die Ruhekante erreicht.",
            ),
            (0, 10),
            "1.75, and after Stoppok what his exit pallet falls short, to the nearest quarter",
            symbol="δ",
            main=True,
        ),
        number(
            "entry_draw",
            Unit.ANGLE,
            ("Entry draw", "Zug eingangs"),
            (
                "The slant of the entry locking face, which pulls the lever to its banking.",
                "Die Neigung der Eingangsruhefläche, die den Anker an die Begrenzung zieht.",
            ),
            (0, 30),
            "12",
        ),
        number(
            "exit_draw",
            Unit.ANGLE,
            ("Exit draw", "Zug ausgangs"),
            ("The slant of the exit locking face.", "Die Neigung der Ausgangsruhefläche."),
            (0, 30),
            "13.5",
        ),
        length(
            "entry_pallet_length",
            ("Entry stone length", "Palette eingangs"),
            ("The entry stone's length overall.", "Die Gesamtlänge der Eingangspalette."),
            "0.395 × the tip circle's radius",
        ),
        length(
            "exit_pallet_length",
            ("Exit stone length", "Palette ausgangs"),
            ("The exit stone's length overall.", "Die Gesamtlänge der Ausgangspalette."),
            "0.437 × the tip circle's radius",
        ),
        Key(
            "one_piece",
            Unit.FLAG,
            Words("One piece", "Aus einem Stück"),
            Words(
                "The pallets are part of the lever, for laser cutting and printing.",
                "Die Paletten gehören zum Anker, zum Laserschneiden und Drucken.",
            ),
            default=False,
        ),
    ),
)

WHEEL = Group(
    Words("Wheel", "Ankerrad"),
    (
        number(
            "undercut",
            Unit.ANGLE,
            ("Undercut", "Unterschnitt"),
            (
                "The lean of a tooth's front from the radius, so that only its tip touches.",
                "Die Neigung der Zahnbrust zum Halbmesser, damit nur die Spitze anliegt.",
            ),
            (0, 45),
            "24; for club teeth 1.5 more for each degree by which `off_tangent` exceeds 2.5",
        ),
        number(
            "heel_angle",
            Unit.ANGLE,
            ("Heel angle", "Fersenneigung"),
            ("The relief of the heel from the radius.", "Die Neigung der Zahnferse zum Halbmesser."),
            (0, 30),
            5.0,
        ),
        length(
            "heel_length",
            ("Heel length", "Fersenlänge"),
            ("The straight piece below the heel.", "Das gerade Stück unter der Zahnferse."),
            "a quarter of the tooth's width",
            zero=True,
        ),
        *shared.wheel_body("teeth 1.5 times as deep as the pallets dip, and at least 2.8 radii over `teeth`"),
    ),
)
