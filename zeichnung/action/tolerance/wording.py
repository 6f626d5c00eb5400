"""The study's conclusions in plain words."""

from math import floor

from zeichnung.action.tolerance.advice import GOAL
from zeichnung.action.tolerance.study import Study
from zeichnung.language import Quantity, Words, joined

DEATHS = {
    "lands_on_impulse_face": Words("A tooth lands on an impulse face", "Ein Zahn fällt auf die Hebefläche"),
    "no_drop": Words("No drop", "Kein Fall"),
    "tooth_back_fouls": Words("A tooth's back fouls", "Ein Zahnrücken stößt an"),
    "rim_fouls": Words("A pallet strikes the rim", "Eine Palette stößt auf den Zahngrund"),
    "arm_fouls": Words("A tooth strikes an arm", "Ein Zahn stößt an den Anker"),
    "banking_prevents_letoff": Words("A banking prevents let-off", "Die Begrenzung verhindert den Abfall"),
    "weak_draw": Words("The draw is too weak", "Der Zug ist zu schwach"),
    "guard_unlocks": Words("A jolt unlocks the wheel", "Ein Stoß löst das Rad aus"),
    "guard_fouls": Words("The guard pin fouls the roller", "Der Sicherheitsstift streift die Scheibe"),
    "overbanking": Words("The lever can overbank", "Der Anker kann umschlagen"),
    "jam": Words("The parts jam", "Die Teile klemmen"),
    "pin_butts": Words("The pin butts on a horn", "Die Ellipse stößt auf ein Horn"),
    "no_impulse": Words("Too little impulse", "Zu wenig Antrieb"),
}
DISTRIBUTIONS = Words(
    "Errors are independent and normal, with a third of the tolerance as their standard deviation, and end at "
    "the tolerance. Each tooth has its own error of spacing; run-out points in any direction. Each pivot lies "
    "against the wall of its hole, in any direction.",
    "Die Fehler sind unabhängig und normalverteilt, mit einem Drittel der Toleranz als Standardabweichung, und "
    "enden an der Toleranz. Jeder Zahn hat seinen eigenen Teilungsfehler; der Schlag weist in beliebige "
    "Richtung. Jeder Zapfen liegt in beliebiger Richtung an der Lagerwand.",
)


def per_cent(share: float) -> Quantity:
    """Rounded down, so that 100 % means all; a small share keeps a digit."""
    digits = next((n for n in (1, 2, 3, 4) if share * 10 ** (n + 2) >= 1 or not share), 5)
    return Quantity(floor(share * 10 ** (digits + 2) + 1e-6) / 10**digits, "%", digits, False)


def length(size: float) -> Quantity:
    return Quantity(size, "", 8)


def conclusion(study: Study) -> Words:
    running, advice = per_cent(study.tally.running), study.advice
    if not study.nominal.ok:
        return Words(
            "The design fails its check even without errors of making. Mend it first: zeichnung check says how.",
            "Der Entwurf besteht die Prüfung schon ohne Fertigungsfehler nicht. Bessern Sie ihn zuerst nach: "
            "zeichnung check sagt, wie.",
        )
    if advice is None:
        return Words(
            "{running} of the escapements run on every tooth. No tolerance needs tightening for a yield of 99 %.",
            "{running} der Hemmungen gehen auf jedem Zahn. Für 99 % Ausbeute muss keine Toleranz enger werden.",
        ).fill(running=running)
    (first, bound), *others = advice.bounds.items()
    opening = Words(
        "{running} of the escapements run on every tooth. Tighten {key} first, from ±{old} to ±{new} mm",
        "{running} der Hemmungen gehen auf jedem Zahn. Engen Sie zuerst {key} ein, von ±{old} auf ±{new} mm",
    ).fill(running=running, key=first, old=length(study.bounds[first]), new=length(bound))
    each = (
        Words("{key} to ±{new}", "{key} auf ±{new}").fill(key=key, new=length(new)) for key, new in others
    )
    more = (
        Words("; and with it {rest}", "; dazu {rest}").fill(rest=joined(*each, between=", "))
        if others
        else ""
    )
    if advice.running >= GOAL:
        closing = Words(". Then {running} run.", ". Dann gehen {running}.")
    else:
        closing = Words(
            ". Even then only {running} run: the design itself needs more margin.",
            ". Selbst dann gehen nur {running}: Der Entwurf selbst braucht mehr Sicherheit.",
        )
    return joined(opening, more, closing.fill(running=per_cent(advice.running)), between="")
