"""The captions of the recoil anchor's own steps."""

from zeichnung.construction import Caption

WIDTH = Caption(
    "Half a pitch less the drop of {drop:°} leaves {width:°} for the impulse. Lay half of that off on each side "
    "of a and b. The rays m, o, n and p cross ks at E1, E2, X1 and X2.",
    "Die halbe Teilung weniger {drop:°} Fall lässt {width:°} Führung. Je die Hälfte zu beiden Seiten von a und b "
    "antragen. Die Strahlen m, o, n und p kreuzen ks in E1, E2, X1 und X2.",
    shows="a b ks",
    also="half_width",
)
ENTRY = Caption(
    "A tooth has just landed at E1, and will leave at E2. Draw f through E2, and g below it by the lift of "
    "{lift:°}. About B carry E2 over to g: that is the let-off corner E3.",
    "Ein Zahn ist eben in E1 aufgefallen und wird in E2 abfallen. Den Strahl f durch E2 ziehen und g um die "
    "Hebung von {lift:°} darunter. E2 um B auf g übertragen: Das ist die Abfallkante E3.",
    "lift",
    shows="B E1 E2",
)
EXIT = Caption(
    "Another tooth has just left at X2, and the next will land at X1. Draw i through X1, and k above it by "
    "{lift:°}. About B carry X1 over to k: that is the landing point X3.",
    "Ein anderer Zahn ist eben in X2 abgefallen, und der nächste wird in X1 auffallen. Den Strahl i durch X1 "
    "ziehen und k um {lift:°} darüber. X1 um B auf k übertragen: Das ist der Auffallpunkt X3.",
    "lift",
    shows="B X1 X2",
)
FACES = Caption(
    "Draw the faces as arcs of {face_radius:R}, from E3 through E1 and from X2 through X3, bulging toward the "
    "teeth. Carry them on for the recoil, to chords of {entry_face:mm} and {exit_face:mm}.",
    "Die Flächen als Bögen mit {face_radius:R} ziehen, von E3 durch E1 und von X2 durch X3, zu den Zähnen hin "
    "gewölbt. Für die Rückführung bis zu Sehnen von {entry_face:mm} und {exit_face:mm} verlängern.",
    "face_radius overswing",
    shows="E1 E3 X2 X3",
    at_zero=(
        "face_radius",
        Caption(
            "Draw the faces straight, from E3 through E1 and from X2 through X3. Carry them on for the recoil, "
            "until they are {entry_face:mm} and {exit_face:mm} long.",
            "Die Flächen gerade ziehen, von E3 durch E1 und von X2 durch X3. Für die Rückführung auf "
            "{entry_face:mm} und {exit_face:mm} verlängern.",
            shows="E1 E3 X2 X3",
        ),
    ),
)
TOOTH = Caption(
    "These teeth lean backward. From the tip draw the front t, {flank_angle:°} from m, with its foot ahead; it "
    "touches u, {u:R}. Leave a land of {land:mm}, and from there draw the back r, undercut by {undercut:°}.",
    "Diese Zähne neigen sich nach hinten. Von der Spitze die Zahnbrust t ziehen, {flank_angle:°} gegen m, den Fuß "
    "voraus; sie berührt u, {u:R}. {land:mm} Fase stehen lassen und von dort den Rücken r ziehen, um {undercut:°} "
    "unterschnitten.",
    "flank_angle undercut root_diameter",
    shows="m",
    at_zero=(
        "undercut",
        Caption(
            "These teeth lean backward. From the tip draw the front t, {flank_angle:°} from m, with its foot "
            "ahead; it touches u, {u:R}. Leave a land of {land:mm}, and from there draw the back r toward C.",
            "Diese Zähne neigen sich nach hinten. Von der Spitze die Zahnbrust t ziehen, {flank_angle:°} gegen m, "
            "den Fuß voraus; sie berührt u, {u:R}. {land:mm} Fase stehen lassen und von dort den Rücken r auf C "
            "zu ziehen.",
            shows="C m",
        ),
    ),
)
BACKS = Caption(
    "From E3 and X2 draw the pallets' backs straight away from C, so that a tooth falls clear of them. They are "
    "{entry_back:mm} and {exit_back:mm} long.",
    "Von E3 und X2 die Klauenrücken gerade von C weg ziehen, damit der Zahn frei von ihnen abfällt. Sie sind "
    "{entry_back:mm} und {exit_back:mm} lang.",
    shows="C E3 X2",
)
BODY = Caption(
    "About B draw a boss of {boss:Ø} with a bore of {anchor_bore:Ø}. By eye, join it to the pallets with a bow "
    "that stays well clear of the teeth.",
    "Um B ein Auge von {boss:Ø} mit einer Bohrung {anchor_bore:Ø} zeichnen. Nach Augenmaß mit einem Bügel an die "
    "Klauen anschließen, der den Zähnen reichlich fernbleibt.",
    "arm_width anchor_bore span centre_distance",
    shows="B",
)
STRIP = Caption(
    "The strip is {strip_thickness:mm} thick; its back runs {below:mm} below B. Curl the entry face up into the "
    "back with {hook:R} outside, and bend the exit leg down with {bend:R} inside. Bevel both ends straight away "
    "from C.",
    "Der Streifen ist {strip_thickness:mm} dick; sein Rücken liegt {below:mm} unter B. Die Eingangsfläche mit "
    "außen {hook:R} zum Rücken hochbiegen, den Ausgangsschenkel mit innen {bend:R} abwinkeln. Beide Enden gerade "
    "von C weg abschrägen.",
    "strip_thickness span centre_distance lift",
    shows="B C",
)
SADDLE = Caption(
    "Stand a saddle on the back, {saddle:mm} long, with a bore of {anchor_bore:Ø} about B. Before it is bent, the "
    "strip is {blank:mm} long.",
    "Auf den Rücken einen {saddle:mm} langen Sattel setzen, mit einer Bohrung {anchor_bore:Ø} um B. Ungebogen ist "
    "der Streifen {blank:mm} lang.",
    "anchor_bore strip_thickness span",
    shows="B",
)
