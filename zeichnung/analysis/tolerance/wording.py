"""The study's conclusions in plain words."""

from math import floor

from zeichnung.analysis.tolerance.advice import GOAL
from zeichnung.analysis.tolerance.sampling import Tally
from zeichnung.analysis.tolerance.study import Study
from zeichnung.language import Quantity, Words, joined

FAILURES = {
    "lands_on_impulse_face": Words("A tooth lands on an impulse face", "Ein Zahn fällt auf die Hebefläche"),
    "no_drop": Words("No drop", "Kein Fall"),
    "tooth_back_fouls": Words("A tooth's back fouls", "Ein Zahnrücken stößt an"),
    "rim_fouls": Words("A pallet strikes the rim", "Eine Palette stößt auf den Zahngrund"),
    "arm_fouls": Words("A tooth strikes an arm", "Ein Zahn stößt an den Anker"),
    "banking_prevents_letoff": Words("A banking prevents let-off", "Die Begrenzung verhindert den Abfall"),
    "weak_draw": Words("The draw is too weak", "Der Zug ist zu schwach"),
    "guard_unlocks": Words("A jolt unlocks the wheel", "Ein Stoß hebt die Ruhe auf"),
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
    "Die Abweichungen sind voneinander unabhängig und innerhalb der Toleranz normalverteilt; die "
    "Standardabweichung beträgt ein Drittel der Toleranz. Jeder Zahn hat seinen eigenen Teilungsfehler. "
    "Der Rundlauffehler hat eine zufällige Richtung, und jeder Zapfen liegt an zufälliger Stelle im Lager an.",
)


def per_cent(share: float, digits: int = 1) -> Quantity:
    """Rounded down, so that 100 % means all."""
    return Quantity(floor(share * 10 ** (digits + 2) + 1e-6) / 10**digits, "%", digits, False)


def per_cents(counted: Tally) -> list[Quantity]:
    """The share that runs, and then each failure's from the commonest on. As written they add up to 100."""
    samples, counts = counted.samples, [count for _, count in counted.failures.most_common()]
    # As many decimals as it takes to show a single escapement.
    digits = max(len(str(samples - 1)) - 2, 1)
    whole = 10 ** (digits + 2)
    running = (samples - sum(counts)) * whole // samples
    units = [count * whole // samples for count in counts]
    neediest = sorted(range(len(counts)), key=lambda n: -(counts[n] * whole % samples))
    for n in neediest[: whole - running - sum(units)]:
        units[n] += 1
    return [per_cent(unit / whole, digits) for unit in (running, *units)]


def in_terms(words: Words, study: Study) -> Words:
    """In German a lever has "Paletten", and a Graham "Klauen"."""
    if study.nominal.escapement.fork:
        return words
    return words._replace(de=words.de.replace("Palette", "Klaue").replace("palette", "klaue"))


def length(size: float) -> Quantity:
    return Quantity(size, "", 8)


def conclusion(study: Study) -> Words:
    running, advice = per_cents(study.tally)[0], study.advice
    if not study.nominal.ok:
        return Words(
            "The design fails its check even without errors of making. Mend it first: zeichnung check says how.",
            "Der Entwurf besteht die Prüfung schon ohne Fertigungsfehler nicht. Bessern Sie ihn zuerst nach; "
            "Abhilfen nennt zeichnung check.",
        )
    if advice is None:
        return Words(
            "{running} of the escapements run on every tooth. No tolerance needs tightening for a yield of 99 %.",
            "{running} der Hemmungen arbeiten fehlerfrei. Für 99 % Ausbeute reichen die Toleranzen aus.",
        ).fill(running=running)
    (first, bound), *others = advice.bounds.items()
    opening = Words(
        "{running} of the escapements run on every tooth. Tighten {key} first, from ±{old} to ±{new} mm",
        "{running} der Hemmungen arbeiten fehlerfrei. Engen Sie zuerst {key} von ±{old} auf ±{new} mm ein",
    ).fill(running=running, key=first, old=length(study.bounds[first]), new=length(bound))
    each = (
        Words("{key} to ±{new}", "{key} auf ±{new}").fill(key=key, new=length(new)) for key, new in others
    )
    more = (
        Words("; and with it {rest}", ", außerdem {rest}").fill(rest=joined(*each, between=", "))
        if others
        else ""
    )
    if advice.running >= GOAL:
        closing = Words(". Then {running} run.", ". Dann sind es {running}.")
    else:
        closing = Words(
            ". Even then only {running} run: the design itself needs more margin.",
            ". Auch dann sind es nur {running}: Der Entwurf selbst braucht mehr Reserve.",
        )
    return joined(opening, more, closing.fill(running=per_cent(advice.running)), between="")
