"""The full-size patterns that `parts` writes."""

from collections.abc import Sequence

from zeichnung.api.draw import letter_warnings
from zeichnung.api.output import Output
from zeichnung.construction import Record
from zeichnung.language import Lang
from zeichnung.model import Part


def pattern_files(record: Record, parts: Sequence[Part], lang: Lang, *, failed: bool = False) -> Output:
    if not parts:
        return Output({})
    from zeichnung.drawing.patterns.pages import pattern_sheets
    from zeichnung.formats.pdf import sheets_pdf

    sheets = pattern_sheets(record, parts, lang, failed=failed)
    return Output({f"{record.name}-patterns.pdf": sheets_pdf(sheets)}, letter_warnings(sheets))
