"""Which sheet a record gets."""

from zeichnung.construction import Record
from zeichnung.language import Lang
from zeichnung.sheets.model import Sheet


def record_sheet(record: Record, lang: Lang, step: str | None = None) -> Sheet:
    from zeichnung.sheets.drawing import construction_sheet

    return construction_sheet(record, lang, step)


def sheet_scale(record: Record) -> float:
    """The scale of that sheet's main view, without drawing it."""
    from zeichnung.sheets.layout import layout

    return layout(record).scale
