"""The captions of the Graham's steps, 8.1 to 8.18."""

from zeichnung.construction import Caption

CAPTIONS = {
    "8.2": Caption(
        "The anchor spans {span} pitches of {pitch:°}. From C draw a and b, {w:°} to the {left|right} and "
        "{right|left} of the line of centres. They mark the middle of each pallet.",
        "Der Anker greift über {span} Teilungen zu {pitch:°}. Von C aus a und b ziehen, {w:°} "
        "{links|rechts} und {rechts|links} der Mittellinie. Sie bezeichnen die Mitte jeder Klaue.",
        shows="C",
    ),
    "8.3": Caption(
        "Half a pitch less the drop of {drop:°} leaves {width:°} for a pallet. Lay half of that off on each "
        "side of a and b. The rays m, o, n and p cross ks at B0, A0, F0 and G.",
        "Die halbe Teilung weniger {drop:°} Fall lässt {width:°} Führung für eine Klaue. Je die Hälfte zu "
        "beiden Seiten von a und b antragen. Die Strahlen m, o, n und p kreuzen ks in B0, A0, F0 und G.",
        shows="a b ks",
        also="half_width",
    ),
    "8.4": Caption(
        "The pallet arbor B lies where two secants meet, {centre_distance:mm} from C. Mark it first, and "
        "from there draw the secants: d through A0 and B0, and e through F0 and G.",
        "Die Ankerachse B liegt, wo sich zwei Sekanten treffen, {centre_distance:mm} von C. Erst B "
        "markieren und von dort die Sekanten ziehen: d durch A0 und B0, e durch F0 und G.",
        "span centre_distance",
        shows="A0 B0 C F0 G",
    ),
    "8.5": Caption(
        "About B draw the outer anchor circle ka through B0 and G, {ka:R}, and the inner one ki through A0 "
        "and F0, {ki:R}. Both pallets lie between them, {thickness:mm} thick.",
        "Um B den äußeren Ankerkreis ka durch B0 und G schlagen, {ka:R}, und den inneren ki durch A0 und "
        "F0, {ki:R}. Zwischen ihnen liegen beide Klauen, {thickness:mm} stark.",
        shows="A0 B B0 F0 G",
    ),
    "8.6": Caption(
        "A tooth has just {left|right} the exit pallet at G. Draw k above B–F0 by the lift of {lift:°}. It "
        "crosses ki at the locking corner F, and F–G is the impulse face.",
        "Ein Zahn hat die Ausgangsklaue eben in G verlassen. Den Strahl k um die Hebung von {lift:°} über "
        "B–F0 ziehen. Er kreuzt ki in der Ruhekante F. F–G ist die Hebefläche.",
        "lift",
        shows="B F0 G ki",
    ),
    "8.7": Caption(
        "Extend F–G, and about B draw the lift circle ga ({ga:R}) that touches it. The face is ground to "
        "this tangent.",
        "F–G verlängern und um B den Hebungskreis ga ({ga:R}) schlagen, der die Linie berührt. Nach dieser "
        "Tangente wird die Hebefläche geschliffen.",
        shows="B F G",
    ),
    "8.8": Caption(
        "Another tooth has dropped onto the entry pallet at B0. Draw f below d by the lock of {lock:°}. It "
        "crosses ka at the locking corner B1.",
        "Ein anderer Zahn ist in B0 auf die Eingangsklaue gefallen. Den Strahl f um die Ruhe von {lock:°} "
        "unter d ziehen. Er kreuzt ka in der Ruhekante B1.",
        "lock",
        shows="B0 d ka",
    ),
    "8.9": Caption(
        "Draw g below B–A0 by lock and lift together, {swing:°}. It crosses ki at the let-off corner A1, "
        "and B1–A1 is the impulse face.",
        "Den Strahl g um Ruhe und Hebung zusammen, {swing:°}, unter B–A0 ziehen. Er kreuzt ki in der "
        "Abfallkante A1. B1–A1 ist die Hebefläche.",
        "lift lock",
        shows="A0 B B1 ki",
    ),
    "8.10": Caption(
        "Extend B1–A1 too. Its lift circle ge, {ge:R}, must fall on ga: on the secants one circle serves "
        "both pallets.",
        "Auch B1–A1 verlängern. Der Hebungskreis ge, {ge:R}, muss auf ga fallen: Auf den Sekanten dient ein "
        "Kreis beiden Klauen.",
        shows="A1 B1 ga",
    ),
    "8.11": Caption(
        "The pendulum swings on by {overswing:°}, and the pallets dip up to {dip:mm} into the wheel. Draw "
        "the root circle well inside that, {root_circle:R}.",
        "Das Pendel schwingt um {overswing:°} weiter, und die Klauen tauchen bis zu {dip:mm} ins Rad. Den "
        "Zahngrund deutlich tiefer legen, {root_circle:R}.",
        "root_diameter",
    ),
    "8.12": Caption(
        "From B0 draw the tooth's front t, {undercut:°} from m, so that it passes to the {left|right} of C. "
        "About C draw the circle u ({u:R}) that touches it. Step a chord of {pitch_chord:mm} round ks, and "
        "from each tip draw a front as a tangent to u.",
        "Von B0 aus die Zahnbrust t ziehen, {undercut:°} gegen m, {links|rechts} an C vorbei. Um C den "
        "Kreis u ({u:R}) schlagen, der sie berührt. Auf ks ringsum die Sehne {pitch_chord:mm} abstechen und "
        "von jeder Spitze eine Zahnbrust als Tangente an u ziehen.",
        "undercut root_diameter overswing",
        shows="B0 C ks m",
        at_zero=(
            "undercut",
            Caption(
                "The tooth's front t runs from B0 straight toward C. Step a chord of {pitch_chord:mm} "
                "round ks, and draw such a front from each tip.",
                "Die Zahnbrust t läuft von B0 gerade auf C zu. Auf ks ringsum die Sehne {pitch_chord:mm} "
                "abstechen und von jeder Spitze eine solche Zahnbrust ziehen.",
                shows="B0 C ks",
            ),
        ),
    ),
    "8.13": Caption(
        "Leave a land of {tooth_land:°}, or {land:mm}, behind the tip; {free_drop:°} of the drop remain. "
        "From there sweep a hollow back into the root circle by eye, clear of the returning pallets.",
        "Hinter der Spitze {tooth_land:°} oder {land:mm} Fase stehen lassen; vom Fall bleiben "
        "{free_drop:°}. Von dort den Zahnrücken nach Augenmaß hohl in den Grund führen, frei von den "
        "zurückkehrenden Klauen.",
        shows="root_circle",
    ),
    "8.15": Caption(
        "Carry the pallets on by chords: along ka {entry_outer:mm} from B1 and {exit_outer:mm} from G, and "
        "along ki {entry_inner:mm} from A1 and {exit_inner:mm} from F. The teeth rest on ka at the entry "
        "and on ki at the exit, so the wheel stands dead.",
        "Die Klauen um diese Sehnen weiterführen: auf ka {entry_outer:mm} von B1 und {exit_outer:mm} von G, "
        "auf ki {entry_inner:mm} von A1 und {exit_inner:mm} von F. Die Zähne ruhen eingangs auf ka und "
        "ausgangs auf ki; so steht das Rad still.",
        "pallet_length arm_width overswing",
        shows="A1 B1 F G ka ki",
    ),
    "8.16": Caption(
        "About B draw a boss of {boss:Ø} with a bore of {anchor_bore:Ø}. By eye, join it to the ends of the "
        "pallets with two arched arms that mirror each other and taper to {arm_width:mm}.",
        "Um B ein Auge von {boss:Ø} mit einer Bohrung {anchor_bore:Ø} zeichnen. Nach Augenmaß zwei "
        "gewölbte, spiegelgleiche Arme zu den Enden der Klauen führen, auf {arm_width:mm} verjüngt.",
        shows="B",
    ),
    "8.17": Caption(
        "Join B1 to G, and drop the perpendicular from B to U: the anchor height h is {height:mm}. From the "
        "far edge of ka it is the segment height s, {segment:mm}, which calipers can measure on the blank.",
        "B1 mit G verbinden und von B das Lot nach U fällen: Die Ankerhöhe h ist {height:mm}. Vom Rand der "
        "Scheibe ka aus ist es die Segmenthöhe s, {segment:mm}, die sich am Rohling messen lässt.",
        shows="B B1 G ka",
    ),
}


