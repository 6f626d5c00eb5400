"""What the workbench needs beyond the commands' own functions."""

from typing import TYPE_CHECKING, Any

from zeichnung import mechanisms
from zeichnung.construction import Record, Table
from zeichnung.design import Group
from zeichnung.drawing.booklet.finished import finished_work, whole_work
from zeichnung.drawing.booklet.framing import Frame
from zeichnung.drawing.booklet.steps import step_alone
from zeichnung.drawing.font import font
from zeichnung.drawing.model import Sheet
from zeichnung.drawing.page import Page
from zeichnung.drawing.select import sheet_scale
from zeichnung.formats.svg.sheet import sheet_svg
from zeichnung.geometry import Box, placing
from zeichnung.language import Lang, length_unit, say
from zeichnung.mechanisms.escapement.differences import differences

if TYPE_CHECKING:
    from zeichnung.analysis.tolerance.study import Study

__all__ = [
    "Record",
    "Table",
    "differences",
    "font_data",
    "groups_by_kind",
    "portrait",
    "sheet_svg",
    "step_picture",
    "study_charts",
]

PORTRAIT = 80.0  # mm, so that its lines have a weight that suits a small picture


def groups_by_kind() -> dict[str, tuple[Group, ...]]:
    return {kind: mechanisms.groups_of(kind) for kind in mechanisms.KINDS}


def font_data(bold: bool) -> bytes:
    """The sheets' font, as TrueType."""
    return font(bold).data


def portrait(record: Record) -> Sheet:
    """The finished work alone, on a square."""
    page, work = Box(0, 0, PORTRAIT, PORTRAIT), whole_work(record)
    scale = 0.94 * PORTRAIT / max(work.width, work.height)
    marks = finished_work(record, Frame(page, placing(work.centre, page.centre, scale=scale)))
    return Sheet(PORTRAIT, PORTRAIT, tuple(marks), record.title.en, "")


def step_picture(record: Record, step: str, size: tuple[float, float], lang: Lang) -> Sheet:
    """The booklet's pictures of a step, on a page of so many millimetres."""
    terms = mechanisms.mechanism(record.kind).terms
    return step_alone(record, step, terms, sheet_scale(record), Page(*size), lang)


def study_charts(study: "Study", lang: Lang) -> dict[str, Any]:
    """The charts of the study's PDF as plain data, for the page to draw at any width."""
    from zeichnung.drawing.reports.tolerance_tables import bars, failures, histograms

    counted = study.tally
    counts = [counted.samples - counted.failures.total(), *(n for _, n in counted.failures.most_common())]
    return {
        "outcomes": [
            {"label": say(label, lang), "share": count / counted.samples, "text": say(share, lang)}
            for (label, _, share), count in zip(failures(study).rows, counts, strict=True)
        ],
        "bars": [
            {
                "label": bar.label.say(lang),
                "bound": f"±{say(bar.bound, lang)} {length_unit()}",
                "share": bar.share,
                "note": bar.note.say(lang),
                "key": effect.error.key,
            }
            for bar, effect in zip(bars(study), study.ranking, strict=True)
        ],
        "histograms": [each._asdict() | {"title": each.title.say(lang)} for each in histograms(study)],
    }
