"""Letter the figures: each letter beside its figure, or at the end of a leader where that is crowded."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from math import inf
from typing import NamedTuple

from zeichnung.geometry import Box, Line, Point, Segment, Vector, signed
from zeichnung.sheets.font import ASCENT, DESCENT, width
from zeichnung.sheets.model import INK, LEADER, Mark, Stroke, Text
from zeichnung.sheets.space import MARGIN, Space

SIZE = 3.3
GAP = 0.7  # from a figure to the letter beside it
INK_COST = 4.0  # millimetres of leader that are better than one cell of line through a letter


class Label(NamedTuple):
    text: str
    spots: tuple[Line, ...]  # where it may attach and which way it then stands off, the best first
    colour: str = INK
    size: float = SIZE
    bold: bool = False
    step: str = ""
    fan: Point | None = None  # the origin of its ray: neighbouring rays are lettered in order

    @property
    def half(self) -> Vector:
        across = width(self.text, self.size, self.bold)
        return Vector(across / 2 + MARGIN, (ASCENT + DESCENT) * self.size / 2 + MARGIN)


def letter(space: Space, labels: Sequence[Label]) -> list[Mark]:
    """Place the labels in order, and enter them in `space`."""
    marks: list[Mark] = []
    for bundle in _bundles(labels):
        fanned = _fan(space, bundle) if len(bundle) > 1 else None
        if fanned is not None:
            space.add(fanned)
            marks += fanned
            continue
        for label in bundle:
            placed = _single(space, label)
            space.add(placed)
            marks += placed
    return marks


def _bundles(labels: Sequence[Label]) -> list[list[Label]]:
    """Rays whose ends lie too close for their letters go together, anticlockwise."""
    bundles: list[list[Label]] = []
    for label in labels:
        end = label.spots[0].origin
        near = [
            bundle
            for bundle in bundles
            if label.fan is not None
            and bundle[0].fan == label.fan
            and any(
                end.distance(other.spots[0].origin) < label.half.x + other.half.x + 2.2 for other in bundle
            )
        ]
        if not near:
            bundles.append([label])
            continue
        near[0] += [label, *(other for bundle in near[1:] for other in bundle)]
        near[0].sort(key=lambda other: signed(other.spots[0].angle - label.spots[0].angle))
        bundles = [bundle for bundle in bundles if all(bundle is not merged for merged in near[1:])]
    return bundles


def _box(centre: Point, half: Vector) -> Box:
    return Box(centre.x - half.x, centre.y - half.y, centre.x + half.x, centre.y + half.y)


def _depth(half: Vector, way: Vector) -> float:
    """From a box's centre to its furthest corner, measured along `way`."""
    return half.x * abs(way.x) + half.y * abs(way.y)


def _marks(label: Label, box: Box, leader_from: Point | None) -> list[Mark]:
    at = Point(box.centre.x, box.bottom + MARGIN + DESCENT * label.size)
    text = Text(label.text, at, label.size, "middle", bold=label.bold, colour=label.colour, step=label.step)
    if leader_from is None:
        return [text]
    return [Stroke(Segment(leader_from, _landing(box, leader_from)), LEADER, label.step), text]


def _landing(box: Box, start: Point) -> Point:
    """Where a leader that aims at the box's centre stops."""
    run = start - box.centre
    share = min((box.width / 2 + 0.1) / (abs(run.x) or 1e-9), (box.height / 2 + 0.1) / (abs(run.y) or 1e-9))
    return box.centre + run * min(share, 1.0)


