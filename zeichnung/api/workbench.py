"""What the workbench needs beyond the commands' own functions."""

from typing import TYPE_CHECKING, Any

from zeichnung import mechanisms
from zeichnung.construction import Record, Table
from zeichnung.design import Group
from zeichnung.drawing.booklet.finished import finished_work, whole_work
from zeichnung.drawing.booklet.framing import Frame
from zeichnung.drawing.booklet.steps import step_alone
from zeichnung.drawing.clipping import chained
from zeichnung.drawing.font import font
from zeichnung.drawing.model import OUTLINE, Sheet, Stroke
from zeichnung.drawing.page import Page
from zeichnung.drawing.select import sheet_scale
from zeichnung.formats.files import read_plan
from zeichnung.formats.svg.sheet import sheet_svg, sheets_svg
from zeichnung.geometry import Arc, Box, Point, placing
from zeichnung.language import Lang, length_unit, say
from zeichnung.mechanisms.escapement.differences import differences
from zeichnung.mechanisms.proportions import disproportions
from zeichnung.model.plan import Plan

if TYPE_CHECKING:
    from zeichnung.analysis.tolerance.study import Study

__all__ = [
    "Plan",
    "Record",
    "Table",
    "differences",
    "disproportions",
    "font_data",
    "groups_by_kind",
    "plan_picture",
    "portrait",
    "read_plan",
    "sheet_svg",
    "sheets_svg",
    "step_picture",
    "study_charts",
]

PORTRAIT = 80.0  # mm, so that its lines have a weight that suits a small picture
PLAN, MOST_CENTRES = 200.0, 5000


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


def plan_picture(plan: Plan) -> dict[str, Any]:
    """All that was read from a user's file, to click in.

    A place (x, y) of the file lies at `origin` + `scale` × (x, y) in the SVG. A click may snap to the `centres`
    of its circles and long arcs.
    """
    edges = [edge for stroke in plan.strokes for edge in stroke.edges]
    whole = Box.around([edge.box for edge in edges]) if edges else Box(0, 0, 1, 1)
    scale = PLAN / (max(whole.width, whole.height) or 1.0)
    width, height = (scale * side + PLAN / 8 for side in (whole.width, whole.height))
    to_paper, pen = (
        placing(whole.centre, Point(width / 2, height / 2), scale=scale),
        OUTLINE._replace(width=0.3),
    )
    marks = [Stroke(run.moved(to_paper), pen) for stroke in plan.strokes for run in chained(stroke.edges)]
    centres = dict.fromkeys(edge.centre for edge in edges if isinstance(edge, Arc) and abs(edge.sweep) > 170)
    origin = Point(0, 0).moved(to_paper)
    return {
        "svg": sheet_svg(Sheet(width, height, tuple(marks), plan.name, "")).decode(),
        "origin": [origin.x, height - origin.y],
        "scale": [scale, scale if plan.y_down else -scale],
        "centres": [list(plan.as_filed(centre)) for centre in centres][:MOST_CENTRES],
    }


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
