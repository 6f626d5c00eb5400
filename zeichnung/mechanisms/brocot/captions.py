"""The captions of Brocot's own steps."""

from zeichnung.construction import Caption

LIFT = Caption(
    "Half a pitch less the drop of {drop:°} is the pins' radius, {pin:mm}. About C draw kp so much outside ks, "
    "{kp:R}. A pin lets its tooth go when its centre reaches kp.",
    "Die halbe Teilung weniger {drop:°} Fall ist der Halbmesser der Stifte, {pin:mm}. Um C den Kreis kp um so viel "
    "außerhalb von ks schlagen, {kp:R}. Erreicht seine Mitte kp, gibt ein Stift den Zahn frei.",
    "drop pin_diameter",
    shows="C ks",
)
PATH = Caption(
    "About B draw the pins' path ka, {ka:R}. It passes {longer:4} mm beyond T1 and T2, which makes the two drops "
    "equal. Between ks and kp it gives the lift, {lift:°}.",
    "Um B die Stiftbahn ka schlagen, {ka:R}. Sie läuft {longer:4} mm jenseits von T1 und T2; das macht beide Fälle "
    "gleich. Zwischen ks und kp ergibt sie die Hebung, {lift:°}.",
    "span centre_distance pin_diameter",
    shows="B T1 T2 kp ks",
)
EXIT = Caption(
    "A tooth has just left the exit pin, so its centre X lies where ka crosses kp. Draw the pin, {pin_diameter:Ø}, "
    "and halve it by a line toward C. Keep the half that faces the teeth as they come.",
    "Ein Zahn hat den Ausgangsstift eben verlassen; dessen Mitte X liegt also, wo ka den Kreis kp kreuzt. Den Stift "
    "zeichnen, {pin_diameter:Ø}, und durch eine Linie nach C halbieren. Es bleibt die Hälfte, "
    "auf die die Zähne zukommen.",
    shows="C ka kp",
)
ENTRY = Caption(
    "Draw f through the crossing of ka and ks, and g below it by the lock of {lock:°}. Where g crosses ka is the "
    "entry pin's centre E.",
    "Den Strahl f durch die Kreuzung von ka und ks ziehen und g um die Ruhe von {lock:°} darunter. Wo g den Kreis ka "
    "kreuzt, liegt die Mitte E des Eingangsstifts.",
    "lock",
    shows="ka ks",
)
FLAT = Caption(
    "Its flat must point to C at let-off, so draw it {swing:°} off the line E–C, {anticlockwise|clockwise}. Both "
    "round sides face the teeth: the pins are not mirror images.",
    "Seine Fläche muss beim Abfall auf C zeigen; sie also {swing:°} gegen die Linie E–C ziehen, {gegen den "
    "Uhrzeigersinn|im Uhrzeigersinn}. Beide Rundungen sehen den Zähnen entgegen: Die Stifte sind nicht spiegelgleich.",
    shows="C E",
)
TOOTH = Caption(
    "The front t lies against the entry pin, undercut by {undercut:°}. Leave a land of {land:mm}, and from there "
    "draw the back r, {flank_angle:°} from the radius; it touches u, {u:R}.",
    "Die Zahnbrust t liegt am Eingangsstift an, um {undercut:°} unterschnitten. {land:mm} Fase stehen lassen und "
    "von dort den Rücken r ziehen, {flank_angle:°} gegen den Halbmesser; er berührt u, {u:R}.",
    "flank_angle undercut root_diameter",
    at_zero=(
        "undercut",
        Caption(
            "The front t lies against the entry pin, and runs toward C. Leave a land of {land:mm}, and from there "
            "draw the back r, {flank_angle:°} from the radius; it touches u, {u:R}.",
            "Die Zahnbrust t liegt am Eingangsstift an und läuft auf C zu. {land:mm} Fase stehen lassen und von dort "
            "den Rücken r ziehen, {flank_angle:°} gegen den Halbmesser; er berührt u, {u:R}.",
            shows="C",
        ),
    ),
)
ANCHOR = Caption(
    "The anchor lies in front of the wheel. Draw an eye of {eye:Ø} about each pin, and about B a boss of {boss:Ø} "
    "with a bore of {anchor_bore:Ø}. Join them by eye with two arched arms.",
    "Der Anker liegt vor dem Rad. Um jeden Stift ein Auge von {eye:Ø} zeichnen und um B eines von {boss:Ø} mit einer "
    "Bohrung {anchor_bore:Ø}. Nach Augenmaß mit zwei gewölbten Armen verbinden.",
    "arm_width anchor_bore span",
    shows="B E X",
)
