"""Cut pieces by upright planes. A section has its own coordinates: along the cut, and the height."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from math import ceil, floor, sqrt
from typing import NamedTuple

import shapely
from shapely.geometry.base import BaseGeometry

from zeichnung.drawing.model import OUTLINE, Fill, Pen, Stroke
from zeichnung.geometry import Line, Outline, Point, Segment, Transform, crossing
from zeichnung.model.piece import Piece
from zeichnung.model.shapes import Shape, Slab, Station, Turned

HATCH = Pen("OUTLINE", 0.09)
FINE = OUTLINE._replace(width=0.25)  # for assemblies, whose lines lie close
FAR = 1e6


class Leg(NamedTuple):
    """A stretch of the cutting line. What lies on its left is seen behind the cut."""

    line: Line
    first: float = -FAR
    last: float = FAR


class Face(NamedTuple):
    piece: Piece
    area: BaseGeometry
    depth: float  # behind the plane; negative in it
    hatched: bool = False


def faces(pieces: Iterable[Piece], legs: Sequence[Leg]) -> list[Face]:
    """From the back to the front."""
    found: list[Face] = []
    for piece in pieces:
        strips = [(leg.line, shapely.box(leg.first, -FAR, leg.last, FAR)) for leg in legs]
        cuts = [
            [area & strip for shape in piece.shapes for area in _cut(shape, line)] for line, strip in strips
        ]
        cut = _merged(area for areas in cuts for area in areas)
        if len(legs) > 1:  # what lies behind one leg would be drawn over what the other cuts
            strips = [
                strip for strip, areas in zip(strips, cuts, strict=True) if any(each.area for each in areas)
            ]
        # Arbors, pins and screws are never shown cut along their length.
        whole = not cut.is_empty and _is_rod(piece)
        seen = [
            (area & strip, depth)
            for line, strip in strips
            for shape in piece.shapes
            for area, depth in _seen(shape, line, whole)
        ]
        if cut.is_empty:
            found += (Face(piece, area, depth) for area, depth in seen)
        elif whole:
            found += (Face(piece, area, -2.0) for area, _ in (seen if len(legs) == 1 else _rejoined(seen)))
        else:
            found += [Face(piece, _merged(area for area, _ in seen), 0.0), Face(piece, cut, -1.0, True)]
    # Of two that reach the plane, the thinner would else be lost in the thicker.
    shown = (face for face in found if face.area.area > 0)
    return sorted(shown, key=lambda face: (-face.depth, face.piece.bottom - face.piece.top))


def painted(found: Iterable[Face], to_paper: Transform, pen: Pen = FINE) -> list[Fill | Stroke]:
    """Each face covers those before it. Neighbours are hatched in different ways."""
    marks: list[Fill | Stroke] = []
    done: list[tuple[BaseGeometry, int]] = []
    for face in found:
        area = on_paper(face.area, to_paper)
        if not (contours := outlines(area)):
            continue
        marks.append(Fill(contours, face.piece.material.tint, "OUTLINE"))
        if face.hatched:
            taken = [way for other, way in done if other.distance(area) < 0.3]
            way = min(range(4), key=taken.count)
            done.append((area, way))
            marks += hatched(area, way)
        marks += (
            Stroke(contour, pen if face.depth < 0 or pen is OUTLINE else _BEHIND) for contour in contours
        )
    return marks


_BEHIND = OUTLINE._replace(width=0.18)


def on_paper(area: BaseGeometry, to_paper: Transform) -> BaseGeometry:
    origin, across, up = (Point(*point).moved(to_paper) for point in ((0, 0), (1, 0), (0, 1)))
    return shapely.transform(
        area, lambda at: at[:, :1] * (across - origin) + at[:, 1:] * (up - origin) + origin
    )


def outlines(area: BaseGeometry) -> tuple[Outline, ...]:
    rings = (
        shapely.get_rings([part for part in shapely.get_parts(area) if part.area > 0]) if area.area else ()
    )
    return tuple(Outline.polygon(*(Point(x, y) for x, y in ring.coords[:-1])) for ring in rings)


def hatched(area: BaseGeometry, way: int = 0) -> list[Stroke]:
    """`area` is on the paper. `way` picks one of two slants, and of two pitches."""
    left, bottom, right, top = area.bounds
    pitch = min(max(5 * area.area / area.length, 1.0), 3.0) * (0.7 if way > 1 else 1)
    slope = -1 if way % 2 else 1
    low, high = sorted((slope * left, slope * right))
    levels = (n * pitch for n in range(ceil((bottom - high) / pitch), floor((top - low) / pitch) + 1))
    across = [[(x, level + slope * x) for x in (left, right)] for level in levels]
    if not across:
        return []
    lines = shapely.multilinestrings(across)
    pieces = shapely.get_parts(lines & area)
    boxes = shapely.bounds(pieces[shapely.length(pieces) > 0.05]).tolist()
    ends = ((x, y, u, v) if slope > 0 else (x, v, u, y) for x, y, u, v in boxes)
    return [Stroke(Segment(Point(x, y), Point(u, v)), HATCH) for x, y, u, v in ends]


def _is_rod(piece: Piece) -> bool:
    solid = not any(slab.holes for slab in piece.slabs)
    return solid and any(slab.outline.circle for slab in piece.slabs)


def _merged(areas: Iterable[BaseGeometry]) -> BaseGeometry:
    return shapely.union_all([area for area in areas if area.area > 0], grid_size=1e-7).simplify(1e-6)


def _rejoined(seen: Sequence[tuple[BaseGeometry, float]]) -> list[tuple[BaseGeometry, float]]:
    """The two halves of a rod at a bend of the cutting line, length by length."""
    lengths: dict[tuple[float, ...], list[BaseGeometry]] = {}
    for area, _ in seen:
        if area.area > 0:
            lengths.setdefault(area.bounds[1::2], []).append(area)
    return [(_merged(halves), 0.0) for halves in lengths.values()]


def _cut(shape: Shape, line: Line) -> Iterator[BaseGeometry]:
    if isinstance(shape, Turned):
        off, at = abs(line.side(shape.centre)), line.along(shape.centre)
        outside, inside = (_merged(_lengths(profile, at, off)) for profile in (shape.outside, shape.inside))
        yield outside - inside if inside.area and outside.area else outside
        return
    places = _crossings((shape.outline, *shape.holes), line)
    for first, last in pairwise(places):
        middle = line.at((first + last) / 2)
        if shape.outline.contains(middle) and not any(hole.contains(middle) for hole in shape.holes):
            yield shapely.box(first, shape.bottom, last, shape.top)


def _crossings(contours: Iterable[Outline], line: Line) -> list[float]:
    points = (
        point for contour in contours for edge in contour.edges for point in crossing(edge, line).points
    )
    return sorted({round(line.along(point), 7) for point in points})


def _lengths(profile: Sequence[Station], at: float, off: float = 0.0) -> Iterator[BaseGeometry]:
    """What a plane at `off` from the axis cuts from each cylinder or cone of a profile."""
    for low, high in pairwise(profile):
        a, b = (sqrt(max(station.diameter**2 / 4 - off**2, 0)) for station in (low, high))
        if high.height - low.height > 1e-9 and a + b:
            corners = (-a, low.height), (a, low.height), (b, high.height), (-b, high.height)
            yield shapely.Polygon([(at + x, height) for x, height in corners])


def _seen(shape: Shape, line: Line, whole: bool) -> Iterator[tuple[BaseGeometry, float]]:
    """What shows of a shape behind the plane, and how far behind."""
    if isinstance(shape, Slab):
        box = shape.outline.box
        points = shape.outline.flattened(2e-4 * max(box.width, box.height))
        behind = [point for point in points if whole or line.side(point) > 0]
        if behind:
            places = [
                *map(line.along, behind),
                *_crossings([shape.outline], line) * (len(behind) < len(points)),
            ]
            depth = max(min(map(line.side, points)), 0.0)
            yield shapely.box(min(places), shape.bottom, max(places), shape.top), depth
        return
    side, radius = line.side(shape.centre), max(station.diameter for station in shape.outside) / 2
    if side > -radius:
        off = max(-side, 0.0)
        for area in _lengths(shape.outside, line.along(shape.centre), off):
            yield area, max(side - (area.bounds[2] - area.bounds[0]) / 2, 0.0)
