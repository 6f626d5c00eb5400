"""The captions of Giebel's steps, 10.1 to 11.6."""

from zeichnung.construction import Caption

CAPTIONS = {
    "10.1": Caption(
        "Draw the line of centres x–y. On it mark the balance A, the pallet arbor B {balance_distance} mm "
        "below, and the wheel C another {centre_distance} mm below.",
        "Mittellinie x–y ziehen. Darauf die Unruh A markieren, {balance_distance} mm tiefer die Ankerachse "
        "B und weitere {centre_distance} mm tiefer das Rad C.",
    ),
    "10.2": Caption(
        "About C draw the tip circle ks, R {ks}. With this centre distance the arbor stands {off_tangent}° "
        "off its tangents.",
        "Um C den Spitzenkreis ks schlagen, R {ks}. Bei diesem Achsabstand liegt die Ankerachse "
        "{off_tangent}° außer Tangente.",
    ),
    "10.3": Caption(
        "About A, B and C draw the circles e, with a radius of 57.3 mm on the paper. On them one millimetre "
        "is one degree.",
        "Um A, B und C die Kreise e mit 57,3 mm Halbmesser auf dem Papier schlagen. Auf ihnen ist ein "
        "Millimeter ein Grad.",
    ),
    "10.4": Caption(
        "The pallets span {span} pitches. From C draw a {entry_side}° to the left of CB and b {exit_side}° "
        "to its right. They cross ks at the locking points B0 and F0.",
        "Der Anker greift über {span} Teilungen. Von C aus a {entry_side}° links und b {exit_side}° rechts "
        "von CB ziehen. Sie kreuzen ks in den Ruhepunkten B0 und F0.",
    ),
    "10.5": Caption(
        "From B draw c through B0 and d through F0. The locking corners travel about B through those "
        "points, with R {a0} (a0) at the entry and R {exit_locking} at the exit.",
        "Von B aus c durch B0 und d durch F0 ziehen. Die Ruhekanten wandern um B durch diese Punkte, "
        "eingangs mit R {a0} (a0), ausgangs mit R {exit_locking}.",
    ),
    "10.6": Caption(
        "Draw g above c by the tooth's lift of {tooth_lift}°. Through its crossing with a0 draw the heel "
        "circle kf about C, R {kf}.",
        "Um die Zahnhebung von {tooth_lift}° über c folgt g. Durch die Kreuzung mit a0 geht um C der "
        "Fersenkreis kf, R {kf}.",
    ),
    "10.7": Caption(
        "Draw q to the left of a by the tooth's width of {tooth_width_angle}°. It crosses kf at the heel. "
        "Join that to the tip B0, and repeat this face every {pitch}°.",
        "Um die Zahnführung von {tooth_width_angle}° links von a folgt q und kreuzt kf in der Ferse. Sie "
        "mit der Spitze B0 verbinden und diese Hebefläche alle {pitch}° wiederholen.",
    ),
    "10.8": Caption(
        "Relieve the heel by {heel_angle}° over {heel_length} mm. From the tip draw t, undercut by "
        "{undercut}°, and about C the circle u that touches it, R {u}.",
        "Die Ferse auf {heel_length} mm um {heel_angle}° freistellen. Von der Spitze aus t mit {undercut}° "
        "Unterschnitt ziehen und um C den berührenden Kreis u, R {u}.",
    ),
    "10.9": Caption(
        "Aim every tooth's front at u, down to the root circle of Ø {root_diameter}. Sweep the backs into "
        "that circle, and cross out the wheel inside Ø {rim_diameter} with {spokes} spokes {spoke_width} mm "
        "wide.",
        "Jede Zahnbrust zielt auf u und reicht bis zum Zahngrund Ø {root_diameter}. Die Rücken im Bogen "
        "dorthin führen und das Rad innerhalb Ø {rim_diameter} mit {spokes} Schenkeln von {spoke_width} mm "
        "Breite ausschenkeln.",
        "root_diameter undercut",
    ),
    "10.10": Caption(
        "Draw o to the right of a by the pallet's width of {pallet_width_angle}°. On kf it marks where the "
        "entry pallet lets go; through there draw the inner anchor circle a1, R {a1}.",
        "Um die Palettenführung von {pallet_width_angle}° rechts von a folgt o. Auf kf zeigt es, wo die "
        "Eingangspalette freigibt; dort hindurch geht der innere Ankerkreis a1, R {a1}.",
    ),
    "10.11": Caption(
        "Draw p as far to the right of b. It crosses kf at the exit let-off corner G; through G draw the "
        "outer anchor circle a2, R {a2}.",
        "Ebenso weit rechts von b folgt p und kreuzt kf in der Ausgangsabfallkante G. Durch G geht der "
        "äußere Ankerkreis a2, R {a2}.",
    ),
    "10.12": Caption(
        "Draw h above c by the whole lift of {lift}°. From its crossing with a0 the entry impulse face runs "
        "to the point on o and kf. Extended, it touches the lift circle ge, R {ge}.",
        "Um die ganze Hebung von {lift}° über c folgt h. Von der Kreuzung mit a0 läuft die "
        "Eingangshebefläche zum Punkt auf o und kf. Verlängert berührt sie den Hebungskreis ge, R {ge}.",
        "pallet_lift tooth_lift span",
    ),
    "10.13": Caption(
        "Draw k above d by the same {lift}°. The exit impulse face runs from k on the locking circle to G. "
        "Extended, it touches the lift circle ga, R {ga}.",
        "Um dieselben {lift}° über d folgt k. Die Ausgangshebefläche läuft von k auf dem Ruhekreis nach G. "
        "Verlängert berührt sie den Hebungskreis ga, R {ga}.",
        "pallet_lift tooth_lift span",
    ),
    "10.14": Caption(
        "Draw f below c by the lock of {lock}°; it crosses a0 at the locking corner B1. The tangent from B1 "
        "to ge, as far as a1, is the entry impulse face in lock.",
        "Um die Ruhe von {lock}° unter c folgt f und kreuzt a0 in der Ruhekante B1. Die Tangente von B1 an "
        "ge ist bis a1 die Eingangshebefläche auf Ruhe.",
        "lock span",
    ),
    "11.1": Caption(
        "At B0 erect a perpendicular on c, and turn it clockwise by the draw of {entry_draw}°.",
        "In B0 ein Lot auf c stellen und um den Zug von {entry_draw}° im Uhrzeigersinn drehen.",
    ),
    "11.2": Caption(
        "Parallels to that line through both entry corners bound the stone, {entry_width} mm wide and "
        "{entry_pallet_length} mm long.",
        "Parallelen dazu durch beide Eingangskanten begrenzen die Palette, {entry_width} mm breit und "
        "{entry_pallet_length} mm lang.",
    ),
    "11.3": Caption(
        "Draw l above k by the lock of {lock}°. On the locking circle erect a perpendicular on l, and turn "
        "it clockwise by the draw of {exit_draw}°.",
        "Um die Ruhe von {lock}° über k folgt l. Auf dem Ruhekreis ein Lot auf l stellen und um den Zug von "
        "{exit_draw}° im Uhrzeigersinn drehen.",
    ),
    "11.4": Caption(
        "Parallels to that line through both exit corners bound the stone, {exit_width} mm wide and "
        "{exit_pallet_length} mm long.",
        "Parallelen dazu durch beide Ausgangskanten begrenzen die Palette, {exit_width} mm breit und "
        "{exit_pallet_length} mm lang.",
    ),
    "11.5": Caption(
        "Join B1 and G. This line touches the circle kh at U; its radius is the anchor height h = {kh}. "
        "From the far rim of a2 the segment height is s = {segment}.",
        "B1 und G verbinden. Die Gerade berührt in U den Kreis kh; sein Halbmesser ist die Ankerhöhe h = "
        "{kh}. Vom jenseitigen Rand von a2 ist die Segmenthöhe s = {segment}.",
    ),
    "11.6": Caption(
        "Against that line the stones stand at the anchor angles γe = {entry_angle}° and γa = "
        "{exit_angle}°. With the circles about B, these lay out the anchor at the bench.",
        "Gegen diese Gerade stehen die Paletten unter den Ankerwinkeln γe = {entry_angle}° und γa = "
        "{exit_angle}°. Mit den Kreisen um B reißt man danach den Anker an.",
    ),
}
