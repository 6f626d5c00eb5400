"""The mechanism from above, as one really sees it."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

import shapely
from shapely.geometry.base import BaseGeometry

from zeichnung.drawing.model import PHANTOM, Fill, Stroke
from zeichnung.drawing.part_drawings.section import FINE
from zeichnung.geometry import Arc, Box, Edge, Outline, Point, Segment, Transform, Vector, shift
from zeichnung.model.mounting import Mounting
from zeichnung.model.piece import Piece
from zeichnung.model.shapes import Shape, Slab


def extent_of(pieces: Iterable[Piece]) -> Box:
    return Box.around([slab.outline.box for piece in pieces for slab in piece.slabs])


def lids(mounting: Mounting) -> set[str]:
    """An upper plate, which carries all the arbors and would hide them."""
    cocks = {arbor.cock for arbor in mounting.arbors.values()}
    return cocks if len(cocks) == 1 else set()


def plan_marks(pieces: Iterable[Piece], left_off: set[str], to_paper: Transform) -> list[Fill | Stroke]:
    """Each slab covers those below it. What is `left_off` is a phantom."""
    marks: list[Fill | Stroke] = []
    for piece, slab in _from_below(pieces):
        contours = tuple(contour.moved(to_paper) for contour in (slab.outline, *slab.holes))
        if piece.name in left_off:
            marks.append(Stroke(contours[0], PHANTOM))
        else:
            marks += [Fill(contours, piece.material.tint, "OUTLINE"), *(Stroke(c, FINE) for c in contours)]
    return marks


def plan_areas(pieces: Iterable[Piece], error: float) -> Iterator[tuple[str, BaseGeometry]]:
    for piece, slab in _from_below(pieces):
        outline, *holes = (contour.flattened(error) for contour in (slab.outline, *slab.holes))
        yield piece.name, shapely.make_valid(shapely.Polygon(outline, holes))


def _from_below(pieces: Iterable[Piece]) -> list[tuple[Piece, Slab]]:
    slabs = [(piece, slab) for piece in pieces for slab in piece.slabs]
    return sorted(slabs, key=lambda each: (round(each[1].top, 6), -each[1].outline.box.width))


def targets(areas: Iterable[tuple[str, BaseGeometry]]) -> dict[str, tuple[float, Point]]:
    """For each piece that the later areas leave in sight: how thick it is there, and a point well inside it."""
    names, shapes = zip(*areas, strict=True)
    tree, found = shapely.STRtree(shapes), dict[str, tuple[float, Point]]()
    for place, (name, shape) in enumerate(zip(names, shapes, strict=True)):
        covers = [shapes[other] for other in tree.query(shape) if other > place]
        seen = shape - shapely.union_all(covers) if covers else shape
        if seen.area > 1e-3 * shape.area:
            best = max(shapely.get_parts(seen), key=lambda part: part.area)
            thick = 2 * best.area / best.length
            core = best.buffer(-0.45 * thick, 2)
            spot = (best if core.is_empty else core).representative_point()
            found[name] = max(found.get(name, (0.0, Point(0, 0))), (thick, Point(spot.x, spot.y)))
    return found


def shortened(pieces: Sequence[Piece], body: Box) -> tuple[list[Piece], list[float]]:
    """Take the plain stretches out of what hangs far below `body`, such as a crutch. With the y of each break."""
    breaks: list[float] = []
    kept, stub = list(pieces), 0.06 * body.height
    edges = [
        edge
        for piece in pieces
        for slab in piece.slabs
        for c in (slab.outline, *slab.holes)
        for edge in c.edges
    ]
    taken = [(edge.box.bottom, edge.box.top) for edge in edges if isinstance(edge, Arc)]
    taken += [(edge.start.y, edge.start.y) for edge in edges] + [(body.bottom, body.top)]
    stretches: list[list[float]] = []
    for low, high in sorted(taken):
        if stretches and low <= stretches[-1][1]:
            stretches[-1][1] = max(stretches[-1][1], high)
        else:
            stretches.append([low, high])
    for (_, low), (high, _) in pairwise(stretches):
        if high - low > 3 * stub and high <= body.bottom:
            rise = high - low - stub
            breaks = [y + rise for y in breaks] + [high - stub / 2]
            kept = [
                replace(piece, shapes=tuple(_raised(shape, (low + high) / 2, rise) for shape in piece.shapes))
                for piece in kept
            ]
    return kept, breaks


def _raised(shape: Shape, below: float, rise: float) -> Shape:
    up = shift(Vector(0, rise))
    if not isinstance(shape, Slab):
        return shape.moved(up) if shape.centre.y < below else shape

    def raised(edge: Edge) -> Edge:
        if isinstance(edge, Arc):
            return edge.moved(up) if edge.start.y < below else edge
        return Segment(*(end.moved(up) if end.y < below else end for end in edge))

    outline, *holes = (Outline(tuple(map(raised, c.edges))) for c in (shape.outline, *shape.holes))
    return shape._replace(outline=outline, holes=tuple(holes))
