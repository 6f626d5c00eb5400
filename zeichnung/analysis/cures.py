"""Try out the cures of the findings, since what a key does depends on which others are derived from it."""

from collections.abc import Callable, Mapping
from functools import cache
from itertools import islice
from typing import NamedTuple

from zeichnung.analysis.rules import Breach, Place
from zeichnung.analysis.wording import RULES
from zeichnung.construction import Record
from zeichnung.kinematics.escapement import SIDES

Cures = dict[str, str]  # "raise" or "lower" for each key, the likeliest first
# The breaches with one key multiplied by a factor; None if that design is refused.
Trial = Callable[[str, float], Mapping[Place, Breach] | None]

MOST = 3
SLIGHT, NUDGE, LEAPS = 1.02, 1.1, (1.5, 3.0, 10.0)
FELT, STRONG = 0.002, 0.08  # shares of the amount that a nudge mends
# These are there or not: their amounts say where, and not how bad.
_ABRUPT = ("front", "wedged", "guard_passes", "horn_passes", "no_banking", "out_of_reach", "unreachable")


def candidates(record: Record, breach: Breach) -> Cures:
    steps = RULES[breach.rule].cure.format(side=SIDES.get(breach.side)).split()
    # A key that is at zero cannot be lowered.
    steps = [s for s in steps if s[1:] in record.given and (s[0] == "+" or record.number(s[1:]) > 0)]
    return {step[1:]: "raise" if step[0] == "+" else "lower" for step in steps}


def tried(record: Record, told: list[Breach], known: Mapping[Place, Breach], trial: Trial) -> list[Cures]:
    """For each breach that is told, the first few cures that help. `known` are all that the design has."""
    trial = cache(trial)
    return _agreed([_Trials(breach, known, trial).cures(candidates(record, breach)) for breach in told])


class _Trials(NamedTuple):
    breach: Breach
    known: Mapping[Place, Breach]
    trial: Trial

    def cures(self, named: Cures) -> Cures:
        """The likeliest need only help. The others must go far, unless there is nothing better."""
        if self._plain():
            return dict(islice(named.items(), 2))
        good = (
            cure
            for rank, cure in enumerate(named.items())
            if self._helps(*cure) and (rank == 0 or self._goes_far(*cure))
        )
        return dict(islice(good, MOST)) or dict(islice((c for c in named.items() if self._helps(*c)), 1))

    def _plain(self) -> bool:
        """Whether its cure is the very angle or gap that is measured, which saves a sound design the trials."""
        rule, _, amount, _ = self.breach
        return rule in ("thin_lock", "thin_run") or (rule == "horn_shake" and amount < 0.1)

    def _gain(self, key: str, way: str, factor: float, *, harmless: bool = False) -> float | None:
        after = self.trial(key, factor if way == "raise" else 1 / factor)
        if after is None:
            return None
        if harmless and any(not rule.startswith("thin") for rule, _ in after.keys() - self.known.keys()):
            return -1.0
        return _gain(self.breach, self.known, after)

    def _helps(self, key: str, way: str) -> bool:
        first = self._gain(key, way, NUDGE)
        if first is None:
            return (self._gain(key, way, SLIGHT) or 0.0) > FELT
        if abs(first) > FELT:
            return first > 0
        leaps = LEAPS if self.breach.rule in _ABRUPT else LEAPS[:1]
        return any((self._gain(key, way, leap) or 0.0) > 0.5 for leap in leaps)

    def _goes_far(self, key: str, way: str) -> bool:
        """Whether it mends much of the breach before it brings on another."""
        first = self._gain(key, way, NUDGE, harmless=True) or 0.0
        if first < STRONG and self.breach.rule not in _ABRUPT:
            return False
        if first == 1:
            return True
        leap = self._gain(key, way, LEAPS[0], harmless=True)
        return first > 0 if leap is None else leap > max(first, 0.0)


def _gain(breach: Breach, before: Mapping[Place, Breach], after: Mapping[Place, Breach]) -> float:
    """The share of a breach that a change mends; negative if it does harm."""
    rule, left = RULES[breach.rule], after.get(breach.place)
    if left is None:
        # It may only have turned into something as bad, or be hidden by it.
        for name, side in after.keys() - before.keys():
            new, alike = RULES[name], RULES[name].code == rule.code and side == breach.side
            if name == "unreachable" or (new.level == "error" and (alike or rule.level == "warning")):
                return -1.0
        return 1.0
    if breach.rule in _ABRUPT:
        return 0.0
    less = (breach.amount - left.amount) / max(abs(breach.amount), 1e-4)
    return -less if breach.rule.startswith("thin") else less


def _agreed(all_cures: list[Cures]) -> list[Cures]:
    """A key that two findings pull opposite ways stays with the one that has fewer better cures."""
    ways: Cures = {}
    ranked = sorted(
        (rank, len(cures), n, key) for n, cures in enumerate(all_cures) for rank, key in enumerate(cures)
    )
    for *_, n, key in ranked:
        ways.setdefault(key, all_cures[n][key])
    return [{key: way for key, way in cures.items() if ways[key] == way} or cures for cures in all_cures]
