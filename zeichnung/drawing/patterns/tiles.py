"""A part that is larger than the paper, in tiles that overlap."""

from collections.abc import Iterator
from math import ceil
from typing import NamedTuple

from zeichnung.drawing.clipping import clipped
from zeichnung.drawing.font import corners
from zeichnung.drawing.model import GREY, Fill, Mark, Pen, Stroke, Text
from zeichnung.drawing.page import rectangle
from zeichnung.drawing.patterns.pattern import extent, hole_sizes, strokes
from zeichnung.geometry import Box, Line, Outline, Point, Segment, shift
from zeichnung.language import Lang
from zeichnung.model import Part

OVERLAP = 16.0
CLEAR = 2.0  # between the part and the edge of the outermost tiles
SEAM = Pen("CONSTRUCTION", 0.13, GREY, "DASHED")
DIAMOND = Pen("CONSTRUCTION", 0.18, GREY)

Place = tuple[int, int]  # row from the top, and column from the left


def counts(box: Box, field: Box) -> Place:
    """The rows and columns that cover a box."""
    rows, columns = (
        max(ceil((size + 2 * CLEAR - OVERLAP) / (room - OVERLAP)), 1)
        for size, room in ((box.height, field.height), (box.width, field.width))
    )
    return rows, columns


def tile_name(place: Place) -> str:
    """A1, A2 and so on for the first row; after row Z comes AA."""
    row, column = place
    return f"{chr(ord('A') + row % 26) * (1 + row // 26)}{column + 1}"


class Tiling(NamedTuple):
    part: Part
    field: Box
    windows: dict[Place, Box]  # what each tile shows of the part's plane

    def marks(self, place: Place, lang: Lang) -> list[Mark]:
        window = self.windows[place]
        to_paper = shift(self.field.centre - window.centre)
        sizes = (text for text in hole_sizes(self.part, lang) if window.holds(Box.of(*corners(text))))
        return [
            *self._seams(place),
            *(
                Stroke(piece.moved(to_paper), stroke.pen)
                for stroke in strokes(self.part)
                for piece in clipped(stroke.shape, window)
            ),
            *(text._replace(at=text.at.moved(to_paper)) for text in sizes),
        ]

    def _seams(self, place: Place) -> Iterator[Mark]:
        """Down the middle of each overlap a line, with diamonds that no one will take for holes to drill."""
        (row, column), field = place, self.field
        inner = field.grown(-OVERLAP / 2)
        # Each runs with the neighbour on its right.
        seams = {
            (row, column + 1): Segment(Point(inner.right, field.bottom), Point(inner.right, field.top)),
            (row, column - 1): Segment(Point(inner.left, field.top), Point(inner.left, field.bottom)),
            (row - 1, column): Segment(Point(field.right, inner.top), Point(field.left, inner.top)),
            (row + 1, column): Segment(Point(field.left, inner.bottom), Point(field.right, inner.bottom)),
        }
        for other, seam in seams.items():
            if other in self.windows:
                yield Stroke(seam, SEAM)
                names = " | ".join(map(tile_name, sorted((place, other))))
                for fraction in (0.12, 0.5, 0.88):
                    yield from _diamond(Line(seam.at(fraction), seam.heading(0)), names)

    def key_map(self, place: Place, box: Box) -> list[Mark]:
        """All tiles, small, against the right of a box, with this one dark."""
        rows, columns = (1 + max(each[n] for each in self.windows) for n in (0, 1))
        high = min(box.height / rows, box.width / columns / 0.72, 6.0)
        marks: list[Mark] = []
        for row, column in self.windows:
            right, top = box.right - 0.72 * high * (columns - 1 - column), box.top - high * row
            cell = rectangle(Box(right - 0.72 * high, top - high, right, top))
            if (row, column) == place:
                marks.append(Fill((cell,), GREY, "FRAME"))
            marks.append(Stroke(cell, DIAMOND._replace(layer="FRAME")))
        return marks


def _diamond(along: Line, names: str) -> Iterator[Mark]:
    points = along.at(4), along.at(0, 4), along.at(-4), along.at(0, -4)
    yield Stroke(Outline.polygon(*points), DIAMOND)
    yield Stroke(Segment(points[1], points[3]), DIAMOND)
    upright = Line(along.origin, round(along.angle) % 180)
    yield Text(names, upright.at(5.5, 1), 2.4, angle=upright.angle, colour=GREY)


def tiling(part: Part, field: Box) -> Tiling:
    """Tiles that lie wholly outside the part are left out."""
    box, centres = extent(part), [hole.circle.centre for hole in part.holes if hole.circle]
    rows, columns = counts(box, field)
    xs = _middles(box.left, box.right, field.width, columns, [centre.x for centre in centres])
    ys = _middles(box.bottom, box.top, field.height, rows, [centre.y for centre in centres])
    windows = {
        (row, column): field.moved(shift(Point(x, y) - field.centre))
        for row, y in enumerate(reversed(ys))
        for column, x in enumerate(xs)
    }
    used = {
        place: window
        for place, window in windows.items()
        if part.outline.contains(window.centre) or clipped(part.outline, window)
    }
    return Tiling(part, field, used)


def _middles(low: float, high: float, room: float, count: int, holes: list[float]) -> list[float]:
    """Of the tiles along one direction: centred on the part, or slid until the seams pass clear of its holes."""
    step = room - OVERLAP
    slack = (count * step + OVERLAP - (high - low)) / 2 - CLEAR
    centred = [(low + high) / 2 + step * (n - (count - 1) / 2) for n in range(count)]

    def clearance(slide: float) -> float:
        return min(
            [25.0, *(abs(middle + slide + step / 2 - hole) for middle in centred[:-1] for hole in holes)]
        )

    slide = max((slack * n / 8 for n in sorted(range(-8, 9), key=abs)), key=clearance)
    return [middle + slide for middle in centred]
