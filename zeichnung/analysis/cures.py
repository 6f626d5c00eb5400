"""Try out the cures of the findings, since what a key does depends on which others are derived from it."""

from collections.abc import Callable, Mapping
from itertools import islice
from typing import NamedTuple, Protocol

from zeichnung.analysis.judgement import Place, Result
from zeichnung.analysis.rules import banking, guard, pallets, whole
from zeichnung.analysis.rules.rule import Cures, less, more
from zeichnung.construction import Record
from zeichnung.kinematics.pallets import SIDES

# The broken rules with one key multiplied by a factor; None if that design is refused.
Trial = Callable[[str, float], Mapping[Place, Result] | None]

MOST = 3
SLIGHT, NUDGE, LEAPS = 1.02, 1.1, (1.5, 3.0, 10.0)
FELT, STRONG = 0.002, 0.08  # shares of the amount that a nudge mends


class Changes(Protocol):
    """The way back to a design, which the analysis itself cannot read."""

    def scaled(self, key: str, factor: float) -> float:
        """A key's value, larger or smaller by a factor."""

    def built(self, values: Mapping[str, float]) -> Record | None:
        """The design with these keys stated; None if that is refused."""


def candidates(record: Record, result: Result) -> Cures:
    """The rule's own cures that this design has keys for, and then the kind's."""
    raised, lowered = record.cures.get(result.rule.code, ((), ()))
    named = result.wording.cures | more(*raised) | less(*lowered)
    sided = {key.format(side=SIDES.get(result.side)): way for key, way in named.items()}
    # A key that is at zero cannot be lowered.
    return {
        key: way
        for key, way in sided.items()
        if key in record.given and key not in record.idle and (way == "raise" or record.number(key) > 0)
    }


def tried(record: Record, told: list[Result], known: Mapping[Place, Result], trial: Trial) -> list[Cures]:
    """For each broken rule that is told, the first few cures that help. `known` are all that the design breaks."""
    return _agreed([_Trials(breach, known, trial).cures(candidates(record, breach)) for breach in told])


class _Trials(NamedTuple):
    breach: Result
    known: Mapping[Place, Result]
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
        rule, amount = self.breach.rule, self.breach.reading.amount
        return rule in (pallets.thin_lock, banking.thin_run) or (rule is guard.horn_shake and amount < 0.1)

    def _gain(self, key: str, way: str, factor: float, *, harmless: bool = False) -> float | None:
        after = self.trial(key, factor if way == "raise" else 1 / factor)
        if after is None:
            return None
        if harmless and any(not rule.thin for rule, _ in after.keys() - self.known.keys()):
            return -1.0
        return _gain(self.breach, self.known, after)

    def _helps(self, key: str, way: str) -> bool:
        first = self._gain(key, way, NUDGE)
        if first is None:
            return (self._gain(key, way, SLIGHT) or 0.0) > FELT
        if abs(first) > FELT:
            return first > 0
        leaps = LEAPS if self.breach.wording.abrupt else LEAPS[:1]
        return any((self._gain(key, way, leap) or 0.0) > 0.5 for leap in leaps)

    def _goes_far(self, key: str, way: str) -> bool:
        """Whether it mends much of the breach before it brings on another."""
        first = self._gain(key, way, NUDGE, harmless=True) or 0.0
        if first < STRONG and not self.breach.wording.abrupt:
            return False
        if first == 1:
            return True
        leap = self._gain(key, way, LEAPS[0], harmless=True)
        return first > 0 if leap is None else leap > max(first, 0.0)


def _gain(breach: Result, before: Mapping[Place, Result], after: Mapping[Place, Result]) -> float:
    """The share of a breach that a change mends; negative if it does harm."""
    rule, left = breach.rule, after.get(breach.place)
    if left is None:
        # It may only have turned into something as bad, or be hidden by it.
        for new, side in after.keys() - before.keys():
            alike = new.code == rule.code and side == breach.side
            if new is whole.unreachable or (new.level == "error" and (alike or rule.level == "warning")):
                return -1.0
        return 1.0
    if breach.wording.abrupt:
        return 0.0
    fall = (breach.reading.amount - left.reading.amount) / max(abs(breach.reading.amount), 1e-4)
    return -fall if rule.thin else fall


def _agreed(all_cures: list[Cures]) -> list[Cures]:
    """A key that two findings pull opposite ways stays with the one that has fewer better cures."""
    ways: Cures = {}
    ranked = sorted(
        (rank, len(cures), n, key) for n, cures in enumerate(all_cures) for rank, key in enumerate(cures)
    )
    for *_, n, key in ranked:
        ways.setdefault(key, all_cures[n][key])
    return [{key: way for key, way in cures.items() if ways[key] == way} or cures for cures in all_cures]
