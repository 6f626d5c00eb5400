"""Views are drawn each on its own, and then shifted to their places on the page."""

from collections.abc import Iterable, Sequence
from itertools import permutations
from typing import NamedTuple

from zeichnung.drawing.font import corners
from zeichnung.drawing.model import Dimension, Fill, Mark, Stroke, Text
from zeichnung.geometry import Box, Point, Transform, shift

GAP = 3.0  # the least between two views, and from a view to the frame


class Block(NamedTuple):
    marks: tuple[Mark, ...]
    box: Box

    @staticmethod
    def of(marks: Sequence[Mark]) -> "Block":
        return Block(tuple(marks), Box.around([_box(mark) for mark in marks]))

    def at(self, centre: Point) -> list[Mark]:
        transform = shift(centre - self.box.centre)
        return [_shifted(mark, transform) for mark in self.marks]


def arranged(sizes: Sequence[Box], area: Box) -> list[Point] | None:
    """Centres for the main view and its details, which keep their order if they can; None if they do not fit."""
    for details in permutations(range(1, len(sizes))):
        order = (0, *details)
        if centres := _in_order([sizes[place] for place in order], area):
            return [centres[order.index(place)] for place in range(len(sizes))]
    return None


def _in_order(sizes: Sequence[Box], area: Box) -> list[Point] | None:
    """Some details stand to the right of the main view and the others below. The way with most air wins."""
    best, found = GAP, None
    for beside in range(len(sizes)):
        main, column, row = sizes[0], sizes[1 : beside + 1], sizes[beside + 1 :]
        widths = [main.width, *([max(box.width for box in column)] if column else [])]
        upper = max(main.height, sum(box.height + GAP for box in column) - GAP)
        heights = [upper, *([max(box.height for box in row)] if row else [])]
        across, xs = _spaced(widths, area.left, area.right)
        down, ys = _spaced(heights, area.top, area.bottom)
        along, row_xs = _spaced([box.width for box in row], area.left, area.right)
        if min(across, down, along) >= best:
            reach = (upper + down) / 2 + GAP
            _, column_ys = _spaced(
                [box.height for box in column], ys[0] + reach - GAP / 2, ys[0] - reach + GAP / 2
            )
            best = min(across, down, along)
            found = [
                Point(xs[0], ys[0]),
                *(Point(xs[-1], y) for y in column_ys),
                *(Point(x, ys[-1]) for x in row_xs),
            ]
    return found


def _spaced(sizes: Sequence[float], start: float, end: float) -> tuple[float, list[float]]:
    """The gap that spreads lengths evenly from start to end, and their middles."""
    gap, way = (abs(end - start) - sum(sizes)) / (len(sizes) + 1), 1 if end > start else -1
    return gap, [start + way * (gap * (n + 1) + sum(sizes[:n]) + size / 2) for n, size in enumerate(sizes)]


def _box(mark: Mark) -> Box:
    if isinstance(mark, Dimension):
        return Box.around([_box(piece) for piece in (*mark.marks, mark.label)])
    if isinstance(mark, Text):
        return Box.of(*corners(mark))
    return mark.shape.box if isinstance(mark, Stroke) else Box.around([area.box for area in mark.contours])


def _shifted(mark: Mark, transform: Transform) -> Mark:
    if isinstance(mark, Text):
        return mark._replace(at=mark.at.moved(transform))
    if isinstance(mark, Dimension):
        return mark._replace(
            callout=mark.callout.moved(transform),
            through=mark.through.moved(transform),
            label=mark.label._replace(at=mark.label.at.moved(transform)),
            marks=_lines(mark.marks, transform),
        )
    return _lines([mark], transform)[0]


def _lines(marks: Iterable[Stroke | Fill], transform: Transform) -> tuple[Stroke | Fill, ...]:
    return tuple(
        mark._replace(shape=mark.shape.moved(transform))
        if isinstance(mark, Stroke)
        else mark._replace(contours=tuple(area.moved(transform) for area in mark.contours))
        for mark in marks
    )
