"""What the tests of pendulum anchors share."""

from check.damage import changed

import zeichnung
from zeichnung.analysis.report import report
from zeichnung.geometry import Vector, shift


def made(kind, **keys):
    """With a wheel of unit radius, as the published figures have it, unless the keys give a size."""
    sized = {"wheel_diameter", "measured_diameter", "inner_opening", "outer_opening"} & keys.keys()
    return zeichnung.construct({"kind": kind, "teeth": 30} | ({} if sized else {"wheel_diameter": 2}) | keys)


def pair(record, name):
    """A measure on both sides."""
    measured = report(record).measured
    return tuple(
        measured[f"{side}_{name}"]
        for side in (("inner", "outer") if name in ("drop", "shake") else ("entry", "exit"))
    )


def errors(record):
    return {finding.code for finding in report(record).findings if finding.level == "error"}


def anchor_raised(record, by):
    return changed(record, "wheel", lambda part: part.moved(shift(Vector(0, -by))))
