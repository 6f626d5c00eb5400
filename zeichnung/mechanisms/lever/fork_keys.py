"""The keys of the fork, the rollers and the balance, and the sizes for making."""

from zeichnung.design import Group, Unit, length, number
from zeichnung.language import Words
from zeichnung.mechanisms.escapement import keys as shared
from zeichnung.mechanisms.escapement.making_keys import PLATE

FORK = Group(
    Words("Fork and impulse pin", "Gabel und Ellipse"),
    (
        length(
            "balance_distance",
            ("Balance distance", "Abstand Unruh"),
            ("From the pallet arbor B to the balance's axis A.", "Von der Ankerachse B zur Unruhachse A."),
            "from `pin_orbit`, or else 1.147 × `centre_distance`, and more where wheel or pallets are in the way",
            symbol="AB",
            main=True,
        ),
        number(
            "balance_angle",
            Unit.ANGLE,
            ("Balance angle", "Unruhwinkel"),
            (
                "At the pallet arbor, from the wheel's centre to the balance's. 180 is in line; 90 is a right "
                "angle on the exit side, and 270 on the entry side.",
                "An der Ankerachse, von der Radmitte zur Unruhachse. 180 ist gerade; 90 ist ein rechter Winkel "
                "auf der Ausgangsseite, 270 auf der Eingangsseite.",
            ),
            (60, 300),
            180.0,
            symbol="CBA",
        ),
        length(
            "pin_orbit",
            ("Pin orbit", "Ellipsenabstand"),
            (
                "From the balance's axis A to the impulse pin's centre El.",
                "Von der Unruhachse A zur Ellipsenmitte El.",
            ),
            "from the fork's triangle",
            symbol="A El",
        ),
        number(
            "lever_ratio",
            Unit.NUMBER,
            ("Lever ratio", "Hebelverhältnis"),
            (
                "The fork's length B–El over the pin's orbit A–El.",
                "Die Gabellänge B–El geteilt durch den Ellipsenabstand A–El.",
            ),
            (1, 20),
            "from the fork's triangle",
        ),
        number(
            "balance_lift_angle",
            Unit.ANGLE,
            ("Balance lift", "Hebung Unruh"),
            ("The balance's turn from drop to drop.", "Der Hebungswinkel der Unruh von Abfall zu Abfall."),
            (10, 120),
            "from the fork's triangle, or else 4 × the lever's swing, within 20 to 70",
            main=True,
        ),
        number(
            "slot_angle",
            Unit.ANGLE,
            ("Slot", "Gabelschnitt"),
            (
                "The slot's width, seen from the pallet arbor.",
                "Die Breite des Gabelschnitts, von der Ankerachse gesehen.",
            ),
            (1, 30),
            "0.8 × the lever's swing",
        ),
        length(
            "slot_play",
            ("Play in the slot", "Ellipsenspiel"),
            (
                "The slot's width less the pin's diameter.",
                "Die Schnittbreite weniger dem Durchmesser der Ellipse.",
            ),
            "0.04 × the slot's width",
            zero=True,
        ),
        number(
            "horn_shake",
            Unit.ANGLE,
            ("Horn shake", "Hörnerspiel"),
            (
                "The lever's freedom between the slot's corner and the pin's flat at drop.",
                "Das Spiel des Ankers zwischen Gabelschnittkante und Ellipsenfläche beim Abfall.",
            ),
            (0, 10),
            "0.4 × the lesser of the two locks",
        ),
        length(
            "roller_diameter",
            ("Roller Ø", "Hebelscheibe-Ø"),
            ("The roller that carries the impulse pin.", "Die Scheibe, die die Ellipse trägt."),
            "2 × (`pin_orbit` + 0.7 × the pin's diameter)",
        ),
    ),
)

SAFETY = Group(
    Words("Safety action", "Sicherung"),
    (
        number(
            "guard_shake",
            Unit.ANGLE,
            ("Guard shake", "Stiftspiel"),
            (
                "The lever's freedom between guard pin and safety roller at drop.",
                "Das Spiel des Ankers zwischen Sicherheitsstift und Sicherheitsscheibe beim Abfall.",
            ),
            (0, 10),
            "0.5 × the lesser of the two locks",
        ),
        length(
            "safety_roller_diameter",
            ("Safety roller Ø", "Sicherheitsscheibe-Ø"),
            (
                "The small roller that the guard pin meets.",
                "Die kleine Scheibe, an die der Sicherheitsstift stößt.",
            ),
            "1.37 × `pin_orbit`",
        ),
        length(
            "crescent_radius",
            ("Crescent radius", "Ausbuchtung R"),
            (
                "The radius of the hollow that lets the guard pin pass.",
                "Der Halbmesser der Ausbuchtung, die den Sicherheitsstift durchlässt.",
            ),
            "so that the hollow is 1.6 times as deep as the guard pin enters",
        ),
        number(
            "crescent_angle",
            Unit.ANGLE,
            ("Crescent angle", "Ausbuchtungswinkel"),
            (
                "From where the guard pin would touch the roller to the crescent's edge, seen from A.",
                "Vom Berührungspunkt des Sicherheitsstifts zum Rand der Ausbuchtung, von A gesehen.",
            ),
            (0, 45),
            "a quarter of `balance_lift_angle`",
        ),
        number(
            "guard_tip_angle",
            Unit.ANGLE,
            ("Guard pin's point", "Stiftspitze"),
            (
                "The angle of the guard pin's roof-shaped point.",
                "Der Winkel der dachartigen Spitze des Sicherheitsstifts.",
            ),
            (20, 150),
            90.0,
        ),
        length(
            "guard_width",
            ("Guard pin width", "Stiftbreite"),
            ("The width of the guard pin's blade.", "Die Breite des Sicherheitsstifts."),
            "0.27 × the slot's width",
        ),
    ),
)

