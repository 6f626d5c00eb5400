"""The workshop drawings that `parts` writes."""

from zeichnung import mechanisms
from zeichnung.construction import Record
from zeichnung.construction.workshop import Drawing
from zeichnung.drawing.model import Sheet
from zeichnung.drawing.part_drawings.pages import workshop_sheets
from zeichnung.geometry import MIRROR_X
from zeichnung.language import Lang


def part_sheets(record: Record, lang: Lang, *, failed: bool = False) -> dict[str, Sheet]:
    """`assembly`, and then each part by its name, in page order. Stock is only in the parts list.

    If the escapement has `failed` its check, every sheet says so.
    """
    return workshop_sheets(record, part_drawings(record), lang, failed=failed)


def part_drawings(record: Record) -> dict[str, Drawing]:
    """What the sheets show. Like the construction, it is worked out clockwise and mirrored last."""
    drawings = mechanisms.mechanism(record.kind).drawings(record.clockwise())
    if not record.mirrored:
        return drawings
    return {name: drawing.moved(MIRROR_X) for name, drawing in drawings.items()}
