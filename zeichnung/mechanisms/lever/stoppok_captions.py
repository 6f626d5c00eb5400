"""The captions of steps 5.4.1 to 5.4.34."""

from zeichnung.construction import Caption

CAPTIONS = {
    "5.4.1": Caption(
        "Draw the line of centres x–y. On it mark the balance A, the pallet arbor B {balance_distance:mm} "
        "below, and the wheel C another {centre_distance:mm} below.",
        "Mittellinie x–y ziehen. Darauf die Unruh A markieren, {balance_distance:mm} tiefer die Ankerachse "
        "B und weitere {centre_distance:mm} tiefer das Rad C.",
    ),
    "5.4.2": Caption(
        "The pallets span {span} pitches. From C, draw a to the {left|right} and b to the {right|left}, "
        "each {w:°} from the line of centres.",
        "Der Anker greift über {span} Teilungen. Von C aus {links|rechts} a und {rechts|links} b ziehen, je "
        "{w:°} neben der Mittellinie.",
        shows="C",
    ),
    "5.4.3": Caption(
        "From B, draw c to the {left|right} and d to the {right|left}, each {nu:°} from BC. That puts the "
        "arbor {off_tangent:°} off the tangents.",
        "Von B aus {links|rechts} c und {rechts|links} d ziehen, je {nu:°} neben BC. So liegt die "
        "Ankerachse {off_tangent:°} außer Tangente.",
        shows="B C",
        at_zero=(
            "off_tangent",
            Caption(
                "From B, draw c to the {left|right} and d to the {right|left}, each {nu:°} from BC. They "
                "are square to a and b, so the arbor lies on the tangents.",
                "Von B aus {links|rechts} c und {rechts|links} d ziehen, je {nu:°} neben BC. Sie stehen "
                "rechtwinklig auf a und b; die Ankerachse liegt also auf den Tangenten.",
                shows="B C a b",
            ),
        ),
    ),
    "5.4.4": Caption(
        "About A, B and C draw the circles e, with a radius of 57.3 mm on the paper. On them one millimetre "
        "is one degree, so dividers can lay off small angles.",
        "Um A, B und C die Kreise e mit 57,3 mm Halbmesser auf dem Papier schlagen. Auf ihnen ist ein "
        "Millimeter ein Grad; kleine Winkel lassen sich so mit dem Stechzirkel abgreifen.",
        shows="A B C",
    ),
    "5.4.5": Caption(
        "At B, draw f below c by the lock of {lock:°}, and g above c by the tooth's lift of {tooth_lift:°}.",
        "In B liegt f um die Ruhe von {lock:°} unter c, und g um die Zahnhebung von {tooth_lift:°} über c.",
        shows="B c",
        at_zero=(
            "tooth_lift",
            Caption(
                "At B, draw f below c by the lock of {lock:°}. These teeth give no lift, so g falls on c.",
                "In B liegt f um die Ruhe von {lock:°} unter c. Diese Zähne geben keine Hebung; g fällt "
                "daher auf c.",
                shows="B c",
            ),
        ),
    ),
    "5.4.6": Caption(
        "Draw h above g by the pallet's lift of {pallet_lift:°}.",
        "Den Strahl h um die Palettenhebung von {pallet_lift:°} über g ziehen.",
        shows="g",
    ),
    "5.4.7": Caption(
        "On the exit side, draw i above d by the tooth's lift of {tooth_lift:°}.",
        "Auf der Ausgangsseite liegt i um die Zahnhebung von {tooth_lift:°} über d.",
        shows="d",
        at_zero=(
            "tooth_lift",
            Caption(
                "On the exit side, i falls on d, since the teeth give no lift.",
                "Auf der Ausgangsseite fällt i auf d, da die Zähne keine Hebung geben.",
                shows="d",
            ),
        ),
    ),
    "5.4.8": Caption(
        "Draw k above i by the pallet's lift of {pallet_lift:°}.",
        "Den Strahl k um die Palettenhebung von {pallet_lift:°} über i ziehen.",
        shows="i",
    ),
    "5.4.9": Caption(
        "Draw l above k by the lock of {lock:°}.",
        "Den Strahl l um die Ruhe von {lock:°} über k ziehen.",
        shows="k",
    ),
    "5.4.10": Caption(
        "At C, draw m {offset:°} to the {left|right} of a, and n as far to the {left|right} of b: that is "
        "{pallet_offset} of a pallet's width. The teeth lock on these rays.",
        "In C liegt m um {offset:°} {links|rechts} von a, und n ebenso weit {links|rechts} von b: Das ist "
        "{pallet_offset} der Palettenführung. Auf diesen Strahlen kommen die Zähne zur Ruhe.",
        shows="C a b",
        at_zero=(
            "pallet_offset",
            Caption(
                "The locks are equidistant, so m falls on a, and n on b. The teeth lock on these rays.",
                "Die Ruhen sind gleicharmig; m fällt daher auf a und n auf b. Auf diesen Strahlen kommen "
                "die Zähne zur Ruhe.",
                shows="a b",
            ),
        ),
    ),
    "5.4.11": Caption(
        "Draw o to the {right|left} of m, and p to the {right|left} of n, each by the pallet's width of "
        "{pallet_width_angle:°}.",
        "{Rechts|Links} von m folgt o und {rechts|links} von n folgt p, je um die Palettenführung von "
        "{pallet_width_angle:°}.",
        shows="m n",
    ),
    "5.4.12": Caption(
        "Draw q to the {left|right} of m by the tooth's width of {tooth_width_angle:°}.",
        "Den Strahl q um die Zahnführung von {tooth_width_angle:°} {links|rechts} von m ziehen.",
        shows="m",
        at_zero=(
            "tooth_width_angle",
            Caption(
                "A pointed tooth has no width, so q falls on m.",
                "Ein Spitzzahn hat keine Führung; q fällt daher auf m.",
                shows="m",
            ),
        ),
    ),
    "5.4.13": Caption(
        "The tooth's tip lies where c crosses m. Through it draw the tip circle Zs about C, {Zs:R}.",
        "Wo c den Strahl m kreuzt, sitzt die Zahnspitze. Durch sie geht um C der Spitzenkreis Zs, {Zs:R}.",
        "off_tangent span pallet_offset",
        shows="C c m",
    ),
    "5.4.14": Caption(
        "The tooth's heel lies where g crosses q. Through it draw the heel circle Zf about C, {Zf:R}.",
        "Wo g den Strahl q kreuzt, sitzt die Zahnferse. Durch sie geht um C der Fersenkreis Zf, {Zf:R}.",
        "tooth_width_angle tooth_lift off_tangent",
        shows="C g q",
        at_zero=(
            "tooth_width_angle",
            Caption(
                "On a pointed tooth the heel, where g crosses q, is the tip itself. So the heel circle Zf "
                "about C falls on Zs.",
                "Beim Spitzzahn ist die Ferse, wo g den Strahl q kreuzt, die Spitze selbst. Der "
                "Fersenkreis Zf um C fällt daher auf Zs.",
                shows="C Zs g q tooth_tip",
            ),
        ),
    ),
    "5.4.15": Caption(
        "Starting at the tip, divide Zs into {teeth} pitches of {pitch:°}: step a chord of {pitch_chord:mm} "
        "round it, and adjust the dividers until the last step closes.",
        "Zs von der Zahnspitze an in {teeth} Teilungen zu {pitch:°} zerlegen: die Sehne von "
        "{pitch_chord:mm} ringsum abstechen und den Zirkel nachstellen, bis der letzte Schritt schließt.",
        shows="Zs tooth_tip",
    ),
    "5.4.16": Caption(
        "Join tip and heel: this is the tooth's impulse face, {face:mm} long. From each of the other tips, "
        "step that length back onto Zf.",
        "Spitze und Ferse verbinden: Das ist die {face:mm} lange Hebefläche des Zahns. Dieses Maß von jeder "
        "weiteren Spitze nach hinten auf Zf abstechen.",
        shows="Zf tooth_heel tooth_tip",
        at_zero=(
            "tooth_width_angle",
            Caption(
                "A pointed tooth has no impulse face: only its tip slides over the pallet. There is "
                "nothing to draw.",
                "Ein Spitzzahn hat keine Hebefläche: Nur seine Spitze gleitet über die Palette. Zu "
                "zeichnen ist nichts.",
                shows="tooth_tip",
            ),
        ),
    ),
    "5.4.17": Caption(
        "From the heel draw r, {heel_angle:°} from q, so that it passes to the {right|left} of C. It "
        "relieves the heel.",
        "Von der Ferse aus r ziehen, {heel_angle:°} gegen q geneigt, sodass r {rechts|links} an C "
        "vorbeigeht. Das stellt die Ferse frei.",
        shows="C q tooth_heel",
    ),
    "5.4.18": Caption(
        "About C draw the circle s ({s:R}) that touches r. From each of the other heels, a tangent to s "
        "gives the same relief.",
        "Um C den Kreis s ({s:R}) schlagen, der r berührt. Von jeder weiteren Ferse aus ergibt die Tangente "
        "an s dieselbe Freistellung.",
        shows="C r tooth_heel",
    ),
    "5.4.19": Caption(
        "Mark the heel's length of {heel_length:mm} along r, and likewise on every tooth. The hollow back "
        "will start there.",
        "Auf r die Fersenlänge von {heel_length:mm} markieren, ebenso an jedem Zahn. Dort wird der hohle "
        "Zahnrücken ansetzen.",
        shows="r tooth_heel",
        at_zero=(
            "heel_length",
            Caption(
                "These teeth have no flat along r. The hollow back will start at the heel itself.",
                "Diese Zähne haben keine Fläche längs r. Der hohle Zahnrücken wird an der Ferse selbst "
                "ansetzen.",
                shows="r tooth_heel",
            ),
        ),
    ),
    "5.4.20": Caption(
        "From the tip draw t, {undercut:°} from m, so that it passes to the {left|right} of C. This "
        "undercut lets only the tip touch a pallet.",
        "Von der Spitze aus t ziehen, {undercut:°} gegen m geneigt, sodass t {links|rechts} an C "
        "vorbeigeht. Dank dieses Unterschnitts liegt nur die Spitze an.",
        shows="C m tooth_tip",
    ),
    "5.4.21": Caption(
        "About C draw u ({u:R}) touching t. From every tip draw the tooth's front as a tangent to u, down "
        "to the root circle of {root_diameter:Ø}. Sweep the backs into that circle by eye. The {spokes} "
        "crossings, {spoke_width:mm} wide, run from {hub_diameter:Ø} to {rim_diameter:Ø}. The bore is "
        "{wheel_bore:Ø}.",
        "Um C den Kreis u ({u:R}) schlagen, der t berührt. Von jeder Spitze die Zahnbrust als Tangente an u "
        "bis zum Zahngrund {root_diameter:Ø} ziehen und die Rücken nach Augenmaß im Bogen dorthin führen. "
        "Die {spokes} Schenkel, je {spoke_width:mm} breit, reichen von {hub_diameter:Ø} bis "
        "{rim_diameter:Ø}. Die Bohrung hat {wheel_bore:Ø}.",
        "root_diameter undercut",
        shows="C t tooth_tip",
        at_zero=(
            "spokes",
            Caption(
                "About C draw u ({u:R}) touching t. From every tip draw the tooth's front as a tangent to "
                "u, down to the root circle of {root_diameter:Ø}. Sweep the backs into that circle by "
                "eye. The wheel is solid, with a bore of {wheel_bore:Ø}.",
                "Um C den Kreis u ({u:R}) schlagen, der t berührt. Von jeder Spitze die Zahnbrust als "
                "Tangente an u bis zum Zahngrund {root_diameter:Ø} ziehen und die Rücken nach Augenmaß im "
                "Bogen dorthin führen. Das Rad ist voll; die Bohrung hat {wheel_bore:Ø}.",
                shows="C t tooth_tip",
            ),
        ),
    ),
    "5.4.22": Caption(
        "About B draw arcs through the points where Zs crosses m, o, n and p: h1 ({h1:R}), h2 ({h2:R}), h3 "
        "({h3:R}) and h4 ({h4:R}). The pallets' corners travel on them.",
        "Um B Bögen durch die Punkte schlagen, in denen Zs die Strahlen m, o, n und p kreuzt: h1 ({h1:R}), "
        "h2 ({h2:R}), h3 ({h3:R}) und h4 ({h4:R}). Auf ihnen wandern die Kanten der Paletten.",
        shows="B Zs m n o p",
    ),
    "5.4.23": Caption(
        "Join the crossing of h and h1 to that of Zf and h2. Here the entry impulse face stands as it lets "
        "a tooth go.",
        "Die Kreuzung von h und h1 mit der von Zf und h2 verbinden. So steht die Eingangshebefläche, wenn "
        "sie einen Zahn freigibt.",
        "pallet_width_angle tooth_lift span",
        shows="Zf h h1 h2",
    ),
    "5.4.24": Caption(
        "Extend that face as v, and about B draw the lift circle WE ({WE:R}) that touches it.",
        "Diese Fläche zur Geraden v verlängern und um B den Hebungskreis WE ({WE:R}) schlagen, der sie "
        "berührt.",
        shows="B",
    ),
    "5.4.25": Caption(
        "Turn the lever into lock: f crosses h1 at the entry locking corner. From there draw v′ touching "
        "WE, on the same side as v.",
        "Den Anker auf Ruhe drehen: f kreuzt h1 in der Ruhekante. Von dort v′ als Tangente an WE legen, auf "
        "derselben Seite wie v.",
        shows="WE f h1 v",
    ),
    "5.4.26": Caption(
        "Between h1 and h2, v′ is the entry impulse face, from the locking corner to the let-off corner.",
        "Zwischen h1 und h2 ist v′ die Eingangshebefläche, von der Ruhekante bis zur Abfallkante.",
        "pallet_width_angle pallet_lift",
        shows="entry_locking_corner h1 h2 v′",
    ),
    "5.4.27": Caption(
        "At the tooth's tip erect D square to c. Turn it {clockwise|anticlockwise} by the draw of "
        "{entry_draw:°} to get D′.",
        "An der Zahnspitze D rechtwinklig auf c stellen. Um den Zug von {entry_draw:°} {im "
        "Uhrzeigersinn|gegen den Uhrzeigersinn} gedreht, wird daraus D′.",
        shows="c tooth_tip",
    ),
    "5.4.28": Caption(
        "Draw the entry locking face parallel to D′ through the locking corner.",
        "Die Eingangsruhefläche parallel zu D′ durch die Ruhekante legen.",
        shows="D′ entry_locking_corner",
    ),
    "5.4.29": Caption(
        "A parallel to the locking face through the let-off corner completes the entry stone, "
        "{entry_width:mm} wide. Cut it off square, {entry_pallet_length:mm} long overall.",
        "Eine Parallele zur Ruhefläche durch die Abfallkante vollendet die Eingangspalette, "
        "{entry_width:mm} breit. Bei {entry_pallet_length:mm} Gesamtlänge endet sie rechtwinklig.",
        shows="entry_letoff_corner entry_locking_face",
    ),
    "5.4.30": Caption(
        "The exit pallet has just let a tooth go. Its let-off corner lies where Zf crosses h4, its locking "
        "corner where k crosses h3.",
        "Die Ausgangspalette hat eben einen Zahn freigegeben. Ihre Abfallkante liegt auf Zf und h4, ihre "
        "Ruhekante auf k und h3.",
        "pallet_width_angle tooth_lift span",
        shows="Zf h3 h4 k",
    ),
    "5.4.31": Caption(
        "The line E through the locking corner and the let-off corner carries the exit impulse face. About "
        "B draw the lift circle WA ({WA:R}) that touches it.",
        "Die Gerade E durch Ruhekante und Abfallkante trägt die Ausgangshebefläche. Um B den Hebungskreis "
        "WA ({WA:R}) schlagen, der sie berührt.",
        shows="B exit_letoff_corner exit_locking_corner",
    ),
    "5.4.32": Caption(
        "Where l crosses n, erect a perpendicular on l. Turn it {clockwise|anticlockwise} by {exit_draw:°} "
        "to get the line of draw.",
        "Wo l den Strahl n kreuzt, ein Lot auf l stellen. Um den Zug von {exit_draw:°} {im "
        "Uhrzeigersinn|gegen den Uhrzeigersinn} gedreht, wird daraus die Zuglinie.",
        "pallet_lift lock span off_tangent",
        shows="l n",
    ),
    "5.4.33": Caption(
        "Draw the exit locking face parallel to the line of draw, through the locking corner.",
        "Die Ausgangsruhefläche parallel zur Zuglinie durch die Ruhekante legen.",
        shows="exit_draw_line exit_locking_corner",
    ),
    "5.4.34": Caption(
        "A parallel to the locking face through the let-off corner completes the exit stone, "
        "{exit_width:mm} wide. Cut it off square, {exit_pallet_length:mm} long overall.",
        "Eine Parallele zur Ruhefläche durch die Abfallkante vollendet die Ausgangspalette, {exit_width:mm} "
        "breit. Bei {exit_pallet_length:mm} Gesamtlänge endet sie rechtwinklig.",
        shows="exit_letoff_corner exit_locking_face",
    ),
}
