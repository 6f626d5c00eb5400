"""The captions of steps 13.1 to 13.14, and of the lever's body."""

from zeichnung.construction import Caption
from zeichnung.mechanisms.lever import fork_captions, giebel_captions

CAPTIONS = {
    "13.1": giebel_captions.CAPTIONS["10.1"],
    "13.2": Caption(
        "About C draw ks, {ks:R}. This is the circle of the teeth's locking corners, and not the outside of "
        "the wheel.",
        "Um C den Kreis ks schlagen, {ks:R}. Auf ihm liegen die Ruhekanten der Zähne; das Rad selbst wird größer.",
        shows="C",
    ),
    "13.3": giebel_captions.CAPTIONS["10.3"],
    "13.4": Caption(
        "The pins span {span} pitches. From C draw a to the {left|right} of CB and b to its {right|left}, each "
        "at {w:°}. The exit's locking point is where b crosses ks.",
        "Die Stifte greifen über {span} Teilungen. Von C aus {links|rechts} a und {rechts|links} b ziehen, je "
        "{w:°} neben CB. Wo b den Kreis ks kreuzt, liegt der Ruhepunkt des Ausgangs.",
        shows="B C ks",
    ),
    "13.5": Caption(
        "From B draw d through the locking point, and about B the arc a0 through it, {a0:R}.",
        "Von B aus d durch den Ruhepunkt ziehen und durch ihn um B den Bogen a0 schlagen, {a0:R}.",
        shows="B exit_locking_point",
    ),
    "13.6": Caption(
        "Draw g above d by the tooth's lift of {tooth_lift:°}. Through its crossing with a0 draw the heel "
        "circle kf about C, {kf:R}. This is the outside of the wheel.",
        "Den Strahl g um die Zahnhebung von {tooth_lift:°} über d ziehen. Durch die Kreuzung mit a0 geht um C "
        "der Fersenkreis kf, {kf:R}: der Außenkreis des Rades.",
        "tooth_lift span",
        shows="C a0 d",
    ),
    "13.7": Caption(
        "A pin lets off when its centre is on kp, {kp:R} about C: its own radius outside kf. From B draw h "
        "through the crossing of kp and a0. From d to h is the whole lift, {lift:2°}.",
        "Ein Stift fällt ab, wenn seine Mitte auf kp steht, {kp:R} um C: um seinen Halbmesser außerhalb von kf. "
        "Von B aus h durch die Kreuzung von kp und a0 ziehen. Von d bis h reicht die ganze Hebung, {lift:2°}.",
        "pin_diameter tooth_lift span",
        shows="B C a0 d kf",
    ),
    "13.8": Caption(
        "That crossing lies {astray:mm} off b. About B draw the pins' arc a1, {a1:R}, which differs from a0 by "
        "half of this: a pin's way then lies evenly about b, and the drops are equal. From B draw k and l "
        "through its crossings with ks.",
        "Diese Kreuzung liegt {astray:mm} neben b. Um B den Stiftkreis a1 schlagen, {a1:R}, der um die Hälfte "
        "davon von a0 abweicht: So liegt der Weg des Stifts mittig zu b, und die Fälle werden gleich. Von B aus "
        "k und l durch seine Kreuzungen mit ks ziehen.",
        "span off_tangent tooth_lift",
        shows="B a0 b ks lifted_point",
    ),
    "13.9": Caption(
        "Draw m and n {turn:°} beyond k and l: half of what the lock leaves of the lift. They cross a1 at M1 and "
        "M2, {pin_spacing:mm} apart. There the pins stand when the lever is central.",
        "Die Strahlen m und n {turn:°} jenseits von k und l ziehen: die Hälfte von Hebung weniger Ruhe. Sie kreuzen "
        "a1 in M1 und M2, {pin_spacing:mm} auseinander. Dort stehen die Stifte in der Mittellage des Ankers.",
        "lock tooth_lift pin_diameter",
        shows="B a1 k l",
    ),
    "13.10": Caption(
        "The exit pin lets off at P2, where a1 crosses kp. From there strike {pin_spacing:mm} onto a1 for P1, "
        "the entry pin in lock. Draw both pins, {pin_diameter:Ø}.",
        "Der Ausgangsstift fällt in P2 ab, wo a1 den Kreis kp kreuzt. Von dort {pin_spacing:mm} auf a1 abstechen: "
        "P1, der Eingangsstift in Ruhe. Beide Stifte mit {pin_diameter:Ø} zeichnen.",
        "lock tooth_lift pin_diameter",
        shows="M1 M2 a1 kp",
    ),
    "13.11": Caption(
        "About C draw u, {u:R}, whose tangents cross ks at the draw of {draw:°} to the radius. Draw the tangent t "
        "that touches the entry pin from behind. It is a tooth's locking face, and ends on ks at the locking corner.",
        "Um C den Kreis u schlagen, {u:R}; seine Tangenten kreuzen ks unter dem Zug von {draw:°} zum Halbmesser. "
        "Die Tangente t ziehen, die den Eingangsstift von hinten berührt. Sie ist die Ruhefläche eines Zahns und "
        "endet auf ks in der Ruhekante.",
        "lock draw pin_diameter",
        shows="C P1 ks",
        at_zero=(
            "draw",
            Caption(
                "Without draw u shrinks to C. From there draw t, touching the entry pin from behind. It is a "
                "tooth's locking face, and ends on ks at the locking corner.",
                "Ohne Zug schrumpft u auf C. Von dort t ziehen, die den Eingangsstift von hinten berührt. Sie ist "
                "die Ruhefläche eines Zahns und endet auf ks in der Ruhekante.",
                shows="C P1 ks",
            ),
        ),
    ),
    "13.12": Caption(
        "From C draw p through the locking corner, and q {tooth_width_angle:°} to its {left|right}. That crosses "
        "kf at the heel. From corner to heel runs the impulse face, {face:mm} long. Repeat it every {pitch:°}, "
        "stepping a chord of {pitch_chord:mm} round ks.",
        "Von C aus p durch die Ruhekante ziehen und {tooth_width_angle:°} {links|rechts} davon q. Dieser kreuzt kf "
        "in der Ferse. Von der Kante zur Ferse läuft die {face:mm} lange Hebefläche. Sie alle {pitch:°} "
        "wiederholen, mit der Sehne {pitch_chord:mm} auf ks.",
        shows="C kf ks tooth_tip",
    ),
    "13.13": Caption(
        "About C draw the root circle, {root_diameter:Ø}. From the heel draw the tooth's back down to it, "
        "undercut by {heel_angle:°} from the radius, so that the pin falls clear.",
        "Um C den Zahngrund schlagen, {root_diameter:Ø}. Von der Ferse den Zahnrücken dorthin ziehen, um "
        "{heel_angle:°} gegen den Halbmesser unterschnitten, damit der Stift frei abfällt.",
        "root_diameter draw heel_angle tooth_width_angle",
        shows="C tooth_heel",
        at_zero=(
            "heel_angle",
            Caption(
                "About C draw the root circle, {root_diameter:Ø}. From the heel draw the tooth's back down to "
                "it, along the radius.",
                "Um C den Zahngrund schlagen, {root_diameter:Ø}. Von der Ferse den Zahnrücken längs des "
                "Halbmessers dorthin ziehen.",
                shows="C tooth_heel",
            ),
        ),
    ),
    "13.14": Caption(
        "Give every tooth its locking face, as a tangent to u, and its back. Draw the bore, {wheel_bore:Ø}, the "
        "rim, {rim_diameter:Ø} inside, the hub, {hub_diameter:Ø}, and {spokes} spokes {spoke_width:mm} wide.",
        "Jedem Zahn seine Ruhefläche als Tangente an u und seinen Rücken geben. Die Bohrung, {wheel_bore:Ø}, den "
        "Kranz, innen {rim_diameter:Ø}, die Nabe, {hub_diameter:Ø}, und {spokes} Schenkel von {spoke_width:mm} "
        "zeichnen.",
        shows="u",
        at_zero=(
            "spokes",
            Caption(
                "Give every tooth its locking face, as a tangent to u, and its back. Draw the bore, {wheel_bore:Ø}.",
                "Jedem Zahn seine Ruhefläche als Tangente an u und seinen Rücken geben. Die Bohrung zeichnen, "
                "{wheel_bore:Ø}.",
                shows="u",
            ),
        ),
    ),
    **fork_captions.CAPTIONS,
    **fork_captions.last_step(
        "By eye, draw the hub round a bore of {lever_bore:Ø}, and an arm that passes under the wheel to each pin.",
        "Nach Augenmaß die Nabe um die Bohrung {lever_bore:Ø} zeichnen, und unter dem Rad zu jedem Stift einen Arm.",
    ),
}
