"""Errors of wheel, pallets and bankings."""

from zeichnung.action.wording.rule import MORE_DROP, error

RULES = {
    "unreachable": error(
        "jam",
        "",
        "No turn of the anchor takes the {pallet} both into the teeth and out of them.",
        "Keine Drehung des Ankers führt die {pallet} in die Zähne hinein und wieder heraus.",
        "",
    ),
    "collision": error(
        "jam",
        "",
        "The parts “{first}” and “{second}” lie in one plane and overlap by {amount} as they turn.",
        "Die Teile „{first}“ und „{second}“ liegen in einer Ebene und überschneiden sich beim Drehen um {amount}.",
        "mm",
    ),
    "wedged": error(
        "jam",
        "-friction -{side}_draw +undercut",
        "The tooth wedges on the {pallet} {amount} before let-off: with an angle of friction of {friction}, "
        "no push on the anchor turns the wheel back.",
        "Der Zahn klemmt {amount} vor dem Abfall auf der {pallet}: Bei einem Reibungswinkel von {friction} "
        "dreht kein Druck auf den Anker das Rad zurück.",
    ),
    "binds": error(
        "jam",
        "+slot_play",
        "The impulse pin binds in the slot, by {amount} of the lever, with the balance {balance} from the line "
        "of centres.",
        "Die Ellipse klemmt im Gabelschnitt, um {amount} des Ankers, wenn die Unruh {balance} neben der "
        "Mittellinie steht.",
    ),
    "out_of_reach": error(
        "jam",
        "-horn_shake",
        "The impulse pin never reaches the fork, so it cannot unlock the {pallet}.",
        "Die Ellipse erreicht die Gabel nicht und kann die {pallet} nicht auslösen.",
        "",
    ),
    "lands": error(
        "lands_on_impulse_face",
        "+lock",
        "At the drop the tooth lands on the impulse face of the {pallet}, {amount} short of locking.",
        "Beim Fall trifft der Zahn auf die Hebefläche der {pallet}; zur Ruhe fehlen {amount}.",
    ),
    "misses": error(
        "lands_on_impulse_face",
        "+lock",
        "At the drop the tooth misses the {pallet}, which is {amount} short of locking: the wheel runs through.",
        "Beim Fall verfehlt der Zahn die {pallet}, der zur Ruhe {amount} fehlen: Das Rad läuft durch.",
    ),
    "no_lift": error(
        "no_impulse",
        "+lift +pallet_lift",
        "The tooth falls off the {pallet} as soon as it is unlocked, and gives no impulse.",
        "Der Zahn fällt gleich nach der Auslösung von der {pallet} ab und gibt keinen Antrieb.",
    ),
    "no_gain": error(
        "no_impulse",
        "-friction -overswing -banking_gap +lift +pallet_lift",
        "Over a whole cycle, unlocking takes more than the impulse gives, by {amount} of the wheel's work: "
        "the swing dies away.",
        "Über eine ganze Schwingung nimmt die Auslösung mehr, als der Antrieb gibt, um {amount} der Radarbeit: "
        "Die Schwingung klingt ab.",
        "%",
    ),
    "no_drop": error(
        "no_drop",
        MORE_DROP,
        "There is no drop off the {pallet}: the next tooth meets the {other} {amount} before this one is free.",
        "An der {pallet} fehlt der Fall: Der nächste Zahn trifft die {other}, {amount} bevor dieser frei ist.",
    ),
    "back": error(
        "tooth_back_fouls",
        MORE_DROP + " +heel_angle -undercut",
        "The {pallet} strikes the back of the tooth that has left it, by {amount} of the wheel, {phase} the "
        "{working}.",
        "Die {pallet} stößt an den Rücken des abgefallenen Zahns, um {amount} des Rades, {phase} der {working}.",
    ),
    "back_deep": error(
        "tooth_back_fouls",
        "-overswing -banking_gap -undercut -{side}_draw",
        "Deep in lock, the back of the {pallet} strikes the tooth ahead, by {amount} of the wheel.",
        "Tief in der Ruhe stößt der Rücken der {pallet} an den vorausgehenden Zahn, um {amount} des Rades.",
    ),
    "rim": error(
        "rim_fouls",
        "-root_diameter -overswing -banking_gap",
        "At its deepest lock the {pallet} strikes the wheel's rim, by {amount}.",
        "In der tiefsten Ruhe stößt die {pallet} auf den Zahngrund, um {amount}.",
        "mm",
    ),
    "arm": error(
        "arm_fouls",
        "+pallet_length +{side}_pallet_length -overswing -banking_gap -lever_bore -anchor_bore",
        "A tooth strikes the anchor's body, which reaches {amount} into the teeth {before} before let-off from "
        "the {pallet}.",
        "Ein Zahn stößt an den Ankerkörper, der {before} vor dem Abfall von der {pallet} um {amount} in die "
        "Zähne reicht.",
        "mm",
    ),
    "banking": error(
        "banking_prevents_letoff",
        "+banking_gap",
        "The lever meets the banking on the {where} {amount} before the tooth can leave the {other}.",
        "Der Anker trifft die Begrenzung auf der {where}, {amount} bevor der Zahn die {other} verlassen kann.",
    ),
    "no_banking": error(
        "overbanking",
        "-banking_radius",
        "After the drop onto the {pallet} no banking stops the lever.",
        "Nach dem Fall auf die {pallet} hält keine Begrenzung den Anker auf.",
        "",
    ),
    "weak_draw": error(
        "weak_draw",
        "+{side}_draw -friction",
        "In lock the {pallet} draws with only {draw}, {amount} less than the angle of friction of {friction}: "
        "the lever is not pulled to its banking.",
        "In der Ruhe zieht die {pallet} nur mit {draw}, {amount} unter dem Reibungswinkel von {friction}: Der "
        "Anker wird nicht an die Begrenzung gezogen.",
    ),
    "front_draw": error(
        "weak_draw",
        "+undercut",
        "In lock the corner of the {pallet} bears on the tooth's front, which draws with only {draw}, {amount} "
        "less than the angle of friction of {friction}: the lever is not pulled to its banking.",
        "In der Ruhe liegt die Kante der {pallet} an der Zahnbrust, die nur mit {draw} zieht, {amount} unter dem "
        "Reibungswinkel von {friction}: Der Anker wird nicht an die Begrenzung gezogen.",
    ),
}
