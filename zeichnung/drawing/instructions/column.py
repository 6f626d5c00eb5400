"""Text that runs down a column."""

from collections.abc import Iterable, Sequence

from zeichnung.drawing.booklet.paper import HAIRLINE, paragraph
from zeichnung.drawing.model import BLUE, INK, Fill, Mark, Stroke, Text
from zeichnung.drawing.page import rectangle
from zeichnung.geometry import Box, Point, Segment

SIZE = 3.4


class Column:
    def __init__(self, box: Box, size: float = SIZE) -> None:
        self.box, self.y, self.size = box, box.top, size
        self.marks: list[Mark] = []

    @property
    def overflows(self) -> bool:
        return self.y < self.box.bottom

    def _lines(self, text: str, left: float, right: float, *, bold: bool = False, colour: str = INK) -> float:
        """Give the height under them."""
        lines = paragraph(text, Box(left, -1e4, right, self.y), self.size, colour, bold)
        self.marks += lines
        return lines[-1].at.y - 0.35 * self.size

    def heading(self, text: str) -> None:
        self.y -= 7.5 if self.y < self.box.top else 3.5
        self.marks.append(Text(text, Point(self.box.left, self.y), 4.2, bold=True, colour=BLUE))
        self.y -= 2.8

    def paragraphs(self, texts: Iterable[str], *, colour: str = INK) -> None:
        for text in texts:
            self.y = self._lines(text, self.box.left, self.box.right, colour=colour) - 1.8

    def steps(self, texts: Iterable[str]) -> None:
        """Each with a box to tick."""
        left, side = self.box.left, 0.7 * self.size
        for text in texts:
            tick = Box(left, self.y - 0.82 * self.size, left + side, self.y - 0.82 * self.size + side)
            self.marks.append(Stroke(rectangle(tick), HAIRLINE))
            self.y = self._lines(text, left + side + 2, self.box.right) - 2.2

    def row(self, cells: Sequence[str], edges: Sequence[float], bold: int = -1) -> None:
        """A table's row under a thin rule. `edges` has where each cell begins, from the column's left."""
        left, right = self.box.left, self.box.right
        self.marks.append(
            Stroke(Segment(Point(left, self.y), Point(right, self.y)), HAIRLINE._replace(width=0.1))
        )
        self.y -= 1.3
        ends = [*(left + edge - 3 for edge in edges[1:]), right]
        places = enumerate(zip(cells, edges, ends, strict=True))
        self.y = (
            min(self._lines(cell, left + edge, end, bold=n == bold) for n, (cell, edge, end) in places) - 0.7
        )

    def notice(self, text: str) -> None:
        top, self.y = self.y, self.y - 3
        self.y = self._lines(text, self.box.left + 5, self.box.right - 4) - 2.6
        panel = Box(self.box.left, self.y, self.box.right, top)
        self.marks += [
            Fill((rectangle(panel),), "#fdf4dc"),
            Fill((rectangle(panel._replace(right=panel.left + 1.2)),), "#d99a1c"),
        ]
