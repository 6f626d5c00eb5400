"""The whole check of an escapement."""

from typing import NamedTuple

from zeichnung.action.beat import Beat, Unreachable
from zeichnung.action.clearance import shakes
from zeichnung.action.energy import Energy, cycle, energy
from zeichnung.action.escapement import SIDES, Escapement, clockwise, escapement_of
from zeichnung.action.findings import Finding, finding, findings
from zeichnung.action.measures import Measured, measured
from zeichnung.action.planes import collisions
from zeichnung.action.rules import Breach, breaches
from zeichnung.action.wording import COLLISIONS
from zeichnung.construction import Record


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
    record = clockwise(record)
    e = e or escapement_of(record)
    hits = {
        (hit.first.body, hit.second.body): hit for hit in sorted(collisions(record), key=lambda c: c.depth)
    }
    found = [
        finding(
            record,
            Breach("collision", 0, hit.depth, {}),
            COLLISIONS[" ".join(body.value for body in bodies)],
            first=hit.first.title,
            second=hit.second.title,
        )
        for bodies, hit in hits.items()
    ]
    try:
        beats = [Beat(e, side, number) for side in SIDES for number in e.unlike(side)]
        shares = energy(cycle(e))
    except Unreachable as stuck:
        found.append(finding(record, Breach("unreachable", stuck.side, 0.0, {})))
        return Report(measured({}, e.fork is not None), found, None, e)
    swept = {beat: shakes(beat) for beat in beats}
    broken = [breach for beat, gaps in swept.items() for breach in breaches(beat, gaps)]
    if any(breach.rule in ("no_drop", "back", "back_deep", "rim", "arm", "banking") for breach in broken):
        shares = None  # the wheel never gets round
    if shares and shares.shares["delivered"] <= 0:
        broken.append(Breach("no_gain", 0, -100 * shares.shares["delivered"], {}))
    return Report(measured(swept, e.fork is not None), found + findings(record, broken), shares, e)
