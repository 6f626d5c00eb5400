"""Errors of the safety action."""

from zeichnung.analysis.wording.rule import error

RULES = {
    "guard_unlocks": error(
        "guard_unlocks",
        "-guard_shake +lock",
        "A jolt during the free swing unlocks the {pallet}: the guard shake of {shake} [exceeds the lock of "
        "{lock} by {amount}|takes up all the lock].",
        "Ein Stoß im Ergänzungsbogen löst die {pallet} aus: Das Stiftspiel von {shake} [übersteigt die Ruhe "
        "von {lock} um {amount}|zehrt die ganze Ruhe auf].",
    ),
    "guard_passes": error(
        "overbanking",
        "-guard_shake -safety_roller_diameter",
        "Locked on the {pallet}, a jolted lever overbanks: with the balance {balance} out, the guard pin does "
        "not stop it in the {amount} to the line of centres.",
        "In der Ruhe an der {pallet} schlägt der Anker bei einem Stoß um: Steht die Unruh {balance} außen, hält "
        "ihn der Sicherheitsstift auf den {amount} bis zur Mittellinie nicht auf.",
    ),
    "horn_passes": error(
        "overbanking",
        "-crescent_angle -horn_shake -guard_shake",
        "Locked on the {pallet}, a jolted lever overbanks: with the balance {balance} out, the guard pin faces "
        "the crescent and the horn does not stop it in the {amount} to the line of centres.",
        "In der Ruhe an der {pallet} schlägt der Anker bei einem Stoß um: Steht die Unruh {balance} außen, liegt "
        "der Sicherheitsstift vor der Ausbuchtung, und das Horn hält ihn auf den {amount} bis zur Mittellinie "
        "nicht auf.",
    ),
    "guard_rubs": error(
        "guard_fouls",
        "+guard_shake +banking_gap",
        "With the lever on the banking of the {where}, the guard pin [presses on the roller, by {amount}|rubs on "
        "the roller].",
        "Liegt der Anker an der Begrenzung der {where}, [drückt der Sicherheitsstift auf die Scheibe; es fehlen "
        "{amount} Luft|streift der Sicherheitsstift die Scheibe].",
    ),
    "crescent": error(
        "guard_fouls",
        "+crescent_angle -crescent_radius -guard_shake -slot_play -lock",
        "The guard pin does not pass the crescent: it [cuts {amount} into|touches] the roller with the balance "
        "[{balance} from|on] the line of centres.",
        "Der Sicherheitsstift geht nicht durch die Ausbuchtung: Er [greift {amount} tief in|streift] die "
        "Scheibe, wenn die Unruh [{balance} neben|auf] der Mittellinie steht.",
        "mm",
    ),
    "near_horn": error(
        "pin_butts",
        "+horn_shake +banking_gap",
        "With the lever on the banking of the {where}, the impulse pin butts on the horn[, by {amount} of the "
        "lever,|] when the balance is [{balance} from|on] the line of centres.",
        "Liegt der Anker an der Begrenzung der {where}, stößt die Ellipse auf das Horn, wenn die Unruh "
        "[{balance} neben|auf] der Mittellinie steht[; es fehlen {amount} Ankerdrehung|].",
    ),
    "far_horn": error(
        "pin_butts",
        "-banking_gap +slot_angle",
        "The banking of the {where} lets the lever go [{amount}|just] too far: coming back, the impulse pin "
        "misses the slot and butts on the far horn.",
        "Die Begrenzung der {where} lässt den Anker [{amount}|knapp] zu weit gehen: Die zurückkehrende Ellipse "
        "verfehlt den Gabelschnitt und stößt auf das andere Horn.",
    ),
    "horn_tip": error(
        "pin_butts",
        "-guard_shake +horn_shake -lock",
        "On the {where}, a lever jolted against the roller stands [{amount}|just] too far in: coming back, the "
        "impulse pin butts on the tip of the horn with the balance {balance} out.",
        "Auf der {where} steht ein an die Scheibe gestoßener Anker [{amount}|knapp] zu weit innen: Die "
        "zurückkehrende Ellipse stößt auf die Hornspitze, wenn die Unruh {balance} außen steht.",
    ),
}
