"""Put breaches of the rules into a watchmaker's words."""

from collections.abc import Iterable
from math import floor, log10
from typing import NamedTuple

from zeichnung.action.escapement import ENTRY, EXIT, SIDES
from zeichnung.action.rules import Breach
from zeichnung.action.wording import PHASES, RULES
from zeichnung.construction import Record
from zeichnung.language import OR, Quantity, Words, joined, listed

_STONES = {ENTRY: Words("entry pallet", "Eingangspalette"), EXIT: Words("exit pallet", "Ausgangspalette")}
_CLAWS = {ENTRY: Words("entry pallet", "Eingangsklaue"), EXIT: Words("exit pallet", "Ausgangsklaue")}
_WHERE = {ENTRY: Words("entry side", "Eingangsseite"), EXIT: Words("exit side", "Ausgangsseite")}
# These lie in the middle of the swing, where both sides find the same fault.
_SIDELESS = ("binds", "crescent")

# What says nothing new beside another finding.
_FOLLOWERS = {
    "rim": "no_drop back back_deep front thin_drop thin_shake",
    "no_drop": "back thin_shake",
    "back": "thin_shake",
    "out_of_reach": "horn_shake",
    "front_draw": "front",
    "thin_drop": "thin_shake",
    "guard_unlocks": "thin_guard",
}


class Finding(NamedTuple):
    level: str
    code: str
    message: Words
    side: str | None
    amount: float
    unit: str
    cures: dict[str, str]  # "raise" or "lower" for each key, the likeliest first


def findings(record: Record, breaches: Iterable[Breach]) -> list[Finding]:
    """The worst breach of each rule on each side, errors first."""
    worst: dict[tuple[str, int], Breach] = {}
    for breach in breaches:
        breach = breach._replace(side=0) if breach.rule in _SIDELESS else breach
        known = worst.setdefault((breach.rule, breach.side), breach)
        if (breach.amount < known.amount) == breach.rule.startswith("thin"):
            worst[breach.rule, breach.side] = breach
    for rule, side in list(worst):
        for follower in _FOLLOWERS.get(rule, "").split():
            for pallet in SIDES if rule == "rim" else (side,):
                worst.pop((follower, pallet), None)
    order = list(RULES)
    return [finding(record, worst[key]) for key in sorted(worst, key=lambda k: (order.index(k[0]), -k[1]))]


def finding(record: Record, breach: Breach, cure: str | None = None, **names: Words) -> Finding:
    rule, side = RULES[breach.rule], breach.side
    pallets = _STONES if record.kind == "lever" else _CLAWS
    values: dict[str, object] = {"amount": _figure(breach.amount, rule.unit), **names}
    for name, value in breach.figures.items():
        if isinstance(value, str):
            values[name] = PHASES[value]
        elif name == "working":
            values[name] = pallets[int(value)]
        else:
            values[name] = Quantity(value, "°", 0) if name == "balance" else _figure(value, "°")
    if side:
        values |= {"pallet": pallets[side], "other": pallets[-side], "where": _WHERE[side]}
    steps = (rule.cure if cure is None else cure).format(side=SIDES.get(side)).split()
    # A key that is at zero cannot be lowered.
    steps = [s for s in steps if s[1:] in record.given and (s[0] == "+" or record.number(s[1:]) > 0)]
    cures = {step[1:]: "raise" if step[0] == "+" else "lower" for step in steps}
    message = rule.text.fill(**values)
    if cures:
        message = joined(message, _advice(cures))
    return Finding(rule.level, rule.code, message, SIDES.get(side), breach.amount + 0.0, rule.unit, cures)


def _figure(value: float, unit: str) -> Quantity:
    """With enough decimals that a small amount does not read as none."""
    needed = 1 - floor(log10(abs(value))) if abs(value) > 1e-6 else 0
    return Quantity(value, unit, 1 if unit == "%" else max(3, needed))


def _advice(cures: dict[str, str]) -> Words:
    verbs = {
        "raise": Words("raise {keys}", "{keys} vergrößern"),
        "lower": Words("lower {keys}", "{keys} verkleinern"),
    }
    pieces = [
        verbs[way].fill(keys=listed([key for key in cures if cures[key] == way], OR))
        for way in dict.fromkeys(cures.values())
    ]
    en, de = ", or ".join(piece.en for piece in pieces), ", oder ".join(piece.de for piece in pieces)
    return Words(f"{en[0].upper()}{en[1:]}.", f"Abhilfe: {de}.")
