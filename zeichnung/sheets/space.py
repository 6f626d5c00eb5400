"""What is on the paper so far, so that letters and dimensions find a free place.

Each row of half-millimetre cells is one integer, a bit to a cell: that answers thousands of
questions in the time it takes to import a geometry library.
"""

from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from itertools import pairwise, repeat
from math import ceil, inf, sqrt

from zeichnung.geometry import ORIGIN, Box, Circle, Point, whole
from zeichnung.sheets.font import ASCENT, DESCENT, baseline, ink_height, width
from zeichnung.sheets.model import Anchor, Dimension, Fill, Mark, Stroke, Text

CELLS = 2  # to the millimetre
THIN = ("CONSTRUCTION", "CENTRE")  # the layers whose lines may give way to a text
MARGIN = 0.15  # round a text, besides what the cells add
WIDEST = 600  # mm, more than any paper
_BELOW = [(1 << column) - 1 for column in range(WIDEST * CELLS + 2)]  # all cells left of a column


class Space:
    def __init__(self, field: Box) -> None:
        self.field = field
        rows = int(field.top * CELLS) + 2
        self._page = Box(0, 0, WIDEST, (rows - 1) / CELLS)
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
                shape, heavy = mark.shape, mark.pen.layer not in THIN
                if isinstance(shape, Circle) and self._page.holds(shape.box):
                    self._enter(_ring(shape), heavy)
                else:
                    self._trace((whole(shape) if isinstance(shape, Circle) else shape).flattened(0.2), heavy)
            elif isinstance(mark, Fill) and mark.layer != "TINT":
                self._trace(mark.contours[0].flattened(0.2), heavy=True)

    def reserve(self, box: Box) -> None:
        first, last = max(int(box.left * CELLS), 0), max(int(box.right * CELLS), 0)
        bits = ((2 << (last - first)) - 1) << first
        for row in range(max(int(box.bottom * CELLS), 0), min(int(box.top * CELLS) + 1, len(self._taken))):
            self._taken[row] |= bits

    def cost(self, box: Box) -> float:
        """Endless if the box is off the field or on a text; else the cells of line that it covers."""
        return self.cost_at(0.0, 0.0, box, box)

    def cost_at(self, x: float, y: float, box: Box, letters: Box, limit: float = inf) -> float:
        """The same for a box moved by x and y, where lines count only in `letters` and up to `limit`."""
        (left, bottom, right, top), field = box, self.field
        if (
            x + left < field.left
            or x + right > field.right
            or y + bottom < field.bottom
            or y + top > field.top
        ):
            return inf
        cells = self.inked(letters, x, y, limit)
        if cells > limit:
            return inf
        bits = _BELOW[int((x + right) * CELLS) + 1] ^ _BELOW[int((x + left) * CELLS)]
        for row in self._taken[int((y + bottom) * CELLS) : int((y + top) * CELLS) + 1]:
            if row & bits:
                return inf
        return cells

    def inked(self, box: Box, x: float = 0.0, y: float = 0.0, limit: float = inf) -> int:
        """The cells of line in a box on the field, until they pass `limit`; heavy ones count three times."""
        left, bottom, right, top = box
        bits = _BELOW[int((x + right) * CELLS) + 1] ^ _BELOW[int((x + left) * CELLS)]
        ink, heavy, cells = self._ink, self._heavy, 0
        for row in range(int((y + bottom) * CELLS), int((y + top) * CELLS) + 1):
            if covered := ink[row] & bits:
                cells += covered.bit_count() + 2 * (heavy[row] & bits).bit_count()
                if cells > limit:
                    break
        return cells

    def text_cost(self, text: Text, limit: float = inf) -> float:
        (x, y), cells = text.at, 0.0
        for box, letters in _extents(text.text, text.size, text.anchor, text.angle, text.bold):
            cells += self.cost_at(x, y, box, letters, limit)
            if cells > limit:
                return inf
        return cells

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
        inside = self._page.holds(Box.of(*points))
        self._enter(_cells(points if inside else list(map(self._page.nearest, points))), heavy)

    def _enter(self, cells: Iterable[tuple[int, int]], heavy: bool) -> None:
        ink, heavies = self._ink, self._heavy
        for row, bits in cells:
            ink[row] |= bits
            if heavy:
                heavies[row] |= bits


def _ring(circle: Circle) -> Iterator[tuple[int, int]]:
    """The rows of a whole circle, each with its cells on both sides."""
    x, y, radius = circle.centre.x * CELLS, circle.centre.y * CELLS, circle.radius * CELLS
    foot, square, middle, below = 0.0, radius * radius, int(y), _BELOW
    for row in range(int(y - radius), int(y + radius) + 1):
        rest = square - (row + 1 - y) * (row + 1 - y)
        head = sqrt(rest) if rest > 0 else 0.0
        inner, outer = (
            (foot, head) if row < middle else (head, foot) if row > middle else (min(foot, head), radius)
        )
        yield (
            row,
            below[int(x + outer) + 1] ^ below[int(x + inner)]
            | below[int(x - inner) + 1] ^ below[int(x - outer)],
        )
        foot = head


def _cells(points: Sequence[Point]) -> Iterator[tuple[int, int]]:
    """The rows that a path runs through, each with its cells there."""
    below = _BELOW
    for (ax, ay), (bx, by) in pairwise(points):
        if ay > by:
            ax, ay, bx, by = bx, by, ax, ay
        first, last, here, end = int(ay * CELLS), int(by * CELLS), int(ax * CELLS), int(bx * CELLS)
        if here == end:
            yield from zip(range(first, last + 1), repeat(1 << here))
            continue
        slope = (bx - ax) / (by - ay) if last > first else 0.0
        x, rightward = ax * CELLS + (first + 1 - ay * CELLS) * slope, end > here
        for row in range(first, last):
            there = int(x)
            yield row, below[there + 1] ^ below[here] if rightward else below[here + 1] ^ below[there]
            here = there
            x += slope
        yield last, below[end + 1] ^ below[here] if rightward else below[here + 1] ^ below[end]


def strokes(text: Text) -> Box:
    """What the letters of a level text really cover."""
    return _moved(_extents(text.text, text.size, text.anchor, text.angle, text.bold)[0][1], text.at)


def boxes(text: Text) -> list[Box]:
    """Upright boxes that together cover a text: one, or a row of them if it slants."""
    return [
        _moved(box, text.at) for box, _ in _extents(text.text, text.size, text.anchor, text.angle, text.bold)
    ]


def _moved(box: Box, by: Point) -> Box:
    return Box(box.left + by.x, box.bottom + by.y, box.right + by.x, box.top + by.y)


@lru_cache(maxsize=512)
def _extents(words: str, size: float, anchor: Anchor, angle: float, bold: bool) -> list[tuple[Box, Box]]:
    """The boxes of a text at the origin, each with the part of it that lines must miss."""
    line, length = baseline(Text(words, ORIGIN, size, anchor, angle, bold)), width(words, size, bold)
    count = 1 if angle % 90 == 0 else ceil(2 * length / size)
    corners = (line.at(x, y * size) for x in (0, length / count) for y in (-DESCENT, ASCENT))
    first = Box.of(*corners).grown(MARGIN)
    if angle == 0:
        low, high = ink_height(words, size, bold)
        letters = first._replace(bottom=max(low - MARGIN, first.bottom), top=min(high + MARGIN, first.top))
        return [(first, letters)]
    row = (_moved(first, ORIGIN.polar(n * length / count, angle)) for n in range(count))
    return [(box, box) for box in row]
