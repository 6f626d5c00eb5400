"""Pieces in parallel view, shaded, with all that is hidden covered.

Every piece is a stack of extrusions along z. So the picture is painted from the far end, one band of heights
after another: first the band's walls, from back to front, and then the faces that end there.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from graphlib import CycleError, TopologicalSorter
from itertools import groupby, pairwise
from math import cos, inf, radians, sin
from typing import NamedTuple

import numpy as np

from zeichnung.drawing.model import RED, Fill, Mark, Pen, Stroke
from zeichnung.geometry import Box, Chain, Outline, Point, Segment, Vector, wrap_angle
from zeichnung.model.shapes import Slab

Triple = tuple[float, float, float]
CHORD = 0.04  # mm on the paper, by which a chord may stray
LAP = 0.12  # mm on the paper, by which a band covers the one before, so that no seam shows
SHARP = 12.0  # degrees; a corner that turns by more gets a line
GUIDE = Pen("OUTLINE", 0.13, RED)


class Camera(NamedTuple):
    """The paper's two directions in the model, and where its origin lies on the paper."""

    right: Triple
    up: Triple
    scale: float = 1.0
    origin: Point = Point(0.0, 0.0)

    @staticmethod
    def over_table(turn: float, elevation: float) -> "Camera":
        """The plates lie flat, and z points up the page."""
        c, s, rise = cos(radians(turn)), sin(radians(turn)), radians(elevation)
        return Camera((c, s, 0.0), (-s * sin(rise), c * sin(rise), cos(rise)))

    @staticmethod
    def before(turn: float, elevation: float) -> "Camera":
        """The model stands upright, and is seen from the left of its front."""
        c, s, rise = cos(radians(turn)), sin(radians(turn)), radians(elevation)
        return Camera((c, 0.0, s), (s * sin(rise), cos(rise), -c * sin(rise)))

    @property
    def toward(self) -> Triple:
        """To the viewer."""
        (a, b, c), (d, e, f) = self.right, self.up
        return b * f - c * e, c * d - a * f, a * e - b * d

    def of(self, point: Point, z: float) -> Point:
        (a, b, c), (d, e, f), (x, y) = self.right, self.up, point
        (left, bottom), scale = self.origin, self.scale
        return Point(left + (a * x + b * y + c * z) * scale, bottom + (d * x + e * y + f * z) * scale)

    def extent(self, slabs: Sequence[Slab]) -> Box:
        rough = ((slab, slab.outline.flattened(1e-3 * slab.outline.length)) for slab in slabs)
        return Box.of(
            *(self.of(p, z) for slab, points in rough for p in points for z in (slab.bottom, slab.top))
        )

    def fitted(self, slabs: Sequence[Slab], box: Box, largest: float = 2.0) -> "Camera":
        plain = Camera(self.right, self.up)
        seen = plain.extent(slabs)
        scale = min(box.width / seen.width, box.height / seen.height, largest)
        return plain._replace(scale=scale, origin=box.centre + Vector(*seen.centre) * -scale)


class Solid(NamedTuple):
    slab: Slab
    colour: str  # of its front
    ink: str


class Guide(NamedTuple):
    """A line along z, that shows where a piece goes."""

    at: Point
    bottom: float
    top: float


class _Wall(NamedTuple):
    """A smooth stretch of a contour that faces the viewer."""

    solid: Solid
    points: list[Point]
    across: list[float]  # rising, at right angles to the view
    nearness: list[float]


def shade(colour: str, light: float) -> str:
    return "#" + "".join(f"{round(share * light):02x}" for share in bytes.fromhex(colour[1:]))


def painted(
    solids: Sequence[Solid], camera: Camera, guides: Sequence[Guide] = (), line: float = 0.18
) -> list[Mark]:
    """Later marks cover earlier ones. The camera must look from the side of rising z."""
    view, error = Vector(*camera.toward[:2]), CHORD / camera.scale
    walls = [wall for solid in solids for wall in _walls(solid, view, error)]
    faces: list[tuple[float, Box]] = []
    bands: dict[float, list[Mark]] = defaultdict(list)
    fronts: dict[float, list[Mark]] = defaultdict(list)
    for slab, colour, ink in solids:
        top, own = round(slab.top, 6), (slab.outline, *slab.holes)
        contours = tuple(Outline.polygon(*(camera.of(p, top) for p in c.flattened(error)[:-1])) for c in own)
        fronts[top] += (
            Fill(contours, colour, "OUTLINE"),
            *(Stroke(c, Pen("OUTLINE", line, ink)) for c in contours),
        )
        faces.append((top, Box.of(*(edge.start for edge in contours[0].edges))))
    for low, high in pairwise((-inf, *sorted(fronts))):
        for at, bottom, top in guides:
            if bottom < high and top > low:
                ends = camera.of(at, max(bottom, low)), camera.of(at, min(top, high))
                bands[high].append(Stroke(Segment(*ends), GUIDE))
    for wall, cuts in _cut(walls, faces, camera):
        for low, high in pairwise((wall.solid.slab.bottom, *cuts)):
            bands[high] += _wall_marks(wall, camera, low, high, line)
    return [mark for top in sorted(fronts) for mark in (*bands[top], *fronts[top])]