def _tries(label: Label) -> Iterator[tuple[float, float, Point, float]]:
    """Least cost, distance, point and direction of each place to try, the cheapest distance first."""
    spots = label.spots
    for n, spot in enumerate(spots):
        yield n / len(spots), GAP, spot.origin, spot.angle
    few = spots[:: max(len(spots) // 12, 1)]
    turns: Sequence[int] = (0, 30, -30, 60, -60) if len(few) < 5 else (0, 40, -40)
    if len({spot.origin for spot in spots}) == 1 and len(spots) > 4:
        few, turns = spots[:1], tuple(range(0, 360, 15))
    for distance in (3.0, 5.0, 7.5, 10.5, 14.0, 18.0, 23.0, 29.0):
        for turn in turns:
            for spot in few:
                yield distance + 2, distance, spot.origin, spot.angle + turn
    for distance in range(35, 200, 6):
        for turn in range(0, 360, 12):
            yield distance + 2, distance, spots[0].origin, turn


def _single(space: Space, label: Label) -> list[Mark]:
    half, best = label.half, inf
    found: tuple[Box, Point | None] | None = None
    for cost, distance, start, angle in _tries(label):
        if cost >= best:
            break
        way = Vector.polar(1, angle)
        box = _box(start + way * (distance + _depth(half, way)), half)
        cost += INK_COST * space.cost(box)
        if cost < best and distance > GAP:
            # A leader that must cross another letter is still better than no letter.
            cost += min(0.6 * space.line_cost(start + way * 0.8, _landing(box, start) + way * -0.8), 150)
        elif cost < best:
            cost += 0.12 * min(space.cost(box.grown(0.9)), 20)
        if cost < best:
            best, found = cost, (box, start if distance > GAP else None)
    return _marks(label, *found) if found else []


def _fan(space: Space, bundle: list[Label]) -> list[Mark] | None:
    """Letter a bundle of rays in a row across their ends, pushed apart and in their order."""
    ends = [label.spots[0].origin for label in bundle]
    first, last = bundle[0].spots[0].angle, bundle[-1].spots[0].angle
    heading = first + signed(last - first) / 2
    halves = [label.half for label in bundle]
    best, found = inf, None
    for cost, turn, distance in _FAN_TRIES:
        if cost >= best:
            break
        axis = Line(ends[0].between(ends[-1]), heading + turn)
        way = axis.direction
        out = distance + max(
            _depth(half, way) + axis.along(end) for half, end in zip(halves, ends, strict=True)
        )
        sides = _spread([axis.side(end) for end in ends], halves, way.left)
        boxes = [_box(axis.at(out, side), half) for side, half in zip(sides, halves, strict=True)]
        for box in boxes:
            cost += INK_COST * space.cost(box) / len(boxes)
        for box, end in zip(boxes, ends, strict=True):
            if cost < best:
                cost += 0.5 * space.line_cost(end + way * 0.8, _landing(box, end)) / len(boxes)
        if cost < best:
            best, found = cost, boxes
    if found is None:
        return None
    return [
        mark for label, box, end in zip(bundle, found, ends, strict=True) for mark in _marks(label, box, end)
    ]


_FAN_TRIES = sorted(
    (distance * (1 + abs(turn) / 60) + abs(turn) / 10, turn, distance)
    for distance in (3.0, 5.0, 8.0, 12.0, 16.0, 20.0, 25.0, 30.0, 36.0, 44.0)
    for turn in (0, 12, -12, 25, -25, 40, -40, 55, -55)
)


def _spread(wanted: list[float], halves: list[Vector], row: Vector) -> list[float]:
    """Places along a row, as near to those wanted as the boxes allow."""
    offsets = [0.0]
    for a, b in pairwise(halves):
        apart = min((a.x + b.x + 0.7) / (abs(row.x) or 1e-9), (a.y + b.y + 0.1) / (abs(row.y) or 1e-9))
        offsets.append(offsets[-1] + apart)
    # Neighbours that would overlap move as one block, to the mean of their wishes.
    blocks: list[list[float]] = []
    for place, offset in zip(wanted, offsets, strict=True):
        blocks.append([place - offset])
        while len(blocks) > 1 and _mean(blocks[-2]) > _mean(blocks[-1]):
            blocks[-2:] = [blocks[-2] + blocks[-1]]
    starts = [_mean(block) for block in blocks for _ in block]
    return [start + offset for start, offset in zip(starts, offsets, strict=True)]


def _mean(values: list[float]) -> float:
    return sum(values) / len(values)
