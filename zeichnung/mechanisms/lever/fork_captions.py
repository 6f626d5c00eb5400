"""The captions of steps 5.5.1 to 5.5.19."""

from zeichnung.construction import Caption


def last_step(en: str, de: str) -> dict[str, Caption]:
    """Slot and shank are the same in every lever. The two texts go on with the rest of its body."""
    caption = Caption(
        "From both corners GK draw the slot's walls parallel to Gm, down to {floor:mm} from B. The shank "
        "passes the {left|right} banking pin at {banking_gap:mm}, which leaves the run, and is the same on "
        "both sides of Gm. " + en,
        "Von beiden Kanten GK die Wände des Schnitts parallel zu Gm ziehen, bis {floor:mm} vor B. Der "
        "Schaft liegt gleich zu beiden Seiten von Gm und bleibt {banking_gap:mm} vom {linken|rechten} "
        "Begrenzungsstift entfernt: der Nachfall. " + de,
        "span balance_distance lever_bore",
        shows="B GK Gm",
    )
    return {"5.5.19": caption}


CAPTIONS = {
    "5.5.1": Caption(
        "From B, draw the fork's centre line Gm {half_swing:°} to the {left|right} of BA: half the lever's "
        "swing.",
        "Von B aus die Gabelmitte Gm {half_swing:°} {links|rechts} von BA ziehen: den halben Ankerweg.",
        shows="A B",
    ),
    "5.5.2": Caption(
        "The fork's length is {lever_ratio} × {pin_orbit}, the given orbit of the pin, so draw Ga about B "
        "with {Ga:R}. It crosses Gm at the pin's centre El. Through El draw the pin's path about A, "
        "{pin_path:R}.",
        "Die Gabel ist {lever_ratio} × {pin_orbit} lang, nach dem gegebenen Ellipsenabstand; also Ga mit "
        "{Ga:R} um B schlagen. Auf Gm ergibt das die Ellipsenmitte El. Durch El geht um A die Ellipsenbahn, "
        "{pin_path:R}.",
        shows="A B Gm",
    ),
    "5.5.3": Caption(
        "For the slot, draw Gsi {half_slot:°} to the {left|right} of Gm and Gsa as far to its {right|left}.",
        "Für den Gabelschnitt Gsi {half_slot:°} {links|rechts} von Gm ziehen und Gsa ebenso weit "
        "{rechts|links}.",
        shows="Gm",
    ),
    "5.5.4": Caption(
        "Gsi and Gsa cross Ga at the slot's corners GK, {slot_width:mm} apart. Its walls will run parallel "
        "to Gm.",
        "Gsi und Gsa kreuzen Ga in den Schnittkanten GK, {slot_width:mm} auseinander. Die Wände werden "
        "parallel zu Gm laufen.",
        shows="Ga Gm Gsa Gsi",
    ),
    "5.5.5": Caption(
        "Draw Hs to the {right|left} of Gsi by the horn shake of {horn_shake:°}.",
        "Den Strahl Hs um das Hörnerspiel von {horn_shake:°} {rechts|links} von Gsi ziehen.",
        shows="Gsi",
    ),
    "5.5.6": Caption(
        "Draw F from A through El. Square to it, draw Se through the crossing of Ga and Hs.",
        "F von A durch El ziehen. Rechtwinklig dazu Se durch die Kreuzung von Ga und Hs legen.",
        shows="A El Ga Hs",
    ),
    "5.5.7": Caption(
        "The pin is {slot_play:mm} narrower than the slot. Draw it about El, still round, with "
        "{pin_circle:R}.",
        "Die Ellipse ist {slot_play:mm} schmaler als der Schnitt. Sie wird zunächst rund um El gezeichnet, "
        "mit {pin_circle:R}.",
        "slot_play slot_angle",
        shows="El",
    ),
    "5.5.8": Caption(
        "Se cuts the flat off the pin, on the side away from A, and leaves it {pin_height:mm} high along F.",
        "Se schneidet auf der von A abgewandten Seite die Fläche an die Ellipse; längs F bleibt sie "
        "{pin_height:mm} hoch.",
        "horn_shake slot_angle balance_lift_angle",
        shows="A F Se",
    ),
    "5.5.9": Caption(
        "About A draw the bore, {balance_bore:Ø}, the roller He, {roller_diameter:Ø}, and the balance's "
        "rim, {balance_diameter:Ø} and {balance_inner_diameter:Ø}. Its arms are {balance_arm_width:mm} wide "
        "and square to F; flare their ends by eye. Extend F beyond A as F′, and show the pin a second time "
        "on it.",
        "Um A die Bohrung, {balance_bore:Ø}, die Hebelscheibe He, {roller_diameter:Ø}, und den Unruhreif, "
        "{balance_diameter:Ø} und {balance_inner_diameter:Ø}, schlagen. Die {balance_arm_width:mm} breiten "
        "Schenkel stehen quer zu F; ihre Enden nach Augenmaß ausrunden. F über A hinaus zu F′ verlängern "
        "und darauf die Ellipse ein zweites Mal zeigen.",
        "balance_arm_width balance_inner_diameter",
        shows="A F",
    ),
    "5.5.10": Caption(
        "Draw Ms to the {right|left} of Gm by the guard pin's shake of {guard_shake:°}.",
        "Den Strahl Ms um das Spiel des Sicherheitsstifts von {guard_shake:°} {rechts|links} von Gm ziehen.",
        shows="Gm",
    ),
    "5.5.11": Caption(
        "About A draw the safety roller Si, {safety_roller_diameter:Ø}.",
        "Um A die Sicherheitsscheibe Si mit {safety_roller_diameter:Ø} schlagen.",
        shows="A",
    ),
    "5.5.12": Caption(
        "About B draw Ml ({Ml:R}) through the point where Ms first meets Si. It crosses Gm at the guard "
        "pin's point, a roof of {guard_tip_angle:°} on a blade {guard_width:mm} wide. Its rivet, "
        "{rivet_diameter:Ø}, stands on Gm, {rivet:mm} from B; draw the boss round it by eye.",
        "Um B den Bogen Ml ({Ml:R}) durch den ersten Treffpunkt von Ms und Si schlagen. Auf Gm liegt dort "
        "die Spitze des {guard_width:mm} breiten Sicherheitsstifts, ein Dach von {guard_tip_angle:°}. Sein "
        "Niet, {rivet_diameter:Ø}, steht auf Gm, {rivet:mm} von B; das Auge darum nach Augenmaß zeichnen.",
        "safety_roller_diameter guard_shake",
        shows="B Gm Ms Si",
    ),
    "5.5.13": Caption(
        "Draw K from A through the point where Ms meets Si.",
        "K von A durch den Treffpunkt von Ms und Si ziehen.",
        shows="A Ms Si",
    ),
    "5.5.14": Caption(
        "Draw L {crescent_angle:°} beyond K, away from BA.",
        "Den Strahl L um {crescent_angle:°} jenseits von K, von BA weg, ziehen.",
        shows="K",
    ),
    "5.5.15": Caption(
        "L crosses Si at the crescent's edge. From there strike {crescent_radius:R} onto F, away from A, "
        "for the crescent's centre, and about that draw the crescent. On F′ sketch it about half as wide "
        "again, as makers cut it to forgive errors.",
        "L kreuzt Si am Rand der Ausbuchtung. Von dort {crescent_radius:R} von A weg auf F abstechen und um "
        "diesen Mittelpunkt die Ausbuchtung schlagen. Auf F′ wird sie etwa um die Hälfte breiter "
        "skizziert, wie man sie fertigt, um Fehler zu verzeihen.",
        "crescent_radius crescent_angle safety_roller_diameter guard_shake",
        shows="A F F′ L Si",
    ),
    "5.5.16": Caption(
        "Carry the angle between F and L, {half_crescent:°}, on beyond K to get T: that is half the "
        "crescent. About B draw the arc R ({R:R}) through the point where T crosses the pin's path. The "
        "horns must reach this far.",
        "Den Winkel zwischen F und L, {half_crescent:°}, jenseits von K antragen: Strahl T, um die halbe "
        "Ausbuchtung weiter. Um B den Bogen R ({R:R}) durch die Kreuzung von T mit der Ellipsenbahn "
        "schlagen. So weit müssen die Hörner reichen.",
        shows="B F K L pin_path",
    ),
    "5.5.17": Caption(
        "From a corner GK strike {pin_path:R} onto Gm, extended beyond the slot. About this, the horns' "
        "centre, draw the inside of the {left|right} horn, from GK out as far as R, and that of the "
        "{right|left} one just as long.",
        "Von einer Kante GK aus {pin_path:R} auf Gm abstechen, das dazu über den Schnitt hinaus verlängert "
        "wird. Um diese Hörnermitte die Innenseite des {linken|rechten} Horns von GK bis R schlagen, und "
        "die des {rechten|linken} ebenso lang.",
        "slot_angle crescent_angle pin_orbit balance_distance",
        shows="GK Gm R",
    ),
    "5.5.18": Caption(
        "About B strike an arc of {banking_radius:R}. The banking pins, {banking_diameter:Ø}, stand on it, "
        "{banking_offset:mm} to either side of BA.",
        "Um B einen Bogen mit {banking_radius:R} schlagen. Auf ihm stehen die Begrenzungsstifte, "
        "{banking_diameter:Ø}, je {banking_offset:mm} neben BA.",
        "banking_offset banking_radius",
        shows="B",
    ),
    **last_step(
        "Shape the rest by eye, round the stones and a bore of {lever_bore:Ø}.",
        "Den Rest nach Augenmaß um die Paletten und die Bohrung {lever_bore:Ø} formen.",
    ),
}
TWO_PIECES = last_step(
    "By eye, give it a tail, and shape the pallet frame that lies on it. A bore of {lever_bore:Ø} and a steady "
    "pin on Gm go through both.",
    "Nach Augenmaß das Gegengewicht und den aufliegenden Ankerkörper formen. Durch beide gehen die Bohrung "
    "{lever_bore:Ø} und auf Gm ein Stellstift.",
)
