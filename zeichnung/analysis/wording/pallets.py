"""Errors of wheel, pallets and bankings."""

from zeichnung.analysis.wording.rule import MORE_DROP, error

# By the bodies that the parts belong to.
COLLISIONS = {
    bodies: error(
        "jam",
        cure,
        "The parts “{first}” and “{second}” lie in one plane and [overlap by {amount}|touch] as they turn.",
        "Die Teile „{first}“ und „{second}“ liegen in einer Ebene und [überschneiden sich beim Drehen um "
        "{amount}|berühren sich beim Drehen].",
        "mm",
    )
    for bodies, cure in {
        "wheel plate": "+banking_radius -banking_diameter",
        "balance plate": "-banking_radius -banking_diameter +balance_distance",
        "balance wheel": "+balance_distance -balance_diameter -roller_diameter",
        "anchor plate": "+banking_radius -banking_diameter",
    }.items()
}

RULES = {
    "unreachable": error(
        "jam",
        "",
        "No turn of the anchor takes the {pallet} both into the teeth and out of them.",
        "Keine Drehung des Ankers führt die {pallet} in die Zähne hinein und wieder heraus.",
        "",
    ),
    "wedged": error(
        "jam",
        "-friction -{side}_draw +undercut",
        "The tooth wedges on the {pallet} [{amount} before|at] let-off: with an angle of friction of {friction}, "
        "no push on the anchor turns the wheel back.",
        "Der Zahn klemmt [{amount} vor dem|beim] Abfall auf der {pallet}: Bei einem Reibungswinkel von {friction} "
        "dreht kein Druck auf den Anker das Rad zurück.",
    ),
    "binds": error(
        "jam",
        "+slot_play",
        "The impulse pin [binds in the slot, by {amount} of the lever,|has no play in the slot] with the balance "
        "[{balance} from|on] the line of centres.",
        "Die Ellipse [klemmt im Gabelschnitt um {amount} Ankerdrehung|hat im Gabelschnitt kein Spiel], wenn die "
        "Unruh [{balance} neben|auf] der Mittellinie steht.",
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
        "At the drop the tooth lands on the [impulse face of the {pallet}, {amount} short of locking|very corner "
        "of the {pallet}, with no lock].",
        "Beim Fall trifft der Zahn [auf die Hebefläche der {pallet}; zur Ruhe fehlen {amount}|genau auf die "
        "Ruhekante der {pallet} und findet keine Ruhe].",
    ),
    "misses": error(
        "lands_on_impulse_face",
        "+lock",
        "At the drop the tooth misses the {pallet}, which [is {amount} short of locking|has no lock]: the "
        "wheel runs through.",
        "Beim Fall verfehlt der Zahn die {pallet}, [der zur Ruhe {amount} fehlen|die keine Ruhe hat]:"
        " Das Rad läuft durch.",
    ),
    "no_lift": error(
        "no_impulse",
        "+lift +pallet_lift",
        "The tooth falls off the {pallet} as soon as it is unlocked, and gives no impulse.",
        "Der Zahn fällt gleich nach der Auslösung von der {pallet} ab und gibt keinen Antrieb.",
    ),
    "no_gain": error(
        "no_impulse",
        "-friction -overswing -banking_gap -lock +lift +pallet_lift",
        "Over a whole cycle, unlocking takes [more than the impulse gives, by {amount} of the wheel's "
        "work|all that the impulse gives]: the swing dies away.",
        "Die Auslösung verbraucht je Schwingung [{amount} der Radarbeit mehr, als|alles, was] der Antrieb "
        "liefert: Die Schwingung klingt ab.",
        "%",
    ),
    "no_drop": error(
        "no_drop",
        MORE_DROP,
        "There is no drop off the {pallet}: the next tooth meets the {other} [{amount} before|just as] this one is "
        "free.",
        "An der {pallet} fehlt der Fall: Der nächste Zahn trifft die {other}, [{amount} bevor dieser frei "
        "ist|sobald dieser frei wird].",
    ),
    "back": error(
        "tooth_back_fouls",
        MORE_DROP + " +heel_angle -lock -lift -overswing -banking_gap -undercut",
        "The {pallet} strikes the back of the tooth that has left it[, by {amount} of the wheel,|] {phase} the "
        "{working}.",
        "Die {pallet} stößt {phase} der {working} an den Rücken des abgefallenen Zahns[; es fehlen {amount} "
        "Zahnluft|].",
    ),
    "back_deep": error(
        "tooth_back_fouls",
        "-overswing -banking_gap -lock -lift -undercut -{side}_draw " + MORE_DROP,
        "Deep in lock, the back of the {pallet} strikes the tooth ahead[, by {amount} of the wheel|].",
        "Tief in der Ruhe stößt der Rücken der {pallet} an den vorausgehenden Zahn[; es fehlen {amount} "
        "Zahnluft|].",
    ),
    "rim": error(
        "rim_fouls",
        "-root_diameter -overswing -banking_gap -lock -lift",
        "At its deepest lock the {pallet} strikes the wheel's rim[, by {amount}|].",
        "In der tiefsten Ruhe stößt die {pallet} auf den Zahngrund[; es fehlen {amount} Luft|].",
        "mm",
    ),
    "arm": error(
        "arm_fouls",
        "+pallet_length +{side}_pallet_length -overswing -banking_gap -lever_bore -anchor_bore -lock",
        "A tooth strikes the anchor's body, which reaches [{amount} |]into the teeth [{before} before|at] "
        "let-off from the {pallet}.",
        "Ein Zahn stößt an den Ankerkörper, der [{before} vor dem|beim] Abfall von der {pallet} "
        "[{amount} tief |]in die Zähne reicht.",
        "mm",
    ),
    "banking": error(
        "banking_prevents_letoff",
        "+banking_gap +pallet_lift",
        "The lever meets the banking on the {where} [{amount} before the tooth can leave the {other}|just as "
        "the tooth leaves the {other}: there is no run].",
        "Der Anker trifft die Begrenzung auf der {where}, [{amount} bevor der Zahn die {other} verlassen "
        "kann|sobald der Zahn die {other} verlässt: Der Nachfall fehlt].",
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
        "In lock the {pallet} draws with only {draw}, [{amount} less|no more] than the angle of friction of "
        "{friction}: the lever is not pulled to its banking.",
        "In der Ruhe zieht die {pallet} nur mit {draw}, [{amount} unter|nicht über] dem Reibungswinkel von "
        "{friction}: Der Anker wird nicht an die Begrenzung gezogen.",
    ),
    "weak_draw_banked": error(
        "weak_draw",
        "-banking_gap +{side}_draw -friction",
        "The run takes the {pallet} so deep that on the banking it draws with only {draw}, [{amount} less|no "
        "more] than the angle of friction of {friction}: the lever is not held there.",
        "Der Nachfall führt die {pallet} so tief, dass sie an der Begrenzung nur mit {draw} zieht, [{amount} "
        "unter|nicht über] dem Reibungswinkel von {friction}: Der Anker wird dort nicht gehalten.",
    ),
    "front_draw": error(
        "weak_draw",
        "+undercut -banking_gap -friction",
        "In lock the corner of the {pallet} bears on the tooth's front, which draws with only {draw}, "
        "[{amount} less|no more] than the angle of friction of {friction}: the lever is not pulled to its "
        "banking.",
        "In der Ruhe liegt die Kante der {pallet} an der Zahnbrust, die nur mit {draw} zieht, [{amount} "
        "unter|nicht über] dem Reibungswinkel von {friction}: Der Anker wird nicht an die Begrenzung gezogen.",
    ),
}
