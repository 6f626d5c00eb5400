"""What is on the paper so far, so that letters and dimensions find a free place.

Each row of half-millimetre cells is one integer, a bit to a cell: that answers thousands of
questions in the time it takes to import a geometry library.
"""

from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from itertools import pairwise, repeat
from math import ceil, inf

from zeichnung.geometry import ORIGIN, Box, Circle, Point, whole
from zeichnung.geometry.point import quick
from zeichnung.sheets.font import ASCENT, DESCENT, baseline, ink_height, width
from zeichnung.sheets.model import Anchor, Dimension, Fill, Mark, Stroke, Text

CELLS = 2  # to the millimetre
THIN = ("CONSTRUCTION", "CENTRE")  # the layers whose lines may give way to a text
MARGIN = 0.15  # round a text, besides what the cells add


class Space:
    def __init__(self, field: Box) -> None:
        self.field = field
        rows = int(field.top * CELLS) + 2
        self._ink = [0] * rows  # every line
        self._heavy = [0] * rows  # lines that a text had better not cover at any price
        self._taken = [0] * rows  # texts and tables, which nothing may cover

    def add(self, marks: Iterable[Mark]) -> None:
        for mark in marks:
            if isinstance(mark, Text):
                for box in boxes(mark):
                    self.reserve(box)
            elif isinstance(mark, Dimension):
                self.add((*mark.marks, mark.label))
            elif isinstance(mark, Stroke):
                shape = whole(mark.shape) if isinstance(mark.shape, Circle) else mark.shape
                self._trace(shape.flattened(0.2), heavy=mark.pen.layer not in THIN)
            elif isinstance(mark, Fill) and mark.layer != "TINT":
                self._trace(mark.contours[0].flattened(0.2), heavy=True)

    def reserve(self, box: Box) -> None:
        first, last = max(int(box.left * CELLS), 0), max(int(box.right * CELLS), 0)
        bits = ((2 << (last - first)) - 1) << first
        for row in range(max(int(box.bottom * CELLS), 0), min(int(box.top * CELLS) + 1, len(self._taken))):
            self._taken[row] |= bits

    def cost(self, box: Box, letters: Box | None = None) -> float:
        """Endless if the box is off the field or on a text; else the cells of line that it covers.

        If only a part of the box must be free of lines, that is `letters`.
        """
        left, bottom, right, top = box
        field = self.field
        if left < field.left or right > field.right or bottom < field.bottom or top > field.top:
            return inf
        bits = (2 << int(right * CELLS)) - (1 << int(left * CELLS))
        for row in self._taken[int(bottom * CELLS) : int(top * CELLS) + 1]:
            if row & bits:
                return inf
        return self.inked(letters or box)

    def inked(self, box: Box) -> int:
        """The cells of line in a box on the field; heavy ones count three times."""
        left, bottom, right, top = box
        bits = (2 << int(right * CELLS)) - (1 << int(left * CELLS))
        ink, heavy, cost = self._ink, self._heavy, 0
        for row in range(int(bottom * CELLS), int(top * CELLS) + 1):
            if covered := ink[row] & bits:
                cost += covered.bit_count() + 2 * (heavy[row] & bits).bit_count()
        return cost

    def text_cost(self, text: Text) -> float:
        if text.angle == 0:
            box = boxes(text)[0]
            return self.cost(box, _strokes_in(box, text))
        return sum(map(self.cost, boxes(text)))

    def line_cost(self, *points: Point) -> float:
        """Endless if the path runs through a text or off the field; else the cells of line it meets."""
        if not all(map(self.field.contains, points)):
            return inf
        ink, heavy, taken, cells = self._ink, self._heavy, self._taken, 0
        for row, bits in _cells(points):
            if taken[row] & bits:
                return inf
            if covered := ink[row] & bits:
                cells += covered.bit_count() + (heavy[row] & bits).bit_count()
        return 0.4 * cells

    def _trace(self, points: list[Point], heavy: bool) -> None:
        ink, heavies = self._ink, self._heavy
        if max([point.y for point in points]) >= len(ink) / CELLS:
            points = [self.field.nearest(point) for point in points]
        if not heavy:
            for row, bits in _cells(points):
                ink[row] |= bits
            return
        for row, bits in _cells(points):
            ink[row] |= bits
            heavies[row] |= bits


def _cells(points: Sequence[Point]) -> Iterator[tuple[int, int]]:
    """The rows that a path runs through, each with its cells there."""
    for (ax, ay), (bx, by) in pairwise(points):
        if ay > by:
            ax, ay, bx, by = bx, by, ax, ay
        if ay < 0 or ax < 0 or bx < 0:
            continue
        first, last, here, end = int(ay * CELLS), int(by * CELLS), int(ax * CELLS), int(bx * CELLS)
        if here == end:
            yield from zip(range(first, last + 1), repeat(1 << here))
            continue
        slope = (bx - ax) / (by - ay) if last > first else 0.0
        x = ax * CELLS + (first + 1 - ay * CELLS) * slope
        for row in range(first, last):
            there = int(x)
            yield row, (2 << there) - (1 << here) if there >= here else (2 << here) - (1 << there)
            here = there
            x += slope
        yield last, (2 << end) - (1 << here) if end >= here else (2 << here) - (1 << end)


def strokes(text: Text) -> Box:
    """What the letters of a level text really cover."""
    return _strokes_in(boxes(text)[0], text)


def _strokes_in(box: Box, text: Text) -> Box:
    y, (low, high) = text.at.y, ink_height(text.text, text.size, text.bold)
    return quick(
        Box, (box.left, max(y + low - MARGIN, box.bottom), box.right, min(y + high + MARGIN, box.top))
    )


def boxes(text: Text) -> list[Box]:
    """Upright boxes that together cover a text: one, or a row of them if it slants."""
    (x, y), offsets = text.at, _boxes_about(text.text, text.size, text.anchor, text.angle, text.bold)
    return [quick(Box, (x + left, y + bottom, x + right, y + top)) for left, bottom, right, top in offsets]


@lru_cache(maxsize=512)
def _boxes_about(words: str, size: float, anchor: Anchor, angle: float, bold: bool) -> list[Box]:
    text = Text(words, ORIGIN, size, anchor, angle, bold)
    line, length = baseline(text), width(text.text, text.size, text.bold)
    count = 1 if text.angle % 90 == 0 else ceil(2 * length / text.size)
    sides = -DESCENT * text.size, ASCENT * text.size
    left, bottom, right, top = Box.of(*(line.at(x, y) for x in (0, length / count) for y in sides)).grown(
        MARGIN
    )
    dx, dy = line.direction * (length / count)
    return [Box(left + n * dx, bottom + n * dy, right + n * dx, top + n * dy) for n in range(count)]
