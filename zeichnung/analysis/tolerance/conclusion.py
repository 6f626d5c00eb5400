"""The study's conclusions in plain words."""

from collections.abc import Callable, Mapping
from math import floor

from zeichnung.analysis.findings import pallet_word
from zeichnung.analysis.tolerance.advice import Advice
from zeichnung.analysis.tolerance.sampling import GOAL, Tally
from zeichnung.analysis.tolerance.study import Study
from zeichnung.construction import Record
from zeichnung.language import Phrase, Quantity, Words, joined, length_unit

DISTRIBUTIONS = Words(
    "Errors are independent and normal, with a third of the tolerance as their standard deviation, and end at "
    "the tolerance. Each tooth has its own error of spacing; run-out points in any direction. Each pivot lies "
    "against the wall of its hole, in any direction.",
    "Die Abweichungen sind voneinander unabhängig und innerhalb der Toleranz normalverteilt; die "
    "Standardabweichung beträgt ein Drittel der Toleranz. Jeder Zahn hat seinen eigenen Teilungsfehler. "
    "Der Rundlauffehler hat eine zufällige Richtung, und jeder Zapfen liegt an zufälliger Stelle im Lager an.",
)
_QUOTED = Words("“{label}”", "„{label}“")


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
    """Fill in the kind's word for a pallet."""
    en, de = pallet_word(study.record)
    return words.fill(pallet=Words(en, de), Pallet=Words(en.capitalize(), de), _pallet=Words(en, de.lower()))


def length(size: float) -> Quantity:
    return Quantity(size, "mm", 8 if length_unit() == "mm" else 4, bare=True)


def conclusion(study: Study, labels: Mapping[str, Words] | None = None) -> Words:
    """It names keys as they are typed, or with `labels` as a reader of the printed page knows them."""

    def called(key: str) -> Phrase:
        return (
            _QUOTED.fill(label=Words(*(text.removesuffix(" ±") for text in labels[key]))) if labels else key
        )

    running, advice = per_cents(study.tally)[0], study.advice
    if not study.nominal.ok:
        return Words(
            "The design fails its check even without errors of making. Mend it first: zeichnung check says how.",
            "Der Entwurf besteht die Prüfung schon ohne Fertigungsfehler nicht. Bessern Sie ihn zuerst nach; "
            "Abhilfen nennt zeichnung check.",
        )
    opening = Words(
        "{running} of the escapements run on every tooth.", "{running} der Hemmungen arbeiten fehlerfrei."
    )
    pieces = [opening.fill(running=running)]
    if study.tally.running >= GOAL:
        pieces.append(
            Words(
                "No tolerance needs tightening for a yield of 99 %.",
                "Für 99 % Ausbeute reichen die Toleranzen aus.",
            )
        )
    if study.redesign:
        values, reached = study.redesign
        each = (_change(study.record, key, new, called(key)) for key, new in values.items())
        text = Words(
            "Change the design first: {changes}. Then about {running} run, with the same tolerances.",
            "Ändern Sie zuerst den Entwurf: {changes}. Dann sind es bei gleichen Toleranzen etwa {running}.",
        )
        pieces.append(text.fill(changes=joined(*each, between=", "), running=per_cent(reached)))
    if advice and advice.bounds:
        pieces.append(_tightening(study, advice, called))
    return joined(*pieces)


def _change(record: Record, key: str, new: float, name: Phrase) -> Words:
    raised = Words("raise {key} from {old} to {new}", "{key} von {old} auf {new} vergrößern")
    lowered = Words("lower {key} from {old} to {new}", "{key} von {old} auf {new} verkleinern")
    old, unit = record.number(key), record.units_of[key]
    before, after = (Quantity(value, unit, 5, bare=True) for value in (float(f"{old:.3g}"), new))
    return (raised if new > old else lowered).fill(key=name, old=before, new=after)


def _tightening(study: Study, advice: Advice, called: Callable[[str], Phrase]) -> Words:
    (first, bound), *others = advice.bounds.items()
    opening = Words(
        "Tighten {key} first, from ±{old} to ±{new} mm", "Engen Sie zuerst {key} von ±{old} auf ±{new} mm ein"
    )
    if study.redesign:
        opening = Words(
            "To keep the design as it is, tighten {key} from ±{old} to ±{new} mm",
            "Soll der Entwurf bleiben, engen Sie {key} von ±{old} auf ±{new} mm ein",
        )
    each = (
        Words("{key} to ±{new}", "{key} auf ±{new}").fill(key=called(key), new=length(new))
        for key, new in others
    )
    more = Words("; and with it {rest}", ", außerdem {rest}").fill(rest=joined(*each, between=", "))
    closing = Words(". Then {running} run.", ". Dann sind es {running}.")
    if advice.running < GOAL:
        closing = Words(
            ". Even then only {running} run: the design itself needs more margin.",
            ". Auch dann sind es nur {running}: Der Entwurf selbst braucht mehr Reserve.",
        )
    named = called(first)
    if named != first:  # a label alone would seem to mean the size itself
        named = joined(Words("the tolerance", "die Toleranz"), named)
    opening = opening.fill(key=named, old=length(study.bounds[first]), new=length(bound))
    return joined(opening, more if others else "", closing.fill(running=per_cent(advice.running)), between="")


def method(study: Study) -> Words:
    """How the errors were drawn, and how far the count can be trusted."""
    return joined(DISTRIBUTIONS, audit_note(study)) if study.audit else DISTRIBUTIONS


def audit_note(study: Study) -> Words:
    audited, counted = study.audit, study.tally
    text = Words(
        "The samples are estimated. {beats} of their beats, most of them near a limit, were also solved exactly; "
        "{agreeing} gave the same verdict.",
        "Die Stichproben sind geschätzt. {beats} ihrer Schläge, meist nahe einer Grenze, wurden auch genau "
        "gerechnet; {agreeing} davon mit demselben Ergebnis.",
    )
    close = Words(
        "{doubtful} of the samples lie too near a limit to be sure of.",
        "{doubtful} der Stichproben liegen für ein sicheres Urteil zu nah an einer Grenze.",
    )
    fallback = Words(
        "The estimate is too coarse for {doubtful} of the samples, so {exact} of those were solved exactly and "
        "stand for them all. The histograms and the advice remain estimates.",
        "Für {doubtful} der Stichproben ist die Schätzung zu grob; {exact} davon wurden deshalb genau gerechnet "
        "und stehen für sie alle. Die Verteilungen und der Rat bleiben geschätzt.",
    )
    beats, agreeing = (audited.beats, audited.beats - audited.disagreements) if audited else (0, 0)
    doubtful = Quantity(100 * counted.doubtful / counted.samples, "%", 2)
    whole = joined(text, fallback if counted.exact else close) if counted.doubtful else text
    return whole.fill(beats=beats, agreeing=agreeing, doubtful=doubtful, exact=counted.exact)
