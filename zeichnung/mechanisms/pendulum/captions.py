"""The captions of the steps that pendulum escapements share."""

from zeichnung.construction import Caption

CENTRES = Caption(
    "Draw the line of centres x–y. On it mark the wheel's centre C, and about that draw the tip circle ks, {ks:R}.",
    "Mittellinie x–y ziehen. Darauf die Radmitte C markieren und um sie den Spitzenkreis ks schlagen, {ks:R}.",
)
SPAN = Caption(
    "The anchor spans {span} pitches of {pitch:°}. From C draw a and b, {w:°} to the {left|right} and "
    "{right|left} of the line of centres. They cross ks at T1 and T2.",
    "Der Anker greift über {span} Teilungen zu {pitch:°}. Von C aus a und b ziehen, {w:°} {links|rechts} und "
    "{rechts|links} der Mittellinie. Sie kreuzen ks in T1 und T2.",
    shows="C ks",
)
ON_TANGENTS = Caption(
    "Draw the tangents d at T1 and e at T2, square to a and b. They meet at the pallet arbor B, "
    "{centre_distance:mm} from C.",
    "In T1 und T2 die Tangenten d und e ziehen, rechtwinklig zu a und b. Sie treffen sich in der Ankerachse B, "
    "{centre_distance:mm} von C.",
    "span centre_distance",
    shows="C T1 T2 a b",
)
OFF_TANGENTS = Caption(
    "Mark the pallet arbor B, {centre_distance:mm} from C. From there draw d through T1 and e through T2. They "
    "need not be tangents.",
    "Die Ankerachse B {centre_distance:mm} von C markieren. Von dort d durch T1 und e durch T2 ziehen. Sie "
    "brauchen keine Tangenten zu sein.",
    "span centre_distance",
    shows="C T1 T2",
)
DIVISION = Caption(
    "Starting at the tooth's tip, divide ks into {teeth} pitches: step a chord of {pitch_chord:mm} round it. "
    "About C draw the root circle, {root_circle:R}.",
    "Von der Zahnspitze an ks in {teeth} Teilungen zerlegen: ringsum die Sehne {pitch_chord:mm} abstechen. Um C "
    "den Zahngrund schlagen, {root_circle:R}.",
    "root_diameter",
    shows="C ks",
)
WHEEL = Caption(
    "Repeat the tooth {teeth} times. Finish the wheel with a rim of {rim_diameter:Ø} inside, {spokes} crossings "
    "{spoke_width:mm} wide, a hub of {hub_diameter:Ø} and a bore of {wheel_bore:Ø}.",
    "Den Zahn {teeth}-mal wiederholen. Das Rad fertig zeichnen: Kranz innen {rim_diameter:Ø}, {spokes} Schenkel "
    "von {spoke_width:mm} Breite, Nabe {hub_diameter:Ø} und Bohrung {wheel_bore:Ø}.",
    at_zero=(
        "spokes",
        Caption(
            "Repeat the tooth {teeth} times. The wheel is solid, with a bore of {wheel_bore:Ø}.",
            "Den Zahn {teeth}-mal wiederholen. Das Rad ist voll; die Bohrung hat {wheel_bore:Ø}.",
        ),
    ),
)
PLATE = Caption(
    "Plant the pivot holes of {pivot_diameter:Ø} in the plate, {centre_distance:mm} apart. Its outline is yours "
    "to choose.",
    "Die Zapfenlöcher von {pivot_diameter:Ø} im Abstand von {centre_distance:mm} in die Platine setzen. Deren "
    "Umriss ist frei.",
    "pivot_diameter",
)
