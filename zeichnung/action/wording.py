"""What each finding says. In a cure, +key is to be raised and -key lowered; keys a design lacks drop out."""

from typing import NamedTuple

from zeichnung.language import Words


class Rule(NamedTuple):
    level: str
    code: str
    cure: str
    text: Words
    unit: str = "°"


def _error(code: str, cure: str, en: str, de: str, unit: str = "°") -> Rule:
    return Rule("error", code, cure, Words(en, de), unit)


def _warning(code: str, cure: str, en: str, de: str) -> Rule:
    return Rule("warning", code, cure, Words(en, de))


_MORE_DROP = "+drop -tooth_land -pallet_width_angle -tooth_width_angle"

RULES = {
    "unreachable": _error(
        "jam",
        "",
        "No turn of the anchor takes the {pallet} both into the teeth and out of them.",
        "Keine Drehung des Ankers führt die {pallet} in die Zähne hinein und wieder heraus.",
        "",
    ),
    "collision": _error(
        "jam",
        "",
        "{first} and {second} lie in one plane and overlap by {amount} as they turn.",
        "{first} und {second} liegen in einer Ebene und überschneiden sich beim Drehen um {amount}.",
        "mm",
    ),
    "wedged": _error(
        "jam",
        "-friction -{side}_draw +undercut",
        "The tooth wedges on the {pallet} {amount} before let-off: with an angle of friction of {friction}, "
        "no push on the anchor turns the wheel back.",
        "Der Zahn klemmt {amount} vor dem Abfall auf der {pallet}: Bei einem Reibungswinkel von {friction} "
        "dreht kein Druck auf den Anker das Rad zurück.",
    ),
    "binds": _error(
        "jam",
        "+slot_play",
        "The impulse pin binds in the slot, by {amount} of the lever, with the balance {balance} from the line "
        "of centres.",
        "Die Ellipse klemmt im Gabelschnitt, um {amount} des Ankers, wenn die Unruh {balance} neben der "
        "Mittellinie steht.",
    ),
    "out_of_reach": _error(
        "jam",
        "-horn_shake",
        "The impulse pin never reaches the fork, so it cannot unlock the {pallet}.",
        "Die Ellipse erreicht die Gabel nicht und kann die {pallet} nicht auslösen.",
        "",
    ),
    "lands": _error(
        "lands_on_impulse_face",
        "+lock",
        "At the drop the tooth lands on the impulse face of the {pallet}, {amount} short of locking.",
        "Beim Fall trifft der Zahn auf die Hebefläche der {pallet}; zur Ruhe fehlen {amount}.",
    ),
    "misses": _error(
        "lands_on_impulse_face",
        "+lock",
        "At the drop the tooth misses the {pallet}, which is {amount} short of locking: the wheel runs through.",
        "Beim Fall verfehlt der Zahn die {pallet}, der zur Ruhe {amount} fehlen: Das Rad läuft durch.",
    ),
    "no_lift": _error(
        "no_impulse",
        "+lift +pallet_lift",
        "The tooth falls off the {pallet} as soon as it is unlocked, and gives no impulse.",
        "Der Zahn fällt gleich nach der Auslösung von der {pallet} ab und gibt keinen Antrieb.",
    ),
    "no_gain": _error(
        "no_impulse",
        "-friction -overswing -banking_gap +lift +pallet_lift",
        "Over a whole cycle, unlocking takes more than the impulse gives, by {amount} of the wheel's work: "
        "the swing dies away.",
        "Über eine ganze Schwingung nimmt die Auslösung mehr, als der Antrieb gibt, um {amount} der Radarbeit: "
        "Die Schwingung klingt ab.",
        "%",
    ),
    "no_drop": _error(
        "no_drop",
        _MORE_DROP,
        "There is no drop off the {pallet}: the next tooth meets the {other} {amount} before this one is free.",
        "An der {pallet} fehlt der Fall: Der nächste Zahn trifft die {other}, {amount} bevor dieser frei ist.",
    ),
    "back": _error(
        "tooth_back_fouls",
        _MORE_DROP + " +heel_angle -undercut",
        "The {pallet} strikes the back of the tooth that has left it, by {amount} of the wheel, {phase} the "
        "{working}.",
        "Die {pallet} stößt an den Rücken des abgefallenen Zahns, um {amount} des Rades, {phase} der {working}.",
    ),
    "back_deep": _error(
        "tooth_back_fouls",
        "-overswing -banking_gap -undercut -{side}_draw",
        "Deep in lock, the back of the {pallet} strikes the tooth ahead, by {amount} of the wheel.",
        "Tief in der Ruhe stößt der Rücken der {pallet} an den vorausgehenden Zahn, um {amount} des Rades.",
    ),
    "rim": _error(
        "rim_fouls",
        "-root_diameter -overswing -banking_gap",
        "At its deepest lock the {pallet} strikes the wheel's rim, by {amount}.",
        "In der tiefsten Ruhe stößt die {pallet} auf den Zahngrund, um {amount}.",
        "mm",
    ),
    "arm": _error(
        "arm_fouls",
        "+pallet_length +{side}_pallet_length -overswing -banking_gap -lever_bore -anchor_bore",
        "A tooth strikes the anchor's body, which reaches {amount} into the teeth {before} before let-off from "
        "the {pallet}.",
        "Ein Zahn stößt an den Ankerkörper, der {before} vor dem Abfall von der {pallet} um {amount} in die "
        "Zähne reicht.",
        "mm",
    ),
    "banking": _error(
        "banking_prevents_letoff",
        "+banking_gap",
        "The lever meets the banking on the {where} {amount} before the tooth can leave the {other}.",
        "Der Anker trifft die Begrenzung auf der {where}, {amount} bevor der Zahn die {other} verlassen kann.",
    ),
    "no_banking": _error(
        "overbanking",
        "-banking_radius",
        "After the drop onto the {pallet} no banking stops the lever.",
        "Nach dem Fall auf die {pallet} hält keine Begrenzung den Anker auf.",
        "",
    ),
    "weak_draw": _error(
        "weak_draw",
        "+{side}_draw -friction",
        "In lock the {pallet} draws with only {draw}, {amount} less than the angle of friction of {friction}: "
        "the lever is not pulled to its banking.",
        "In der Ruhe zieht die {pallet} nur mit {draw}, {amount} unter dem Reibungswinkel von {friction}: Der "
        "Anker wird nicht an die Begrenzung gezogen.",
    ),
    "guard_unlocks": _error(
        "guard_unlocks",
        "-guard_shake +lock",
        "A jolt during the free swing unlocks the {pallet}: the guard shake of {shake} exceeds the lock of "
        "{lock} by {amount}.",
        "Ein Stoß im Ergänzungsbogen löst die {pallet} aus: Das Stiftspiel von {shake} übersteigt die Ruhe von "
        "{lock} um {amount}.",
    ),
    "guard_passes": _error(
        "overbanking",
        "-guard_shake",
        "Locked on the {pallet}, a jolted lever overbanks: with the balance {balance} out, the guard pin does "
        "not stop it in the {amount} to the line of centres.",
        "In der Ruhe an der {pallet} schlägt der Anker bei einem Stoß um: Steht die Unruh {balance} außen, hält "
        "ihn der Sicherheitsstift auf den {amount} bis zur Mittellinie nicht auf.",
    ),
    "horn_passes": _error(
        "overbanking",
        "-crescent_angle -horn_shake",
        "Locked on the {pallet}, a jolted lever overbanks: with the balance {balance} out, the guard pin faces "
        "the crescent and the horn does not stop it in the {amount} to the line of centres.",
        "In der Ruhe an der {pallet} schlägt der Anker bei einem Stoß um: Steht die Unruh {balance} außen, liegt "
        "der Sicherheitsstift vor der Ausbuchtung, und das Horn hält ihn auf den {amount} bis zur Mittellinie "
        "nicht auf.",
    ),
    "guard_rubs": _error(
        "guard_fouls",
        "+guard_shake +banking_gap",
        "With the lever on the banking of the {where}, the guard pin presses on the roller, by {amount}.",
        "Liegt der Anker an der Begrenzung der {where}, drückt der Sicherheitsstift auf die Scheibe, um {amount}.",
    ),
    "crescent": _error(
        "guard_fouls",
        "-crescent_radius +crescent_angle +guard_shake",
        "The guard pin does not pass the crescent: it cuts {amount} into the roller with the balance {balance} "
        "from the line of centres.",
        "Der Sicherheitsstift geht nicht durch die Ausbuchtung: Er greift {amount} in die Scheibe, wenn die "
        "Unruh {balance} neben der Mittellinie steht.",
        "mm",
    ),
    "near_horn": _error(
        "pin_butts",
        "+horn_shake +banking_gap",
        "With the lever on the banking of the {where}, the impulse pin butts on the horn, by {amount} of the "
        "lever, when the balance is {balance} out.",
        "Liegt der Anker an der Begrenzung der {where}, stößt die Ellipse auf das Horn, um {amount} des Ankers, "
        "wenn die Unruh {balance} außen steht.",
    ),
    "far_horn": _error(
        "pin_butts",
        "-banking_gap +slot_angle",
        "The banking of the {where} lets the lever go {amount} too far: coming back, the impulse pin misses "
        "the slot and butts on the far horn.",
        "Die Begrenzung der {where} lässt den Anker {amount} zu weit gehen: Die zurückkehrende Ellipse verfehlt "
        "den Gabelschnitt und stößt auf das andere Horn.",
    ),
    "horn_tip": _error(
        "pin_butts",
        "-guard_shake +horn_shake",
        "On the {where}, a lever jolted against the roller stands {amount} too far in: coming back, the impulse "
        "pin butts on the tip of the horn with the balance {balance} out.",
        "Auf der {where} steht ein an die Scheibe gestoßener Anker {amount} zu weit innen: Die zurückkehrende "
        "Ellipse stößt auf die Hornspitze, wenn die Unruh {balance} außen steht.",
    ),
    "horn_shake": _warning(
        "horn_shake",
        "-horn_shake +lock",
        "The horn shake of {shake} exceeds the lock of {lock} on the {pallet} by {amount}: with the balance "
        "{balance} from the line of centres, a jolt can bring the tooth onto the impulse face.",
        "Das Hörnerspiel von {shake} übersteigt die Ruhe von {lock} an der {pallet} um {amount}: Steht die Unruh "
        "{balance} neben der Mittellinie, kann ein Stoß den Zahn auf die Hebefläche bringen.",
    ),
    "front": _warning(
        "tooth_front_rubs",
        "+undercut -{side}_draw",
        "In lock the corner of the {pallet} bears on the tooth's front, from {amount} before unlocking, where "
        "only the tip should touch.",
        "In der Ruhe liegt die Kante der {pallet} ab {amount} vor der Auslösung an der Zahnbrust, wo nur die "
        "Spitze anliegen soll.",
    ),
    "thin_lock": _warning(
        "thin_lock",
        "+lock",
        "At the drop the {pallet} locks by only {amount}; {usual} is the least that is safe.",
        "Beim Fall hat die {pallet} nur {amount} Ruhe; sicher sind erst {usual}.",
    ),
    "thin_drop": _warning(
        "thin_drop",
        _MORE_DROP,
        "The drop off the {pallet} is only {amount}; {usual} is the least that is safe.",
        "Der Fall von der {pallet} beträgt nur {amount}; sicher sind erst {usual}.",
    ),
    "thin_shake": _warning(
        "thin_shake",
        _MORE_DROP + " +heel_angle",
        "The {pallet} clears the back of the tooth that has left it by only {amount}, {phase} the {working}; "
        "{usual} is the least that is safe.",
        "Die {pallet} hat zum Rücken des abgefallenen Zahns nur {amount} Luft, {phase} der {working}; sicher "
        "sind erst {usual}.",
    ),
    "thin_run": _warning(
        "thin_run",
        "+banking_gap",
        "After the drop onto the {pallet} the lever runs only {amount} to its banking; {usual} is the least "
        "that is safe.",
        "Nach dem Fall auf die {pallet} hat der Anker nur {amount} Nachfall; sicher sind erst {usual}.",
    ),
    "thin_draw": _warning(
        "thin_draw",
        "+{side}_draw",
        "In lock the {pallet} draws with {draw}, only {amount} more than the angle of friction of {friction}.",
        "In der Ruhe zieht die {pallet} mit {draw}, nur {amount} über dem Reibungswinkel von {friction}.",
    ),
    "thin_guard": _warning(
        "thin_guard",
        "-guard_shake +lock",
        "A jolt during the free swing leaves only {amount} of lock on the {pallet}: the guard shake is {shake}, "
        "the lock {lock}.",
        "Ein Stoß im Ergänzungsbogen lässt der {pallet} nur {amount} Ruhe: Das Stiftspiel beträgt {shake}, die "
        "Ruhe {lock}.",
    ),
    "thin_freedom": _warning(
        "thin_guard",
        "+guard_shake +banking_gap",
        "With the lever on the banking of the {where}, the guard pin clears the roller by only {amount}; "
        "{usual} is the least that is safe.",
        "Liegt der Anker an der Begrenzung der {where}, hat der Sicherheitsstift zur Scheibe nur {amount} Luft; "
        "sicher sind erst {usual}.",
    ),
}

# The cures for parts that collide, by the bodies that they belong to.
COLLISIONS = {
    "wheel plate": "+banking_radius -banking_diameter",
    "balance plate": "-banking_radius -banking_diameter",
    "balance wheel": "+balance_distance",
    "anchor plate": "+banking_radius -banking_diameter",
}
PHASES = {
    "lock": Words("during the lock on", "während der Ruhe an"),
    "impulse": Words("during the impulse on", "während der Hebung an"),
}
