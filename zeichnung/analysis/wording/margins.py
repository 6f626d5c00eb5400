"""Warnings: the escapement runs, but has little to spare."""

from zeichnung.analysis.wording.rule import MORE_DROP, warning

RULES = {
    "horn_shake": warning(
        "horn_shake",
        "-horn_shake +lock -crescent_angle +slot_angle",
        "The horn shake of {shake} exceeds the lock of {lock} on the {pallet} by {amount}: with the balance "
        "[{balance} from|on] the line of centres, a jolt can bring the tooth onto the impulse face.",
        "Das Hörnerspiel von {shake} übersteigt die Ruhe von {lock} an der {pallet} um {amount}: Steht die Unruh "
        "[{balance} neben|auf] der Mittellinie, kann ein Stoß den Zahn auf die Hebefläche bringen.",
    ),
    "front": warning(
        "tooth_front_rubs",
        "+undercut -{side}_draw -banking_gap -overswing",
        "In lock the corner of the {pallet} bears on the tooth's front, [from {amount} before|at] "
        "unlocking, where only the tip should touch.",
        "In der Ruhe liegt die Kante der {pallet} [ab {amount} vor|bei] der Auslösung an der Zahnbrust, wo "
        "nur die Spitze anliegen soll.",
    ),
    "early_letoff": warning(
        "early_letoff",
        "+lift +pallet_lift -tooth_lift +drop -pallet_width_angle",
        "The tooth stops lifting the {pallet} {amount} of the wheel before the let-off corner: the face is too "
        "flat for its width, and the rest of it is lost as drop.",
        "Der Zahn hebt die {pallet} schon {amount} Raddrehung vor der Abfallkante nicht mehr: Die Hebefläche ist "
        "für ihre Breite zu flach, ihr Rest geht als Fall verloren.",
    ),
    "thin_lock": warning(
        "thin_lock",
        "+lock",
        "At the drop the {pallet} locks by only {amount}; {usual} is the least that is safe.",
        "Beim Fall hat die {pallet} nur {amount} Ruhe; sicher sind erst {usual}.",
    ),
    "thin_drop": warning(
        "thin_drop",
        MORE_DROP,
        "The drop off the {pallet} is only {amount}; {usual} is the least that is safe.",
        "Der Fall von der {pallet} beträgt nur {amount}; sicher sind erst {usual}.",
    ),
    "thin_shake": warning(
        "thin_shake",
        MORE_DROP + " +heel_angle -lock -lift -overswing -banking_gap -undercut",
        "The {pallet} clears the back of the tooth that has left it by only {amount}, {phase} the {working}; "
        "{usual} is the least that is safe.",
        "Die {pallet} hat zum Rücken des abgefallenen Zahns nur {amount} Luft, {phase} der {working}; sicher "
        "sind erst {usual}.",
    ),
    "thin_run": warning(
        "thin_run",
        "+banking_gap",
        "After the drop onto the {pallet} the lever runs only {amount} to its banking; {usual} is the least "
        "that is safe.",
        "Nach dem Fall auf die {pallet} hat der Anker nur {amount} Nachfall; sicher sind erst {usual}.",
    ),
    "thin_draw": warning(
        "thin_draw",
        "+{side}_draw",
        "In lock the {pallet} draws with {draw}, only {amount} more than the angle of friction of {friction}.",
        "In der Ruhe zieht die {pallet} mit {draw}, nur {amount} über dem Reibungswinkel von {friction}.",
    ),
    "thin_draw_banked": warning(
        "thin_draw",
        "-banking_gap +{side}_draw",
        "On the banking the {pallet} draws with {draw}, only {amount} more than the angle of friction of "
        "{friction}.",
        "An der Begrenzung zieht die {pallet} mit {draw}, nur {amount} über dem Reibungswinkel von {friction}.",
    ),
    "thin_guard": warning(
        "thin_guard",
        "-guard_shake +lock",
        "A jolt during the free swing leaves only {amount} of lock on the {pallet}: the guard shake is {shake}, "
        "the lock {lock}.",
        "Ein Stoß im Ergänzungsbogen lässt der {pallet} nur {amount} Ruhe: Das Stiftspiel beträgt {shake}, die "
        "Ruhe {lock}.",
    ),
    "thin_freedom": warning(
        "thin_guard",
        "+guard_shake +banking_gap",
        "With the lever on the banking of the {where}, the guard pin clears the roller by only {amount}; "
        "{usual} is the least that is safe.",
        "Liegt der Anker an der Begrenzung der {where}, hat der Sicherheitsstift zur Scheibe nur {amount} Luft; "
        "sicher sind erst {usual}.",
    ),
}
