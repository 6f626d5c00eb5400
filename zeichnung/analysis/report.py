"""The whole check of an escapement."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from zeichnung.analysis.energy import Energy, cycle, energy
from zeichnung.analysis.findings import Finding, findings, worst
from zeichnung.analysis.measures import Measured, measured
from zeichnung.analysis.rules import Breach, Place, breaches
from zeichnung.construction import Record
from zeichnung.kinematics.beat import Beat, Unreachable
from zeichnung.kinematics.clearance import Shakes, shakes
from zeichnung.kinematics.collisions import collisions
from zeichnung.kinematics.escapement import SIDES, Escapement, escapement_of

# With one of these the wheel never gets round, so that there is no work to share out.
_STOPPING = {"unreachable", "no_drop", "back", "back_deep", "rim", "arm", "banking"}

# The design constructed anew with one key multiplied by a factor; None if that is refused.
Vary = Callable[[str, float], Record | None]


class Report(NamedTuple):
    measured: Measured
    findings: list[Finding]
    energy: Energy | None
    escapement: Escapement

    @property
    def ok(self) -> bool:
        return all(finding.level != "error" for finding in self.findings)


def report(record: Record, e: Escapement | None = None, *, vary: Vary | None = None) -> Report:
    """`e` stands in for the record's own parts, such as with errors of making.

    With `vary` the cures are tried out, and only those that help are named.
    """

    def trial(key: str, factor: float) -> dict[Place, Breach] | None:
        changed = vary(key, factor) if vary else None
        return None if changed is None else _run(changed.clockwise()).broken

    record = record.clockwise()
    e, swept, shares, broken = _run(record, e)
    found = findings(record, broken, trial if vary else None)
    return Report(measured(swept, e.fork is not None), found, shares, e)


class _Run(NamedTuple):
    e: Escapement
    swept: dict[Beat, Shakes]
    shares: Energy | None
    broken: dict[Place, Breach]


def _run(record: Record, e: Escapement | None = None) -> _Run:
    e, shares = e or escapement_of(record), None
    try:
        beats = [Beat(e, side, number) for side in SIDES for number in e.unlike(side)]
        swept = {beat: shakes(beat) for beat in beats}
        broken = [breach for beat, gaps in swept.items() for breach in breaches(beat, gaps)]
    except Unreachable as stuck:
        swept, broken = {}, [Breach("unreachable", stuck.side, 0.0, {})]
    rules = {breach.rule for breach in broken}
    if not rules & _STOPPING:
        shares = energy(cycle(e))
    if shares and shares.shares["delivered"] <= 0:
        broken.append(Breach("no_gain", 0, -100 * shares.shares["delivered"], {}))
    return _Run(e, swept, shares, worst([*_collisions(record, banked="banking" in rules), *broken]))


def _collisions(record: Record, *, banked: bool) -> Iterator[Breach]:
    """A banking that comes too early is a finding of its own."""
    for first, second, depth in collisions(record):
        bodies = f"{first.body.value} {second.body.value}"
        if not (banked and bodies == "anchor plate"):
            yield Breach(bodies, 0, depth, {"first": first.title, "second": second.title})