BANKING = Group(
    Words("Bankings", "Ankerbegrenzung"),
    (
        length(
            "banking_radius",
            ("Banking radius", "Begrenzung R"),
            (
                "From the pallet arbor to the centres of the banking pins.",
                "Von der Ankerachse zu den Mitten der Begrenzungsstifte.",
            ),
            "0.572 × the fork's length, or less to stay below a wide fork",
        ),
        length(
            "banking_offset",
            ("Banking offset", "Begrenzung seitlich"),
            (
                "From the line of centres to the centres of the banking pins.",
                "Von der Mittellinie zu den Mitten der Begrenzungsstifte.",
            ),
            "room for a shank 0.12 × the fork's length wide",
        ),
        length(
            "banking_gap",
            ("Banking gap", "Nachfallweg"),
            (
                "The gap between shank and banking pin at drop: the run.",
                "Der Abstand zwischen Gabelschaft und Begrenzungsstift beim Abfall: der Nachfall.",
            ),
            "0.011 × `banking_radius`",
            zero=True,
        ),
        length(
            "banking_diameter",
            ("Banking pin Ø", "Begrenzungsstift-Ø"),
            ("The diameter of the banking pins.", "Der Durchmesser der Begrenzungsstifte."),
            "0.12 × the fork's length; with `banking_offset`, what such a shank leaves",
        ),
    ),
)

BALANCE = Group(
    Words("Balance", "Unruh"),
    (
        length(
            "balance_diameter",
            ("Balance Ø", "Unruh außen Ø"),
            ("The outside of the balance's rim.", "Der Außendurchmesser des Unruhreifs."),
            "2 × the tip circle's diameter, or less to pass the escape pinion; "
            "at an angle, about 1.7 × `balance_distance`",
        ),
        length(
            "balance_inner_diameter",
            ("Balance inside Ø", "Unruh innen Ø"),
            ("The inside of the balance's rim.", "Der Innendurchmesser des Unruhreifs."),
            "0.897 × `balance_diameter`; at an angle, 0.82 ×",
        ),
        length(
            "balance_arm_width",
            ("Balance arm width", "Unruhschenkel"),
            ("The width of the balance's two arms.", "Die Breite der beiden Unruhschenkel."),
            "0.059 × `balance_diameter`",
        ),
        length(
            "balance_arm_radius",
            ("Balance arm radius", "Schenkelhalbmesser"),
            (
                "The radius with which the arms run into the hub, if there is room for it.",
                "Der Halbmesser, mit dem die Schenkel in die Nabe auslaufen, soweit er Platz hat.",
            ),
            "0.44 × `balance_diameter`",
        ),
    ),
)

MAKING = Group(
    Words("Bores and thicknesses", "Bohrungen und Dicken"),
    (
        length(
            "lever_bore",
            ("Lever bore Ø", "Ankerbohrung-Ø"),
            ("The hole for the pallet arbor.", "Die Bohrung für die Ankerwelle."),
            "0.6 × the room between the arbor and the wheel, at most 0.1 × the tip circle's radius",
        ),
        length(
            "balance_bore",
            ("Staff bore Ø", "Unruhbohrung-Ø"),
            (
                "The hole for the staff in the balance and both rollers.",
                "Die Bohrung für die Unruhwelle in Unruh und beiden Scheiben.",
            ),
            "0.38 × `safety_roller_diameter`",
        ),
        length(
            "rivet_diameter",
            ("Rivet holes Ø", "Nietloch-Ø"),
            (
                "The holes for the rivet that fixes the guard pin.",
                "Die Löcher für den Niet des Sicherheitsstifts.",
            ),
            "0.3 × the slot's width",
        ),
        length(
            "fit_clearance",
            ("Fit clearance", "Fügespiel"),
            (
                "How much wider the stones' slots and the impulse pin's hole are than what they hold.",
                "Um wie viel die Palettenschlitze und das Ellipsenloch weiter sind als ihr Inhalt.",
            ),
            "0",
            zero=True,
        ),
        shared.WHEEL_THICKNESS._replace(rule=f"{shared.WHEEL_THICKNESS.rule}; at an angle, 0.02 ×"),
        length(
            "lever_thickness",
            ("Lever thickness", "Ankerdicke"),
            ("The thickness of the lever and its stones.", "Die Dicke des Ankers und seiner Paletten."),
            "1.6 × `wheel_thickness`",
        ),
        length(
            "roller_thickness",
            ("Roller thickness", "Scheibendicke"),
            ("The thickness of each roller.", "Die Dicke jeder der beiden Scheiben."),
            "`lever_thickness`",
        ),
        length(
            "balance_thickness",
            ("Balance thickness", "Unruhdicke"),
            ("The thickness of the balance.", "Die Dicke der Unruh."),
            "2.5 × `wheel_thickness`; at an angle, 0.11 × `balance_diameter`",
        ),
        *PLATE,
    ),
)
