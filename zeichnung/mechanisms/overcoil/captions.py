"""The captions of the spring's steps. A field of one capital is a point, which has a prime on the inner curve."""

from zeichnung.language import Words

AXES = Words(
    "Draw two lines at right angles through the spring's centre {O}. On one, mark the junction {A} at the "
    "spring's radius r = {r:mm}. The last coil arrives there, and the curve will go on "
    "{anticlockwise|clockwise}.",
    "Durch den Mittelpunkt {O} der Spirale zwei rechtwinklige Linien ziehen. Auf der einen den "
    "Anschlusspunkt {A} im Abstand r = {r:mm} markieren. Dort endet der letzte Umgang; die Kurve läuft "
    "{gegen den Uhrzeigersinn|im Uhrzeigersinn} weiter.",
)
INNER_AXES = Words(
    "The spiral begins {turns} turns further in, at {A}, {r:mm} from {O}. Draw {O}{A} and the line at right "
    "angles to it. The inner curve leaves {A} {clockwise|anticlockwise}.",
    "Die Spirale beginnt {turns} Umgänge weiter innen, in {A}, {r:mm} von {O}. {O}{A} und die Senkrechte "
    "dazu ziehen. Die innere Kurve verlässt {A} {im Uhrzeigersinn|gegen den Uhrzeigersinn}.",
)
RADIAL = Words(
    "On {A}{O}, mark {N} {b:mm} from {A}: the centre of the first arc.",
    "Auf {A}{O} den Punkt {N} {b:mm} von {A} abtragen: den Mittelpunkt des ersten Bogens.",
)
NORMAL = Words(
    "Draw the spiral's normal at {A}, {lean:°} off {A}{O}, so that the curve joins without a kink. On it, "
    "mark {N} {b:mm} from {A}: the centre of the first arc.",
    "In {A} die Normale der Spirale ziehen, {lean:°} neben {A}{O}, damit die Kurve ohne Knick anschließt. "
    "Darauf {N} {b:mm} von {A} abtragen: den Mittelpunkt des ersten Bogens.",
)
FREE_P = Words(
    "Mark {P} {OP:mm} from {O} and {NP:mm} from {N}. Strasser moves it by trial; this is where Phillips's "
    "conditions hold with an end arc of {end:°}.",
    "{P} liegt {OP:mm} von {O} und {NP:mm} von {N}. Strasser verschiebt den Punkt versuchsweise; hier sind "
    "die Phillipsschen Bedingungen bei einem Endbogen von {end:°} erfüllt.",
)
THIRDS_P = Words(
    "About {N}, draw a circle of a third of the radius, {NP:R}. On it mark {P}, {OP:mm} from {O}: there "
    "Phillips's conditions hold.",
    "Um {N} einen Kreis mit einem Drittel des Radius schlagen, {NP:R}. Darauf {P} markieren, {OP:mm} von "
    "{O}: Dort sind die Phillipsschen Bedingungen erfüllt.",
)
FOUR_P = Words(
    "About {O}, draw a circle of {OP:R}, the difference of end radius and bend radius. On it mark {P}, "
    "{NP:mm} from {N}: there Phillips's conditions hold.",
    "Um {O} einen Kreis mit {OP:R} schlagen, dem Unterschied von End- und Biegeradius. Darauf {P} "
    "markieren, {NP:mm} von {N}: Dort sind die Phillipsschen Bedingungen erfüllt.",
)
# The two distances alone fix P badly where it lies near the line through O and N.
P_AHEAD = Words(
    "It stands {off:mm} off the line {O}{A}, on the side to which the curve sets out.",
    "Der Punkt steht {off:mm} neben der Geraden {O}{A}, auf der Seite, nach der die Kurve beginnt.",
)
P_BEHIND = Words(
    "It stands {off:mm} off the line {O}{A}, on the side from which the coil arrives.",
    "Der Punkt steht {off:mm} neben der Geraden {O}{A}, auf der Seite, von der der Umgang kommt.",
)
CIRCLES = Words(
    "About {N} and {P} draw arcs of {b:R}, and about {O} a circle of the end radius, {e:R}.",
    "Um {N} und {P} Bögen mit {b:R} schlagen und um {O} einen Kreis mit dem Endradius, {e:R}.",
)
CENTRE = Words(
    "From {one} and {other}, strike arcs of {reach:R}. They cross at {centre}.",
    "Aus {one} und {other} Schnittbogen mit {reach:R} schlagen. Sie ergeben den Einsetzpunkt {centre}.",
)
LINES = Words(
    "Draw lines from {centre} through {one} and {other}. They meet the arcs about these at {first} and "
    "{last}.",
    "Aus {centre} Geraden durch {one} und {other} ziehen. Sie treffen deren Bögen in {first} und {last}.",
)
COMMON_LINE = Words(
    "Draw the line through {one} and {O}. The arc about {one} touches the end circle on it, at {first}.",
    "Die Gerade durch {one} und {O} ziehen. Auf ihr berührt der Bogen um {one} den Endkreis, in {first}.",
)
TWO_CIRCLES = Words(
    "About {N} draw an arc of {b:R}, and about {O} a circle of the end radius, {e:R}.",
    "Um {N} einen Bogen mit {b:R} schlagen und um {O} einen Kreis mit dem Endradius, {e:R}.",
)
QUARTERS = Words(
    "Produce {A}{N} by {NP:mm} to {P}. Erect perpendiculars of {b:mm} at {N} and {P}; they end at {B} and "
    "{C}.",
    "{A}{N} um {NP:mm} bis {P} verlängern. In {N} und {P} Senkrechte von {b:mm} errichten; sie enden in {B} "
    "und {C}.",
)
ARC = Words(
    "About {centre}, draw the arc {first}{last} with a radius of {radius:mm}, over {sweep:2°}.",
    "Um {centre} den Bogen {first}{last} mit {radius:mm} Radius ziehen, über {sweep:2°}.",
)
UNBENT = Words(
    "It keeps the form of the coil, and needs no bending.",
    "Er behält die Form des Umgangs und wird nicht gebogen.",
)
STRAIGHT = Words(
    "Join {first} and {last} by a straight of {length:mm}.",
    "{first} und {last} durch eine Gerade von {length:mm} verbinden.",
)
ENDS = Words(
    "The curve ends at {last}, {e:mm} from {O}.",
    "Die Kurve endet in {last}, {e:mm} von {O}.",
)
CENTROID = Words(
    "The curve is {length:mm} long. Its centre of gravity {S} lies on the perpendicular to {O}{A}, {OS:mm} "
    "from {O}: the product of the two is r² = {square} mm², as Phillips demands.",
    "Die Kurve ist {length:mm} lang. Ihr Schwerpunkt {S} liegt auf der Senkrechten zu {O}{A}, {OS:mm} von "
    "{O}: Das Produkt beider ist r² = {square} mm², wie Phillips es verlangt.",
)
FLAT_CENTROID = Words(
    "The curve is {length:mm} long, and its centre of gravity {S} lies {OS:mm} from {O}. For a flat spring, "
    "Grossmann's correction puts {S} {off:4mm} beside the perpendicular to {O}{A}.",
    "Die Kurve ist {length:mm} lang, ihr Schwerpunkt {S} liegt {OS:mm} von {O}. Bei der flachen Spirale "
    "rückt Großmanns Berichtigung {S} um {off:4mm} neben die Senkrechte zu {O}{A}.",
)
TEMPLATE = Words(
    "Carry the curve over to a template, with {O} and a mark where each bend begins. Bend the blade a "
    "little at a time, starting at {A}, until it lies on the curve without being held.",
    "Die Kurve auf eine Schablone übertragen, mit {O} und einer Marke am Beginn jeder Biegung. Die Klinge "
    "von {A} aus nach und nach biegen, bis sie ohne Zwang auf der Kurve liegt.",
)
SPIRAL = Words(
    "Draw the spiral from {inner:mm} out to {A}: {turns} turns at a pitch of {pitch:mm}. The whole blade is "
    "{length:mm} long. The outer curve is raised to pass over the coils.",
    "Die Spirale von {inner:mm} bis {A} ziehen: {turns} Umgänge im Abstand von {pitch:mm}. Die ganze Klinge "
    "ist {length:mm} lang. Die äußere Kurve wird aufgebogen und läuft über den Umgängen.",
)
