"""Where a step's pictures look, and at what scale."""

from collections.abc import Iterator, Sequence
from itertools import combinations
from math import radians
from typing import NamedTuple

from zeichnung.construction import Figure, Role, Step
from zeichnung.drawing.booklet.reading import Reading, bisector
from zeichnung.drawing.clipping import edges_of
from zeichnung.drawing.view import PROTRACTOR
from zeichnung.geometry import Box, Point, Ray, Transform, distance, placing

# Finer than the scales of ISO 5455, so that a small picture is well filled. Nobody measures in these.
_ENLARGING = [
    step * 10**power for power in range(4) for step in (1.0, 1.2, 1.5, 2.0, 2.5, 3.0, 4.0, 5.0, 6.0, 8.0)
]
SCALES = sorted({*_ENLARGING, *(1 / scale for scale in _ENLARGING)}, reverse=True)
MARGIN = 7.0  # round what a picture must show, for the letters
SMALL_ANGLE = 11.0
NEAR = 26.0  # millimetres on the student's sheet, within which places share one enlargement
SHARED = 70.0  # unless they would then lie further apart than this, and so cost it too much of its scale
APART = 6.0  # millimetres that an enlargement should put between two points, or the legs of an angle

Wish = tuple[Box, float]  # a place to enlarge, and the scale that would part its finest detail


class Frame(NamedTuple):
    window: Box
    to_paper: Transform

    @property
    def scale(self) -> float:
        return self.to_paper.scale

    def shows(self, point: Point) -> bool:
        return self.window.grown(-2).contains(point.moved(self.to_paper))


def fitting(subject: Box, window: Box, *, margin: float = MARGIN, largest: float = SCALES[0]) -> Frame:
    room = window.grown(-margin)
    fits = (s for s in SCALES if s * subject.width <= room.width and s * subject.height <= room.height)
    scale = next((s for s in fits if s <= largest * 1.001), SCALES[-1])
    return Frame(window, placing(subject.centre, window.centre, scale=scale))


def extent(figure: Figure, scale: float) -> Box:
    """`scale` is that of the student's sheet, on which the protractor circles have their size."""
    shape, protractor = figure.shape, PROTRACTOR / scale
    if isinstance(shape, Ray):
        return Box.of(shape.origin, shape.at(max(protractor, figure.reach)))
    if isinstance(shape, Point):
        return Box.of(shape).grown(protractor if figure.role is Role.PROTRACTOR else 0)
    return shape.box


def subject(reading: Reading, scale: float) -> Box | None:
    """All that is new, and something of every figure that the caption names."""
    step = reading.new
    boxes = [extent(figure, scale) for figure in step.figures]
    boxes += [part.outline.box for part in step.parts if part.shown]
    boxes += [Box.of(angle.vertex, angle.second) for angle in reading.angles]
    boxes += [extent(figure, scale) for figure in reading.earlier if isinstance(figure.shape, Point)]
    boxes = boxes or [extent(figure, scale) for figure in reading.earlier]
    if not boxes:
        return None
    middle = Box.around(boxes).centre
    return Box.around(boxes + [Box.of(_nearest(figure, middle, scale)) for figure in reading.earlier])


def _nearest(figure: Figure, point: Point, scale: float) -> Point:
    shape = figure.shape
    if isinstance(shape, Point):
        return shape
    if isinstance(shape, Ray):
        return shape.at(min(max(shape.along(point), 0.0), max(PROTRACTOR / scale, figure.reach)))
    return min(edges_of(shape), key=lambda edge: distance(edge, point)).nearest(point)


def _lies_on(point: Point, figures: Sequence[Figure], scale: float) -> int:
    strokes = (figure for figure in figures if figure.role is not Role.PROTRACTOR)
    return sum(_nearest(figure, point, scale).distance(point) < 1e-6 for figure in strokes)


def spots(steps: Sequence[Step], reading: Reading, scale: float) -> list[Point]:
    """The points that the last step finds, and the crossings of named figures that it draws through."""
    step = steps[-1]
    curves = [figure for figure in reading.earlier if not isinstance(figure.shape, Point)]
    origins = {figure.shape.origin for figure in step.figures if isinstance(figure.shape, Ray)}
    crossings = [p for old in steps[1:-1] for p in old.focus if _lies_on(p, curves, scale) > 1]
    found = dict.fromkeys([*step.focus, *crossings])
    # The rest only shape a part.
    return [point for point in found if point not in origins and _lies_on(point, step.figures, scale)]


def places(steps: Sequence[Step], reading: Reading, scale: float) -> Iterator[list[Wish]]:
    """What deserves an enlargement: all of it, and then the small angles alone, in case all is too much."""
    angles = [
        (Box.of(bisector(angle, angle.radius)).grown(gap / 2), 1.3 * APART / gap)
        for angle in reading.angles
        if angle.value < SMALL_ANGLE and angle.radius and (gap := radians(angle.value) * angle.radius)
    ]
    for wishes in (angles + _fine_work(steps, reading, scale), angles):
        found = _gathered(
            [(box, min(max(wish, 3 * scale), 15 * scale)) for box, wish in wishes], NEAR / scale
        )
        # Of two enlargements of one place, the stronger is enough.
        yield [(box, wish) for box, wish in found if not any(box.meets(b) and w > wish for b, w in found)]


def _fine_work(steps: Sequence[Step], reading: Reading, scale: float) -> list[Wish]:
    """Points that lie close together, and short strokes."""
    step, near = steps[-1], NEAR / scale
    wishes: list[Wish] = []
    known = {point for old in steps for point in old.focus}
    named = [f.shape for f in reading.earlier if isinstance(f.shape, Point) and f.label not in reading.pivots]
    marked = [figure.shape for figure in step.figures if isinstance(figure.shape, Point)]
    for spot in spots(steps, reading, scale) if len(steps) > 1 else ():
        gap = min((gap for other in known if (gap := spot.distance(other)) * scale > 0.05), default=near)
        if gap * scale < APART or spot in marked:
            beside = [point for point in named if point.distance(spot) < near / 2]
            wishes.append((Box.of(spot, *beside), min(APART / gap, 10 * scale)))
    # Of a stroke that is carried round the wheel, the first stands for all.
    firsts = {figure.name: figure for figure in reversed(step.figures) if not isinstance(figure.shape, Point)}
    boxes = [extent(figure, scale) for figure in firsts.values()] + [
        p.outline.box for p in step.parts if p.shown
    ]
    sizes = ((box, max(box.width, box.height)) for box in boxes)
    return wishes + [(box, 2 * APART / size) for box, size in sizes if 1e-6 < size < near / 2.5]


def _gathered(wishes: list[Wish], near: float) -> list[Wish]:
    for a, b in combinations(range(len(wishes)), 2):
        both = Box.around([wishes[a][0], wishes[b][0]])
        size, wish = max(both.width, both.height), max(wishes[a][1], wishes[b][1])
        if size < near and size * wish < SHARED:
            merged = both, wish
            return _gathered([*wishes[:a], merged, *wishes[a + 1 : b], *wishes[b + 1 :]], near)
    return wishes
