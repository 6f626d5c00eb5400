"""`check` for a spring."""

from zeichnung.analysis.spring import weigh
from zeichnung.api.output import Checked, finding_entries
from zeichnung.construction import Record
from zeichnung.drawing.reports.spring_tables import spring_tables
from zeichnung.errors import refusal
from zeichnung.language import Lang
from zeichnung.results import CheckResult


def checked_spring(record: Record, lang: Lang) -> Checked:

    measured, faults, margins = weigh(record)
    result: CheckResult = {
        "ok": all(fault.level != "error" for fault in faults),
        "findings": finding_entries(faults, lang),
        "energy": None,
        "measured": dict(measured),
        "margins": margins,
    }
    return Checked(result, spring_tables(measured))


def spring_animation(record: Record, lang: Lang) -> bytes:
    raise refusal(
        "A spring has no action to animate. Leave out --animate, or name an escapement.",
        "Eine Spirale hat keine Bewegung, die sich zeigen ließe. Lassen Sie --animate weg oder "
        "nennen Sie eine Hemmung.",
    )
