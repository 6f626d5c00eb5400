"""The whole check of an escapement."""

from collections.abc import Iterator
from typing import NamedTuple

from zeichnung.action.beat import Beat, Unreachable
from zeichnung.action.clearance import shakes
from zeichnung.action.energy import Energy, cycle, energy
from zeichnung.action.escapement import SIDES, Escapement, escapement_of
from zeichnung.action.findings import Finding, finding, findings
from zeichnung.action.measures import Measured, measured
from zeichnung.action.planes import collisions
from zeichnung.action.rules import Breach, breaches
from zeichnung.action.wording import COLLISIONS
from zeichnung.construction import Record

# With one of these the wheel never gets round, so that there is no work to share out.
_STOPPING = {"unreachable", "no_drop", "back", "back_deep", "rim", "arm", "banking"}


class Report(NamedTuple):
    measured: Measured
    findings: list[Finding]
    energy: Energy | None
    escapement: Escapement

    @property
    def ok(self) -> bool:
        return all(finding.level != "error" for finding in self.findings)


def report(record: Record, e: Escapement | None = None) -> Report:
    """`e` stands in for the record's own parts, such as with errors of making."""
    record = record.clockwise()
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
    found = [*_collisions(record, banked="banking" in rules), *findings(record, broken)]
    return Report(measured(swept, e.fork is not None), found, shares, e)


def _collisions(record: Record, *, banked: bool) -> Iterator[Finding]:
    """The deepest for each two bodies. A banking that comes too early is a finding of its own."""
    hits = sorted(collisions(record), key=lambda hit: hit.depth)
    for bodies, hit in {f"{hit.first.body.value} {hit.second.body.value}": hit for hit in hits}.items():
        if not (banked and bodies == "anchor plate"):
            breach = Breach("collision", 0, hit.depth, {})
            yield finding(record, breach, COLLISIONS[bodies], first=hit.first.title, second=hit.second.title)
