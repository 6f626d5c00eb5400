"""Cut what is drawn down to a window."""

from collections.abc import Sequence
from functools import lru_cache
from itertools import pairwise

from zeichnung.geometry import (
    Arc,
    Box,
    Chain,
    Circle,
    Edge,
    Line,
    Outline,
    Point,
    Segment,
    crossing,
    divided,
    whole,
)

Stroked = Segment | Arc | Circle | Chain


def edges_of(shape: Stroked) -> tuple[Edge, ...]:
    if isinstance(shape, Chain):
        return shape.edges
    return (whole(shape),) if isinstance(shape, Circle) else (shape,)


def clipped(shape: Stroked, window: Box, avoiding: Sequence[Box] = ()) -> list[Stroked]:
    """The pieces of a shape inside the window and outside the boxes to avoid."""
    box = shape.box
    if not window.meets(box):
        return []
    avoiding = avoiding and list(filter(box.meets, avoiding))
    if window.holds(box) and not avoiding:
        return [shape]
    if isinstance(shape, Segment):
        return _clipped_segment(shape, window, avoiding)
    borders, edges = [_border(other) for other in (window, *avoiding)], edges_of(shape)
    near = (
        [edge for edge, box in zip(edges, shape.boxes, strict=True) if window.meets(box)]
        if isinstance(shape, Chain)
        else edges
    )
    kept: list[Edge] = []
    intact = len(near) == len(edges)
    for edge in near:
        if not avoiding and window.holds(edge.box):
            kept.append(edge)
            continue
        for piece in divided(edge, borders):
            middle = piece.at(0.5)
            if window.contains(middle) and not any(other.contains(middle) for other in avoiding):
                kept.append(piece)
            else:
                intact = False
    return [shape] if intact else chained(kept)


def _clipped_segment(segment: Segment, window: Box, avoiding: Sequence[Box]) -> list[Stroked]:
    spans = [_span(segment, window)]
    for other in avoiding:
        enters, leaves = _span(segment, other)
        if enters < leaves:
            spans = [kept for a, b in spans for kept in ((a, min(b, enters)), (max(a, leaves), b))]
    return [segment if span == (0, 1) else segment.piece(*span) for span in spans if span[1] - span[0] > 1e-7]


def _span(segment: Segment, box: Box) -> tuple[float, float]:
    """The shares at which a segment enters and leaves a box; the wrong way round if it misses it."""
    (ax, ay), (bx, by) = segment
    enters, leaves = 0.0, 1.0
    for start, run, low, high in ((ax, bx - ax, box.left, box.right), (ay, by - ay, box.bottom, box.top)):
        if run:
            first, last = (low - start) / run, (high - start) / run
            enters, leaves = max(enters, min(first, last)), min(leaves, max(first, last))
        elif not low <= start <= high:
            return 1.0, 0.0
    return enters, leaves


@lru_cache(maxsize=32)
def _border(box: Box) -> Outline:
    return Outline.polygon(*box.corners)


def chained(edges: Sequence[Edge]) -> list[Stroked]:
    """Edges that follow on from each other as one chain each, so that corners and dashes run on."""
    runs: list[list[Edge]] = []
    for edge in edges:
        if runs and runs[-1][-1].end.distance(edge.start) < 1e-7:
            runs[-1].append(edge)
        else:
            runs.append([edge])
    return [run[0] if len(run) == 1 else Chain(tuple(run)) for run in runs]


def clipped_area(outline: Outline, window: Box) -> Outline | None:
    """What an outline encloses inside the window. Whatever lies outside is pressed onto its border."""
    if window.holds(outline.box):
        return outline
    if not window.meets(outline.box):
        return None
    low, _, high, _ = window.corners
    borders = Line(low, 0), Line(low, 90), Line(high, 0), Line(high, 90)
    pressed: list[Edge] = []
    for edge, box in zip(outline.edges, outline.boxes, strict=True):
        if window.holds(box):
            pressed.append(edge)
            continue
        if (box.right < low.x or box.left > high.x) and (box.top < low.y or box.bottom > high.y):
            continue  # it would shrink to a corner
        if not window.meets(box):
            ends = window.nearest(edge.start), window.nearest(edge.end)
            if ends[0] != ends[1]:
                _press(pressed, *ends)
            continue
        across = [m for p in (low, high) for m in (box.bottom < p.y < box.top, box.left < p.x < box.right)]
        cuts = (crossing(edge, border).points for border, met in zip(borders, across, strict=True) if met)
        for first, last in pairwise(
            sorted({0.0, 1.0, *(edge.fraction(p) for points in cuts for p in points)})
        ):
            piece = edge.piece(first, last)
            if not window.contains(piece.at(0.5)):
                piece = Segment(window.nearest(piece.start), window.nearest(piece.end))
            if piece.length > 1e-9:
                pressed.append(piece)
    return Outline(tuple(pressed)) if pressed else None


def _press(pressed: list[Edge], start: Point, end: Point) -> None:
    """Go on along the window's border, in one edge for as long as that is the same side."""
    last = pressed[-1] if pressed else None
    if isinstance(last, Segment) and last.end == start:
        (x, y), (end_x, end_y) = last.start, end
        if x == start.x == end_x or y == start.y == end_y:
            start = pressed.pop().start
    if start != end:
        pressed.append(Segment(start, end))
