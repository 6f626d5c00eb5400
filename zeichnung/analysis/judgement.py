"""Hold a trace against every rule."""

from collections.abc import Container, Iterable
from typing import TYPE_CHECKING, NamedTuple

from zeichnung.analysis.rules import ON_A_BEAT, ON_THE_RUN, RULES, STOPPING
from zeichnung.analysis.rules.passage import rim
from zeichnung.analysis.rules.rule import AnyRule, Reading, Wording
from zeichnung.analysis.rules.whole import Run
from zeichnung.kinematics.pallets import SIDES
from zeichnung.kinematics.trace import Trace, TracedBeat

if TYPE_CHECKING:
    from zeichnung.model.mounting import Mounting

Place = tuple[AnyRule, int]  # a rule and a side
# On a wheel of unequal teeth, one tooth may break a rule and another only come near to it.
_MILDER = {"lands": ("thin_lock",), "no_drop": ("thin_drop",)}


class Result(NamedTuple):
    """A rule's worst reading on one side, and the beat that gave it."""

    rule: AnyRule
    side: int
    reading: Reading
    beat: TracedBeat | None = None

    @property
    def place(self) -> Place:
        return self.rule, self.side

    @property
    def broken(self) -> bool:
        return self.reading.margin < 0

    @property
    def wording(self) -> Wording:
        return self.rule.wordings[self.reading.case]


class Judgement:
    def __init__(
        self, trace: Trace, mounting: "Mounting | None" = None, without: Container[AnyRule] = ()
    ) -> None:
        self.trace = trace
        self.results: dict[Place, Result] = {}
        for beat in trace.beats:
            self._note((rule, rule.read(beat), beat) for rule in ON_A_BEAT)
        stopped = any(result.broken and result.rule in STOPPING for result in self.results.values())
        self.run = Run(trace, turning=bool(trace.beats) and not stopped, mounting=mounting)
        self._note((rule, rule.read(self.run), None) for rule in ON_THE_RUN if rule not in without)

    def _note(self, readings: Iterable[tuple[AnyRule, Reading | None, TracedBeat | None]]) -> None:
        for rule, reading, beat in readings:
            if reading is not None:
                side = reading.side if reading.side is not None else beat.side if beat else 0
                known = self.results.get((rule, side))
                if known is None or reading.margin < known.reading.margin:
                    self.results[rule, side] = Result(rule, side, reading, beat)

    @property
    def broken(self) -> dict[Place, Result]:
        return {place: result for place, result in self.results.items() if result.broken}

    @property
    def applying(self) -> list[Result]:
        """In the rules' order, without the faults that only follow from another."""
        hidden = {
            (name, side)
            for rule, own in self.broken
            for name in (*rule.hides, *_MILDER.get(rule.name, ()))
            for side in (SIDES if rule is rim or not own else (own,))
        }
        kept = (r for r in self.results.values() if not (r.broken and (r.rule.name, r.side) in hidden))
        return sorted(kept, key=lambda result: (RULES.index(result.rule), -result.side))

    @property
    def margins(self) -> dict[str, float]:
        """The least for each code."""
        found: dict[str, float] = {}
        for result in self.applying:
            found[result.rule.code] = min(
                found.get(result.rule.code, result.reading.margin), result.reading.margin
            )
        return found
