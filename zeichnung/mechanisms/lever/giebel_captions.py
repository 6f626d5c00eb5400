"""The captions of Giebel's steps, 10.1 to 11.6."""

from zeichnung.construction import Caption

CAPTIONS = {
    "10.1": Caption(
        "Draw the line of centres x–y. On it mark the balance A, the pallet arbor B {balance_distance:mm} "
        "below, and the wheel C another {centre_distance:mm} below.",
        "Mittellinie x–y ziehen. Darauf die Unruh A markieren, {balance_distance:mm} tiefer die Ankerachse "
        "B und weitere {centre_distance:mm} tiefer das Rad C.",
    ),
    "10.2": Caption(
        "About C draw the tip circle ks, {ks:R}. With this centre distance the arbor stands {off_tangent:°} "
        "off its tangents.",
        "Um C den Spitzenkreis ks schlagen, {ks:R}. Bei diesem Achsabstand liegt die Ankerachse "
        "{off_tangent:°} außer Tangente.",
        shows="C",
        at_zero=(
            "off_tangent",
            Caption(
                "About C draw the tip circle ks, {ks:R}. With this centre distance the arbor stands on "
                "its tangents.",
                "Um C den Spitzenkreis ks schlagen, {ks:R}. Bei diesem Achsabstand liegt die Ankerachse "
                "auf seinen Tangenten.",
                shows="C",
            ),
        ),
    ),
    "10.3": Caption(
        "About A, B and C draw the circles e, with a radius of 57.3 mm on the paper. On them one millimetre "
        "is one degree.",
        "Um A, B und C die Kreise e mit 57,3 mm Halbmesser auf dem Papier schlagen. Auf ihnen ist ein "
        "Millimeter ein Grad.",
        shows="A B C",
    ),
    "10.4": Caption(
        "The pallets span {span} pitches. From C draw a {entry_side:°} to the {left|right} of CB and b "
        "{exit_side:°} to its {right|left}. They cross ks at the locking points B0 and F0.",
        "Der Anker greift über {span} Teilungen. Von C aus a {entry_side:°} {links|rechts} und b "
        "{exit_side:°} {rechts|links} von CB ziehen. Sie kreuzen ks in den Ruhepunkten B0 und F0.",
        shows="B C ks",
    ),
    "10.5": Caption(
        "From B draw c through B0 and d through F0. About B draw the locking circle a0 through B0, {a0:R}. "
        "The exit has its own, a0′, through F0, {exit_locking:R}.",
        "Von B aus c durch B0 und d durch F0 ziehen. Um B den Ruhekreis a0 durch B0 schlagen, {a0:R}. Der "
        "Ausgang hat seinen eigenen, a0′, durch F0, {exit_locking:R}.",
        shows="B B0 F0",
        at_zero=(
            "pallet_offset",
            Caption(
                "From B draw c through B0 and d through F0. About B draw the locking circle a0 ({a0:R}), "
                "which passes through both.",
                "Von B aus c durch B0 und d durch F0 ziehen. Um B den Ruhekreis a0 ({a0:R}) schlagen, der "
                "durch beide geht.",
                shows="B B0 F0",
            ),
        ),
    ),
    "10.6": Caption(
        "Draw g above c by the tooth's lift of {tooth_lift:°}. Through its crossing with a0 draw the heel "
        "circle kf about C, {kf:R}.",
        "Den Strahl g um die Zahnhebung von {tooth_lift:°} über c ziehen. Durch die Kreuzung mit a0 geht um "
        "C der Fersenkreis kf, {kf:R}.",
        shows="C a0 c",
        at_zero=(
            "tooth_lift",
            Caption(
                "These teeth give no lift, so g falls on c, and the heel circle kf about C on ks.",
                "Diese Zähne geben keine Hebung; g fällt daher auf c und der Fersenkreis kf um C auf ks.",
                shows="C c ks",
            ),
        ),
    ),
    "10.7": Caption(
        "Draw q to the {left|right} of a by the tooth's width of {tooth_width_angle:°}. It crosses kf at "
        "the heel. Join that to the tip B0, {face:mm} away. Extended, this face touches the circle gr "
        "({gr:R}) about C. Repeat the face every {pitch:°}, stepping a chord of {pitch_chord:mm} round ks.",
        "Den Strahl q um die Zahnführung von {tooth_width_angle:°} {links|rechts} von a ziehen. Er kreuzt "
        "kf in der Ferse. Von dort zur Spitze B0 läuft die {face:mm} lange Hebefläche. Verlängert berührt "
        "sie den Kreis gr ({gr:R}) um C. Die Fläche alle {pitch:°} wiederholen, mit der Sehne "
        "{pitch_chord:mm} auf ks.",
        shows="B0 C a kf ks",
        at_zero=(
            "tooth_width_angle",
            Caption(
                "A pointed tooth has no width, so q falls on a, and the heel on the tip B0. Mark a tip "
                "every {pitch:°}, stepping a chord of {pitch_chord:mm} round ks.",
                "Ein Spitzzahn hat keine Führung; q fällt daher auf a und die Ferse auf die Spitze B0. "
                "Alle {pitch:°} eine Spitze markieren, mit der Sehne {pitch_chord:mm} auf ks.",
                shows="B0 a ks",
            ),
        ),
    ),
    "10.8": Caption(
        "From the heel draw a flat {heel_length:mm} long, {heel_angle:°} from q, aimed to the {right|left} "
        "of C, and likewise on every tooth. From the tip B0 draw t, {undercut:°} from a, to the "
        "{left|right} of C. About C draw the circle u ({u:R}) that touches t.",
        "Von der Ferse aus {heel_length:mm} weit eine Fläche ziehen, {heel_angle:°} gegen q, {rechts|links} "
        "an C vorbei; ebenso an jedem Zahn. Von der Spitze B0 aus t ziehen, {undercut:°} gegen a, "
        "{links|rechts} an C vorbei. Um C den Kreis u ({u:R}) schlagen, der t berührt.",
        shows="B0 C a q tooth_heel",
        at_zero=(
            "heel_length",
            Caption(
                "From the tip B0 draw t, {undercut:°} from a, to the {left|right} of C. About C draw the "
                "circle u ({u:R}) that touches t.",
                "Von der Spitze B0 aus t ziehen, {undercut:°} gegen a, {links|rechts} an C vorbei. Um C "
                "den Kreis u ({u:R}) schlagen, der t berührt.",
                shows="B0 C a",
            ),
        ),
    ),
    "10.9": Caption(
        "From every tip draw the tooth's front as a tangent to u, down to the root circle of "
        "{root_diameter:Ø}. Sweep the backs into that circle by eye. The {spokes} crossings, "
        "{spoke_width:mm} wide, run from {hub_diameter:Ø} to {rim_diameter:Ø}. The bore is {wheel_bore:Ø}.",
        "Von jeder Spitze die Zahnbrust als Tangente an u bis zum Zahngrund {root_diameter:Ø} ziehen und "
        "die Rücken nach Augenmaß im Bogen dorthin führen. Die {spokes} Schenkel, je {spoke_width:mm} "
        "breit, reichen von {hub_diameter:Ø} bis {rim_diameter:Ø}. Die Bohrung hat {wheel_bore:Ø}.",
        "root_diameter undercut",
        shows="u",
        at_zero=(
            "spokes",
            Caption(
                "From every tip draw the tooth's front as a tangent to u, down to the root circle of "
                "{root_diameter:Ø}. Sweep the backs into that circle by eye. The wheel is solid, with a "
                "bore of {wheel_bore:Ø}.",
                "Von jeder Spitze die Zahnbrust als Tangente an u bis zum Zahngrund {root_diameter:Ø} "
                "ziehen und die Rücken nach Augenmaß im Bogen dorthin führen. Das Rad ist voll; die "
                "Bohrung hat {wheel_bore:Ø}.",
                shows="u",
            ),
        ),
    ),
    "10.10": Caption(
        "Draw o to the {right|left} of a by the pallet's width of {pallet_width_angle:°}. On kf it marks "
        "where the entry pallet lets go; through there draw the inner anchor circle a1 about B, {a1:R}.",
        "Den Strahl o um die Palettenführung von {pallet_width_angle:°} {rechts|links} von a ziehen. Wo er "
        "kf kreuzt, gibt die Eingangspalette frei. Durch diesen Punkt geht um B der innere Ankerkreis a1, "
        "{a1:R}.",
        shows="B a kf",
    ),
    "10.11": Caption(
        "Draw p the same {pallet_width_angle:°} to the {right|left} of b. It crosses kf at the exit let-off "
        "corner G; through G draw the outer anchor circle a2 about B, {a2:R}.",
        "Den Strahl p um dieselben {pallet_width_angle:°} {rechts|links} von b ziehen. Er kreuzt kf in der "
        "Ausgangsabfallkante G. Durch G geht um B der äußere Ankerkreis a2, {a2:R}.",
        shows="B b kf",
    ),
    "10.12": Caption(
        "Draw h above c by the whole lift of {lift:°}. From its crossing with a0 the entry impulse face "
        "runs to the point on o and kf. Extended, it touches the lift circle ge, {ge:R}.",
        "Den Strahl h um die ganze Hebung von {lift:°} über c ziehen. Von der Kreuzung mit a0 läuft die "
        "Eingangshebefläche zum Punkt auf o und kf. Verlängert berührt sie den Hebungskreis ge, {ge:R}.",
        "pallet_lift tooth_lift span",
        shows="a0 c kf o",
    ),
    "10.13": Caption(
        "Draw k above d by the same {lift:°}. It crosses {exit_circle} at the locking corner, from which "
        "the impulse face runs to G. Extended, it touches the lift circle ga about B, {ga:R}.",
        "Den Strahl k um dieselben {lift:°} über d ziehen. Er kreuzt {exit_circle} in der Ruhekante. Von "
        "dort läuft die Hebefläche nach G. Verlängert berührt sie den Hebungskreis ga um B, {ga:R}.",
        "pallet_lift tooth_lift span",
        shows="B G d",
    ),
    "10.14": Caption(
        "Draw f below c by the lock of {lock:°}; it crosses a0 at the locking corner B1. From B1 draw the "
        "tangent to ge that passes below B. It is the entry impulse face in lock, and ends on a1 at the "
        "let-off corner.",
        "Den Strahl f um die Ruhe von {lock:°} unter c ziehen. Er kreuzt a0 in der Ruhekante B1. Von B1 die "
        "Tangente an ge legen, die unter B vorbeigeht. Das ist die Eingangshebefläche auf Ruhe; sie endet "
        "auf a1 in der Abfallkante.",
        "lock span",
        shows="B a0 a1 c ge",
    ),
    "11.1": Caption(
        "At B0 erect a perpendicular on c. Turn it {clockwise|anticlockwise} by {entry_draw:°} to get the "
        "line of draw.",
        "In B0 ein Lot auf c stellen. Um den Zug von {entry_draw:°} {im Uhrzeigersinn|gegen den "
        "Uhrzeigersinn} gedreht, wird daraus die Zuglinie.",
        shows="B0 c",
    ),
    "11.2": Caption(
        "Parallels to the line of draw through B1 and the let-off corner bound the entry stone, "
        "{entry_width:mm} wide. Cut it off square, {entry_pallet_length:mm} long overall.",
        "Parallelen zur Zuglinie durch B1 und die Abfallkante begrenzen die Eingangspalette, "
        "{entry_width:mm} breit. Bei {entry_pallet_length:mm} Gesamtlänge endet sie rechtwinklig.",
        shows="B1 entry_draw_line entry_letoff_corner",
    ),
    "11.3": Caption(
        "Draw l above k by the lock of {lock:°}. Where it crosses {exit_circle}, erect a perpendicular on "
        "l. Turn that {clockwise|anticlockwise} by {exit_draw:°} to get the line of draw.",
        "Den Strahl l um die Ruhe von {lock:°} über k ziehen. Wo er {exit_circle} kreuzt, ein Lot auf l "
        "stellen. Um den Zug von {exit_draw:°} {im Uhrzeigersinn|gegen den Uhrzeigersinn} gedreht, wird "
        "daraus die Zuglinie.",
        shows="k",
    ),
    "11.4": Caption(
        "Parallels to the line of draw through the locking corner and G bound the exit stone, "
        "{exit_width:mm} wide. Cut it off square, {exit_pallet_length:mm} long overall.",
        "Parallelen zur Zuglinie durch die Ruhekante und G begrenzen die Ausgangspalette, {exit_width:mm} "
        "breit. Bei {exit_pallet_length:mm} Gesamtlänge endet sie rechtwinklig.",
        shows="G exit_draw_line exit_locking_corner",
    ),
    "11.5": Caption(
        "Join B1 and G. About B draw the circle kh that touches this line at U; its radius is the anchor "
        "height h = {kh:mm}. From U to the far rim of a2 is the segment height s = {segment:mm}.",
        "B1 und G verbinden. Um B den Kreis kh schlagen, der diese Gerade in U berührt; sein Halbmesser ist "
        "die Ankerhöhe h = {kh:mm}. Von U bis zum jenseitigen Rand von a2 reicht die Segmenthöhe s = "
        "{segment:mm}.",
        shows="B B1 G a2",
    ),
    "11.6": Caption(
        "Against the line from B1 to G the stones stand at the anchor angles γe = {entry_angle:°} and γa = "
        "{exit_angle:°}. With the circles about B, these lay out the anchor at the bench.",
        "Gegen die Gerade von B1 nach G stehen die Paletten unter den Ankerwinkeln γe = {entry_angle:°} und "
        "γa = {exit_angle:°}. Mit den Kreisen um B reißt man danach den Anker an.",
        shows="B B1 G",
    ),
}