OFF_THE_SECANTS = {
    "8.4": Caption(
        "Mark the pallet arbor B, {centre_distance:mm} from C. It stands off the secants, so that each "
        "point needs its own ray from B: d through B0, d′ through A0, e′ through F0 and e through G.",
        "Die Ankerachse B {centre_distance:mm} von C markieren. Sie liegt nicht auf den Sekanten, also "
        "braucht jeder Punkt seinen Strahl von B: d durch B0, d′ durch A0, e′ durch F0 und e durch G.",
        "centre_distance span",
        shows="A0 B0 C F0 G",
    ),
    "8.10": Caption(
        "Extend B1–A1 too, and draw its own lift circle ge, {ge:R}. It differs from ga, so that both "
        "pallets still give {lift:°} of lift.",
        "Auch B1–A1 verlängern und dazu den eigenen Hebungskreis ge schlagen, {ge:R}. Er weicht von ga ab, "
        "damit beide Klauen {lift:°} Hebung geben.",
        shows="A1 B1 ga",
    ),
}

HALF_DEAD = {
    "8.15": Caption(
        "Turn B {anticlockwise|clockwise} by {locking_tilt:°}: about B1 to Be, and about F to Ba. About these draw "
        "the locking faces, with chords of {entry_outer:mm} and {exit_inner:mm}; they lean toward the teeth. The "
        "backs follow ki for {entry_inner:mm} from A1, and ka for {exit_outer:mm} from G.",
        "B um {locking_tilt:°} {gegen den Uhrzeigersinn|im Uhrzeigersinn} drehen: um B1 nach Be und um F nach Ba. "
        "Um diese die Ruheflächen schlagen, mit Sehnen von {entry_outer:mm} und {exit_inner:mm}; sie neigen sich "
        "den Zähnen zu. Die Rücken folgen ki {entry_inner:mm} weit von A1 und ka {exit_outer:mm} weit von G.",
        "pallet_length arm_width locking_tilt",
        shows="A1 B B1 F G ka ki",
    ),
}

INSERTED = {
    "8.15": Caption(
        "Both pallets are pieces of the ring between ka and ki. Carry them on by chords: along ka "
        "{entry_outer:mm} from B1 and {exit_outer:mm} from G. Cut them off in line with B.",
        "Beide Klauen sind Stücke des Rings zwischen ka und ki. Um diese Sehnen weiterführen: auf ka "
        "{entry_outer:mm} von B1 und {exit_outer:mm} von G. In Richtung auf B abschneiden.",
        "pallet_length arm_width overswing",
        shows="B B1 G ka ki",
    ),
    "8.16": Caption(
        "Lay a head {head:mm} long across each pallet, with a cheek of {cheek:mm} on both sides of its groove. "
        "Join the heads to a boss of {boss:Ø}, bored {anchor_bore:Ø}. A clamp with two screws M{screw} holds each "
        "pallet.",
        "Über jede Klaue einen {head:mm} langen Kopf legen, mit Wangen von {cheek:mm} beiderseits der Nut. Die "
        "Köpfe mit einem Auge von {boss:Ø} und {anchor_bore:Ø} Bohrung verbinden. Je eine Platte mit zwei "
        "Schrauben M{screw} klemmt die Klauen.",
    ),
}