def _cut(
    walls: list[_Wall], faces: list[tuple[float, Box]], camera: Camera
) -> Iterator[tuple[_Wall, list[float]]]:
    """From back to front, each with the heights at which it must wait for what may cover it."""
    boxes = [
        Box.of(*(camera.of(p, z) for p in wall.points for z in (wall.solid.slab.bottom, wall.solid.slab.top)))
        for wall in walls
    ]
    order, behind = _back_to_front(walls)
    cuts = [{top for top, face in faces if face.meets(box)} for box in boxes]
    for near in reversed(order):
        slab = walls[near].solid.slab
        cuts[near] = {z for z in cuts[near] if slab.bottom + 1e-5 < z < slab.top} | {round(slab.top, 6)}
        for far in behind[near]:
            if boxes[far].meets(boxes[near]):
                cuts[far] |= cuts[near]
    return ((walls[place], sorted(cuts[place])) for place in order)


def _walls(solid: Solid, view: Vector, error: float) -> Iterator[_Wall]:
    for contour in (solid.slab.outline, *(hole.reversed() for hole in solid.slab.holes)):
        runs: list[list[Point]] = []
        for before, edge in zip((contour.edges[-1], *contour.edges), contour.edges, strict=False):
            sharp = abs(wrap_angle(edge.heading(0) - before.heading(1))) > SHARP
            for a, b in pairwise(edge.flattened(error)):
                # The material lies to the left, so the wall faces to the right.
                if view.cross(b - a) > 1e-9:
                    if sharp or not runs or runs[-1][-1].distance(a) > 1e-6:
                        runs.append([a])
                    runs[-1].append(b)
                sharp = False
        smooth = abs(wrap_angle(contour.edges[0].heading(0) - contour.edges[-1].heading(1))) <= SHARP
        if len(runs) > 1 and smooth and runs[-1][-1].distance(runs[0][0]) < 1e-6:
            runs[0] = runs.pop()[:-1] + runs[0]
        for run in runs:
            steps = [Vector(*point) for point in run]
            yield _Wall(solid, run, [view.cross(step) for step in steps], [view.dot(step) for step in steps])


def _back_to_front(walls: list[_Wall]) -> tuple[list[int], dict[int, set[int]]]:
    """Walls of one height do not cross, so of two that overlap in the view, one is in front all along."""
    spans = np.array([(w.across[0], w.across[-1], w.solid.slab.bottom, w.solid.slab.top) for w in walls])
    left, right = np.maximum.outer(spans[:, 0], spans[:, 0]), np.minimum.outer(spans[:, 1], spans[:, 1])
    level = np.minimum.outer(spans[:, 3], spans[:, 3]) - np.maximum.outer(spans[:, 2], spans[:, 2]) > 1e-6
    behind: dict[int, set[int]] = {place: set() for place in range(len(walls))}
    for a, b in np.argwhere(np.triu(level & (right - left > 1e-6), 1)).tolist():
        middle = (left[a, b] + right[a, b]) / 2
        first, second = (np.interp(middle, walls[n].across, walls[n].nearness) for n in (a, b))
        behind[a if first > second else b].add(b if first > second else a)
    while True:
        try:
            return list(TopologicalSorter(behind).static_order()), behind
        except CycleError as cycle:  # among walls that are never all at one height, or that touch
            far, near, *_ = cycle.args[1]
            behind[near].discard(far)


def _wall_marks(wall: _Wall, camera: Camera, low: float, high: float, line: float) -> Iterator[Mark]:
    slab, colour, ink = wall.solid
    foot = max(slab.bottom, low - LAP / camera.scale)
    lower, upper = ([camera.of(point, z) for point in wall.points] for z in (foot, high))
    tones = [_tone(b - a, camera) for a, b in pairwise(wall.points)]
    place = 0
    for tone, alike in groupby(tones):
        # Each tone runs on under the next, so that no seam shows.
        last = min(place + len(list(alike)) + 1, len(tones))
        face = Outline.polygon(*lower[place : last + 1], *reversed(upper[place : last + 1]))
        yield Fill((face,), shade(colour, tone), "OUTLINE")
        place = last - 1
    pen = Pen("OUTLINE", line, ink)
    if low == slab.bottom:
        yield Stroke(Chain(tuple(Segment(*ends) for ends in pairwise((upper[0], *lower, upper[-1])))), pen)
    else:
        # The lines reach farther back, as the band's rounded foot has covered a little of them.
        foot = max(slab.bottom, low - 4 * LAP / camera.scale)
        yield from (Stroke(Segment(camera.of(wall.points[end], foot), upper[end]), pen) for end in (0, -1))


def _tone(along: Vector, camera: Camera) -> float:
    """The light comes from the upper left."""
    normal = Vector(along.y, -along.x) * (1 / along.length)
    lit = normal.dot(Vector(*camera.up[:2])) * 0.6 - normal.dot(Vector(*camera.right[:2])) * 0.8
    return 0.8 + 0.04 * round(3 * lit)
