"""One view of a construction: its figures and parts in a window, and the labels that they ask for."""

from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

from zeichnung.construction import Figure, Role, Step
from zeichnung.drawing import model
from zeichnung.drawing.clipping import Stroked, clipped, edges_of
from zeichnung.drawing.lettering import Label
from zeichnung.drawing.model import INK, Fill, Pen, Stroke
from zeichnung.drawing.stacking import stacked_on_paper
from zeichnung.geometry import Box, Circle, Line, Point, Ray, Segment, Transform, quick, wrap_angle

PROTRACTOR = 57.3  # paper millimetres, so that one of arc is one degree
DOT = Pen("CONSTRUCTION", 0.35, INK)

_PENS = {
    Role.CONSTRUCTION: model.CONSTRUCTION,
    Role.PROTRACTOR: model.CONSTRUCTION,
    Role.LAYOUT: model.LAYOUT,
    Role.CENTRE: model.CENTRE,
    Role.OUTLINE: model.OUTLINE,
    Role.PHANTOM: model.PHANTOM,
}


class View(NamedTuple):
    marks: list[Fill | Stroke]
    labels: list[Label]  # the most constrained first


def view(
    steps: Sequence[Step],
    to_paper: Transform,
    window: Box,
    *,
    avoiding: Sequence[Box] = (),
    protractor: float = PROTRACTOR,
    every_point: bool = False,
) -> View:
    """`protractor` is that circle's radius in this view. Unlettered points show with `every_point`."""
    finished = {part.name: step.number for step in steps for part in step.parts}
    strokes: list[Fill | Stroke] = []
    labels: dict[object, tuple[int, Label]] = {}
    drawn: set[object] = set()
    pivots = {part.pivot.moved(to_paper) for step in steps for part in step.parts}
    rays = [
        f.moved(to_paper) for step in steps for f in step.figures if f.reach * to_paper.scale > protractor
    ]
    for step in steps:
        for figure in step.figures:
            replaced = figure.until in finished
            if replaced and not figure.label:
                continue
            figure = figure.moved(to_paper)
            shape = _stroked(figure, rays, protractor, every_point)
            pieces = clipped(shape, window, avoiding) if shape is not None else []
            if not pieces:
                continue
            # Figures that fall together, as Zs and Zf do for pointed teeth, are drawn once.
            identity = _identity(figure, shape)
            if identity not in drawn and not replaced:
                pen = DOT if isinstance(figure.shape, Point) and figure.role is not Role.PROTRACTOR else None
                strokes += [Stroke(piece, pen or _PENS[figure.role], step.number) for piece in pieces]
            drawn.add(identity)
            pivot = step is steps[0] or (isinstance(figure.shape, Point) and figure.shape in pivots)
            for rank, label in _labels(figure, pieces, step.number, pivot):
                key = identity, label.spots[0].origin if "|" in figure.label else None
                if key in labels:
                    label = label._replace(text=f"{labels[key][1].text}, {label.text}")
                labels[key] = rank, label
    parts = [part for step in steps for part in step.parts if part.shown]
    solids = stacked_on_paper(parts, to_paper, window, finished)
    tints = [mark for mark in solids if isinstance(mark, Fill)]
    ranked = sorted(labels.values(), key=lambda entry: entry[0])
    return View([*tints, *strokes, *solids[len(tints) :]], [label for _, label in ranked])


def _stroked(figure: Figure, long_rays: list[Figure], protractor: float, every_point: bool) -> Stroked | None:
    shape = figure.shape
    if isinstance(shape, Ray):
        # A ray that must pass the protractor takes its neighbours along, so that they are lettered together.
        reaches = [
            other.reach + 5
            for other in long_rays
            if isinstance(other.shape, Ray)
            and other.shape.origin == shape.origin
            and abs(wrap_angle(other.shape.angle - shape.angle)) < 12
        ]
        return Segment(shape.origin, shape.at(max(reaches, default=protractor)))
    if not isinstance(shape, Point):
        return shape if edges_of(shape)[0].length > 1e-6 else None
    if figure.role is Role.PROTRACTOR:
        return Circle(shape, protractor)
    return Circle(shape, 0.2) if every_point or figure.label or figure.name.endswith("_centre") else None


def _identity(figure: Figure, shape: Stroked | None) -> object:
    if isinstance(figure.shape, Ray):
        return *figure.shape.origin, round(figure.shape.angle % 360, 6)
    if isinstance(shape, Circle):
        return tuple(round(number, 6) for number in (*shape.centre, shape.radius, 0))
    return shape


def _labels(figure: Figure, pieces: list[Stroked], step: str, pivot: bool) -> list[tuple[int, Label]]:
    """A figure's labels, each with its rank: points have the least choice, circles the most.

    Pivots stand out, as do all points of the first step.
    """
    if not figure.label:
        return []
    shape = figure.shape
    if isinstance(shape, Point) and figure.role is not Role.PROTRACTOR:
        around = _turned(shape, 0, (45, 135, 315, 225, 0, 180, 90, 270))
        return [(0 if pivot else 2, Label(figure.label, around, INK, 4.2 if pivot else 3.3, pivot, step))]
    label = partial(Label, colour=INK if figure.until else _PENS[figure.role].colour, step=step)
    longest = (
        max(pieces, key=lambda piece: sum(e.length for e in edges_of(piece)))
        if len(pieces) > 1
        else pieces[0]
    )
    if isinstance(shape, Point | Circle):
        return [(4, label(figure.label, _along(longest, 17)))]
    edges = edges_of(longest)
    head = Line(edges[-1].end, edges[-1].heading(1))
    if isinstance(shape, Ray):
        return [(1, label(figure.label, _at_end(head) + _beside(head), fan=shape.origin))]
    tail = Line(edges[0].start, edges[0].heading(0) + 180)
    if "|" in figure.label:
        ends = zip(figure.label.split("|"), (tail, head), strict=True)
        return [(3, label(text, _at_end(end))) for text, end in ends]
    spots = (head, tail, *_at_end(head)[1:], *_at_end(tail)[1:])
    return [(3, label(figure.label, spots + (_along(longest, 8) if len(edges) > 1 else ())))]


def _at_end(end: Line) -> tuple[Line, ...]:
    return _turned(end.origin, end.angle, (0, 50, -50, 90, -90))


def _beside(end: Line) -> tuple[Line, ...]:
    """Just short of a ray's end, for when a part stands beyond it."""
    return _turned(end.at(-2.5), end.angle, (90, -90)) + _turned(end.at(-4.0), end.angle, (90, -90))


def _along(shape: Stroked, count: int) -> tuple[Line, ...]:
    """Spots on both sides of a shape's longest edge, each far from the one before, so that a free one comes soon."""
    edge, spots = max(edges_of(shape), key=lambda edge: edge.length), list[Line]()
    for n in range(count):
        share = (0.56 + 0.382 * n) % 1
        point, heading = edge.at(share), edge.heading(share)
        spots += quick(Line, (point, heading - 90)), quick(Line, (point, heading + 90))
    return tuple(spots)


def _turned(origin: Point, heading: float, turns: tuple[int, ...]) -> tuple[Line, ...]:
    return tuple([quick(Line, (origin, heading + turn)) for turn in turns])
