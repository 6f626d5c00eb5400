"""Cut what is drawn down to a round window, as details of workshop drawings have it."""

from collections.abc import Iterable, Sequence
from itertools import groupby, pairwise

import shapely

from zeichnung.drawing.clipping import chained, edges_of
from zeichnung.drawing.model import Fill, Pen, Stroke
from zeichnung.drawing.part_drawings.section import outlines
from zeichnung.geometry import Arc, Circle, Edge, Outline, divided, whole
from zeichnung.model import Part

BREAK = Pen("OUTLINE", 0.18)


def excerpt(marks: Iterable[Fill | Stroke], window: Circle) -> list[Fill | Stroke]:
    border = [Outline.of(window)]
    kept: list[Fill | Stroke] = []
    for mark in marks:
        if isinstance(mark, Fill):
            areas = tuple(filter(None, (_pressed(contour, window) for contour in mark.contours)))
            kept += [mark._replace(contours=areas)] if areas else []
            continue
        pieces = (piece for edge in edges_of(mark.shape) for piece in divided(edge, border))
        inside = [piece for piece in pieces if window.contains(piece.at(0.5))]
        kept += [mark._replace(shape=shape) for shape in chained(inside)]
    return kept


def without_slivers(
    marks: Sequence[Fill | Stroke], parts: Sequence[Part], window: Circle
) -> list[Fill | Stroke]:
    """Leave out what only just reaches into the window, such as the tip of the next tooth."""
    disc = shapely.Point(window.centre).buffer(window.radius, 64)
    shapes = [part.polygon(0.02).buffer(0) & disc for part in parts if part.outline.box.meets(window.box)]
    slivers = [
        piece.buffer(0.15)
        for shape in shapes
        for piece in shapely.get_parts(shape)
        if 0 < piece.area < shape.area / 2
        and piece.distance(disc.centroid) > max(window.radius / 2, shape.distance(disc.centroid))
        and not any(piece.intersection(other).area for other in shapes if other is not shape)
    ]
    if not slivers:
        return list(marks)
    gone = shapely.union_all(slivers)
    kept = [
        mark
        for mark in marks
        if isinstance(mark, Fill)
        or mark.pen.layer != "OUTLINE"
        or not gone.contains(shapely.MultiPoint([edge.at(0.5) for edge in edges_of(mark.shape)]))
    ]
    return kept + [Fill(outlines(sliver), "#ffffff") for sliver in slivers]


def break_lines(parts: Sequence[Part], window: Circle) -> list[Stroke]:
    """The window's border, where it runs through material."""
    pieces = divided(whole(window), [contour for part in parts for contour in part.contours])
    cut = [piece for piece in pieces if any(part.contains(piece.at(0.5)) for part in parts)]
    return [Stroke(shape, BREAK) for shape in chained(cut)]


def _pressed(outline: Outline, window: Circle) -> Outline | None:
    """What lies outside is pressed onto the border, which leaves the area inside as it was."""
    centre, border = window.centre, [Outline.of(window)]
    pieces = [piece for edge in outline.edges for piece in divided(edge, border)]
    # From a piece inside, so that no run outside goes round the border and back again.
    first = next((n for n, piece in enumerate(pieces) if window.contains(piece.at(0.5))), 0)
    pieces = pieces[first:] + pieces[:first]
    edges: list[Edge] = []
    for inside, grouped in groupby(pieces, lambda piece: window.contains(piece.at(0.5))):
        run = list(grouped)
        if inside:
            edges += run
            continue
        points = [point for piece in run for point in piece.flattened(window.radius / 4)]
        sweep = sum(centre.angle_between(a, b) for a, b in pairwise(points))
        if abs(sweep) > 1e-6:
            edges += Arc(*window, centre.bearing(points[0]), sweep).pieces(120)
    return Outline(tuple(edges)) if edges else None
