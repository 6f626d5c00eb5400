"""Put breaches of the rules into a watchmaker's words."""

import re
from collections.abc import Iterable, Mapping
from math import floor, log10
from typing import NamedTuple

from zeichnung.analysis.cures import Cures, Trial, candidates, tried
from zeichnung.analysis.rules import Breach, Place
from zeichnung.analysis.wording import PHASES, RULES
from zeichnung.construction import Record
from zeichnung.kinematics.escapement import ENTRY, EXIT, SIDES
from zeichnung.language import OR, Quantity, Words, joined, listed

_STONES = {ENTRY: Words("entry pallet", "Eingangspalette"), EXIT: Words("exit pallet", "Ausgangspalette")}
_CLAWS = {ENTRY: Words("entry pallet", "Eingangsklaue"), EXIT: Words("exit pallet", "Ausgangsklaue")}
_WHERE = {ENTRY: Words("entry side", "Eingangsseite"), EXIT: Words("exit side", "Ausgangsseite")}
# These lie in the middle of the swing, where both sides find the same fault.
_SIDELESS = ("binds", "crescent")
_NONE = 1e-6  # less than this is only rounding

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
    cures: Cures


def worst(breaches: Iterable[Breach]) -> dict[Place, Breach]:
    """The worst breach of each rule on each side."""
    found: dict[Place, Breach] = {}
    for breach in breaches:
        breach = breach._replace(side=0) if breach.rule in _SIDELESS else breach
        known = found.setdefault(breach.place, breach)
        if (breach.amount < known.amount) == breach.rule.startswith("thin"):
            found[breach.place] = breach
    return found


def findings(record: Record, known: Mapping[Place, Breach], trial: Trial | None) -> list[Finding]:
    """Errors first. Without a `trial` the cures are the usual ones, untried."""
    left = dict(known)
    for rule, side in known:
        for follower in _FOLLOWERS.get(rule, "").split():
            for pallet in SIDES if rule == "rim" else (side,):
                left.pop((follower, pallet), None)
    order = list(RULES)
    told = sorted(left.values(), key=lambda breach: (order.index(breach.rule), -breach.side))
    cures = tried(record, told, known, trial) if trial else [candidates(record, breach) for breach in told]
    return [finding(record, *each) for each in zip(told, cures, strict=True)]


def finding(record: Record, breach: Breach, cures: Cures) -> Finding:
    rule, side = RULES[breach.rule], breach.side
    pallets = _STONES if record.kind == "lever" else _CLAWS
    amount = breach.amount if abs(breach.amount) > _NONE else 0.0
    values: dict[str, object] = {"amount": _figure(amount, rule.unit)}
    for name, value in breach.figures.items():
        if isinstance(value, Words | str):
            values[name] = PHASES[value] if isinstance(value, str) else value
        elif name == "working":
            values[name] = pallets[int(value)]
        else:
            values[name] = Quantity(value, "°", 0) if name == "balance" else _figure(value, "°")
    if side:
        values |= {"pallet": pallets[side], "other": pallets[-side], "where": _WHERE[side]}
    message = Words(*(_without_zeros(text, values) for text in rule.text)).fill(**values)
    if cures:
        message = joined(message, _advice(cures))
    return Finding(rule.level, rule.code, message, SIDES.get(side), amount, rule.unit, cures)


def _without_zeros(text: str, values: Mapping[str, object]) -> str:
    def chosen(match: re.Match[str]) -> str:
        figures = (values[name] for name in reversed(re.findall(r"{(\w+)}", match[1])))
        figure = next(figure for figure in figures if isinstance(figure, Quantity))
        return match[1] if round(figure.value, figure.digits) else match[2]

    return re.sub(r"\[(.*?)\|(.*?)]", chosen, text)


def _figure(value: float, unit: str) -> Quantity:
    """With enough decimals that a small amount does not read as none."""
    needed = 1 - floor(log10(abs(value))) if abs(value) > _NONE else 0
    return Quantity(value, unit, max(1 if unit == "%" else 3, needed))


def _advice(cures: Cures) -> Words:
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
