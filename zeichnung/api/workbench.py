"""What the workbench needs beyond the commands' own functions."""

from zeichnung import mechanisms
from zeichnung.construction import Record, Table
from zeichnung.design import Group
from zeichnung.drawing.font import font

__all__ = ["Record", "Table", "font_data", "groups_by_kind"]


def groups_by_kind() -> dict[str, tuple[Group, ...]]:
    return {kind: mechanisms.groups_of(kind) for kind in mechanisms.KINDS}


def font_data(bold: bool) -> bytes:
    """The sheets' font, as TrueType."""
    return font(bold).data
