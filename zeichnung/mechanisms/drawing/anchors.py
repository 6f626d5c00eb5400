"""Find what could be an anchor for a wheel: something that reaches into its teeth at two places."""

from cmath import phase
from collections.abc import Callable, Iterator, Sequence
from itertools import combinations
from math import cos, radians, tau
from typing import Any, NamedTuple

from zeichnung.geometry import Arc, Box, Circle, Point
from zeichnung.geometry.fitting import fitted
from zeichnung.language import Words
from zeichnung.mechanisms.drawing.shapes import Mark, Shape, Shapes, together
from zeichnung.mechanisms.drawing.wheels import Wheel

SHORT_OF_THE_TEETH = 0.3  # pitches; pallets that stand farther off, on average, are not assembled
FARTHEST = 6.0  # wheel radii, from the wheel's pivot to the anchor's
OF_THE_ARCS = Words("centre of its arcs", "Mitte seiner Bögen")


class Anchor(NamedTuple):
    """One shape, or a pair of separate pallets with or without a body to hold them."""

    body: Shape | None
    pallets: tuple[Shape, ...]
    tips: tuple[complex, complex]  # the deepest point of each pallet
    wheel: Wheel  # where it stands for this anchor, which for parts laid apart is not where it is drawn
    ring: Shape | None = None  # the opening in which the wheel stands, if the anchor goes right round it

    @property
    def shapes(self) -> tuple[Shape, ...]:
        return (*([self.body] if self.body else []), *self.pallets)

    @property
    def depth(self) -> float:
        """Of the pallets in the tip circle, on average, in pitches."""
        centre = complex(*self.wheel.centre)
        return sum(self.wheel.radius - abs(tip - centre) for tip in self.tips) / 2 / self.wheel.pitch


def anchors_at(wheel: Wheel, among: Sequence[Shape], shapes: Shapes) -> list[Anchor]:
    """Those that stand in mesh with the wheel."""
    zone = Circle(wheel.centre, wheel.radius + wheel.pitch).box
    near = [s for s in among if s is not wheel.shape and s.outline.box.meets(zone)]
    dips = {shape: _dips(shape, wheel) for shape in near}
    found = []
    for shape in near:
        if tips := _pair(dips[shape], wheel):
            if not (shape.holds(wheel.centre) and shape.area > 2 * wheel.radius**2):
                found.append(Anchor(shape, (), tips, wheel))
            elif around := [
                other for other in among if other.surrounds(shape) and other.size < 2 * shape.size
            ]:
                found.append(Anchor(around[-1], (), tips, wheel, shape))
    small = [
        shape
        for shape in near
        if dips[shape]
        and shape.size < 1.2 * wheel.radius
        and not _pair(dips[shape], wheel)
        and not wheel.shape.surrounds(shape)
    ][:30]
    small = [s for s in small if not any(o.surrounds(s) for o in small)]
    held, bodiless = [], []
    for a, b in combinations(small, 2):
        if not 0.25 < a.area / b.area < 4 or not (tips := _pair([dips[a][0], dips[b][0]], wheel)):
            continue
        pair = Anchor(None, (a, b), tips, wheel)
        holders = [
            shape
            for shape in shapes.meeting(Box.around([a.outline.box, b.outline.box]))
            if shape not in (a, b, wheel.shape)
            and shape in among
            and not (shape.holds(wheel.centre) and shape.area > wheel.radius**2)
            and all(shape.polygon.dwithin(each.polygon, 0.02 * wheel.pitch) for each in (a, b))
        ]
        if not holders:
            bodiless.append(pair)
        elif pair.depth > 0 or not holders[-1].surrounds(a):  # else they are holes for screws
            held.append(pair._replace(body=holders[-1]))
    found = [one for one in found if all(one.body is not pair.body for pair in held)] + held
    # Of several pairs on one body, the deepest are the pallets.
    found = [one for one in found if all(o.body is not one.body or o.depth <= one.depth for o in found)]
    return found or bodiless


def _dips(shape: Shape, wheel: Wheel) -> list[complex]:
    """The deepest point of each stretch of an outline that comes near the teeth; the deepest first.

    A stretch that goes on toward the wheel's centre belongs to a rod in another plane.
    """
    import numpy as np

    radii = abs(shape.points - complex(*wheel.centre))
    start = int(radii.argmax())
    radii, points = np.roll(radii, -start), np.roll(shape.points, -start)
    lows = np.flatnonzero((radii <= np.roll(radii, 1)) & (radii < np.roll(radii, -1)))
    floor = wheel.root - max(0.6 * wheel.pitch, wheel.radius - wheel.root)
    dips: list[complex] = []
    if (
        radii[0] - radii.min() < 0.01 * wheel.pitch or radii[0] < wheel.root
    ):  # a circle about it, or a crossing
        return []
    for n in sorted(lows[radii[lows] < wheel.radius + 0.8 * wheel.pitch].tolist(), key=radii.__getitem__)[
        :200
    ]:
        if radii[n] > max(floor, 0.5 * wheel.root) and all(
            abs(points[n] - dip) > 0.9 * wheel.pitch for dip in dips
        ):
            dips.append(complex(points[n]))
    return dips


def _pair(dips: Sequence[complex], wheel: Wheel) -> tuple[complex, complex] | None:
    """Two pallets. With a third dip, the one between them is a belly; with many, it is another wheel."""
    if not 2 <= len(dips) <= 5:
        return None
    centre = complex(*wheel.centre)

    def off(tips: tuple[complex, complex]) -> float:
        return sum(abs(tip - centre) - wheel.radius for tip in tips) / 2 / wheel.pitch

    def apart(tips: tuple[complex, complex]) -> float:
        return abs(phase((tips[0] - centre) / (tips[1] - centre))) * wheel.teeth / tau

    pairs = [tips for tips in combinations(dips, 2) if off(tips) < SHORT_OF_THE_TEETH and apart(tips) > 1.05]
    return max(pairs, key=lambda tips: apart(tips) - 3 * off(tips), default=None)


def pivots(anchor: Anchor, shapes: Shapes) -> list[list[Mark]]:
    """The marks about which it could swing, by their place."""
    wheel, body = anchor.wheel, anchor.body
    box = body.outline.box if body else Circle(wheel.centre, FARTHEST * wheel.radius).box

    def possible(mark: Mark) -> bool:
        return (
            mark.shape not in (*anchor.shapes, anchor.ring)
            and 1.02 < mark.at.distance(wheel.centre) / wheel.radius < FARTHEST
            and (body is None or body.holds(mark.at))
            and not any(pallet.holds(mark.at) for pallet in anchor.pallets)
        )

    marks = list(filter(possible, shapes.marks(box, 0.6 * wheel.radius)))
    if not any(swings(anchor, mark.at) for mark in marks):  # the arbor may be in a part that is not drawn
        around = shapes.marks(Circle(wheel.centre, 3 * wheel.radius).box, 0.3 * wheel.radius)
        marks += [
            m
            for m in around
            if m.shape not in anchor.shapes and swings(anchor, m.at) and _tangent(anchor, m.at)
        ]
    return together(marks[:400], 2e-3 * wheel.radius)


def swings(anchor: Anchor, pivot: Point, uneven: float = 2.5) -> bool:
    """Whether turning about it takes one pallet out of the wheel as the other goes in."""
    centre, arbor = complex(*anchor.wheel.centre), complex(*pivot)
    if abs(arbor - centre) < 1.02 * anchor.wheel.radius:
        return False
    a, b = (phase((tip - centre) / (arbor - centre)) for tip in anchor.tips)
    return a * b < 0 and 1 / uneven < -a / b < uneven and max(abs(a), abs(b)) < radians(110)


def askew(anchor: Anchor) -> float:
    """By how much one pallet stands deeper than the other."""
    a, b = (abs(tip - complex(*anchor.wheel.centre)) for tip in anchor.tips)
    return abs(a - b)


def _even(anchor: Anchor, pivot: Point) -> bool:
    a, b = (abs(tip - complex(*pivot)) for tip in anchor.tips)
    return abs(a - b) < 0.8 * anchor.wheel.pitch


def _tangent(anchor: Anchor, pivot: Point) -> bool:
    """Whether the pallets move more into the wheel than along its rim."""
    centre, arbor = complex(*anchor.wheel.centre), complex(*pivot)
    return all(abs(cos(phase((tip - centre) / (tip - arbor)))) < 0.6 for tip in anchor.tips)


def arc_centres(anchor: Anchor) -> list[Point]:
    """Of the anchor's arcs: a boss, or locking faces, are struck from the pivot."""
    size = anchor.wheel.radius
    outlines = (fitted(shape.outline, 1e-4 * size, 5e-3 * size) for shape in anchor.shapes)
    return [e.centre for o in outlines for e in o.edges if isinstance(e, Arc) and e.length > 0.03 * size]


def likeliest(anchor: Anchor, groups: list[list[Mark]], runs: Callable[[Mark], bool]) -> list[list[Mark]]:
    """Each test that some pass puts out the others. `runs` tries the escapement on a pivot."""
    every = [group[0] for group in groups]
    groups = [group for group in groups if swings(anchor, group[0].at)]
    blur = 0.004 * anchor.wheel.radius
    centres = arc_centres(anchor) if len(groups) > 1 else []
    tests: tuple[Callable[[list[Mark]], bool], ...] = (
        lambda group: _even(anchor, group[0].at),
        lambda group: sum(centre.distance(group[0].at) < blur for centre in centres) > 2,
        lambda group: _tangent(anchor, group[0].at),
        lambda group: _in_the_middle(group[0], every),
        lambda group: len(groups) <= 8 and runs(group[0]),
        lambda group: any(centre.distance(group[0].at) < blur for centre in centres),
        lambda group: len(group) > 1,
    )
    for test in tests:
        if len(groups) > 1:
            groups = list(filter(test, groups)) or groups
    return groups


def _in_the_middle(mark: Mark, marks: Sequence[Mark]) -> bool:
    """Whether like holes stand evenly round it, as a collet's screws do."""
    others = sorted((other for other in marks if other is not mark), key=lambda o: o.at.distance(mark.at))
    if not others:
        return False
    radius = others[0].at.distance(mark.at)
    ring = [o for o in others if o.at.distance(mark.at) < 1.02 * radius]
    middle = sum(complex(*o.at) for o in ring) / len(ring)
    alike = all(abs(o.radius - ring[0].radius) <= 0.02 * o.radius for o in ring)
    distinct = len(ring) > 2 or abs(mark.radius - ring[0].radius) > 0.02 * mark.radius
    return alike and distinct and abs(middle - complex(*mark.at)) < 0.02 * radius


def unmarked_pivots(anchor: Anchor) -> list[Mark]:
    """Where several of its arcs have their centre."""
    marks = [Mark(centre, 0.0, OF_THE_ARCS) for centre in arc_centres(anchor) if swings(anchor, centre)]
    blur = 0.002 * anchor.wheel.radius
    shared = [m for m in marks if sum(m.at.distance(o.at) < blur for o in marks) > 1] or marks
    return [m for n, m in enumerate(shared) if all(m.at.distance(o.at) >= blur for o in shared[:n])]


def seats(points: Any, pivot: Point, wheel: Wheel) -> Iterator[Point]:
    """For an anchor that lies apart: the places of the wheel's centre at which it touches on both sides at once.

    The wheel is brought up from every direction in turn.
    """
    import numpy as np

    around, radius = points[:: len(points) // 1500 + 1] - complex(*pivot), wheel.radius

    def stops(angles: Any) -> tuple[Any, Any, Any]:
        seen = around[None, :] * np.exp(-1j * angles)[:, None]
        reach = np.where(abs(seen.imag) < radius, seen.real + np.sqrt(abs(radius**2 - seen.imag**2)), 0.0)
        aside = 0.4 * min(wheel.pitch, radius)
        left, right = (np.where(way * seen.imag > aside, reach, 0.0).max(axis=1) for way in (1, -1))
        return left, right, reach.max(axis=1)

    angles = np.linspace(0, tau, 181)
    left, right, _ = stops(angles)
    for n in np.flatnonzero(
        (left[:-1] < right[:-1]) & (left[1:] >= right[1:])
        | (left[:-1] > right[:-1]) & (left[1:] <= right[1:])
    ):
        fine = np.linspace(angles[n], angles[n + 1], 21)
        one, other, every = stops(fine)
        k = int(abs(one - other).argmin())
        if abs(one[k] - other[k]) < 0.1 * wheel.pitch and one[k] > max(
            1.02 * radius, every[k] - 0.1 * wheel.pitch
        ):
            yield pivot.polar(float(one[k]), float(np.degrees(fine[k])))


def anchors_apart(
    wheel: Wheel, among: Sequence[Shape], shapes: Shapes, pivot: Mark | None
) -> list[tuple[Anchor, Mark]]:
    """Shapes that would span some teeth of this wheel, each with a pivot that suits it."""
    import numpy as np

    found = []
    for body in (s for s in among if 1.2 * wheel.pitch < s.size < 60 * wheel.radius and not s.outline.circle):
        if body.polygon.convex_hull.area < 1.02 * body.area and not shapes.inside(body):
            continue
        box = body.outline.box.grown(0.1 * wheel.pitch)
        pieces = [
            s
            for s in shapes.meeting(box)
            if s in among
            and s.area < body.area
            and s.size < 1.2 * wheel.radius
            and body.polygon.dwithin(s.polygon, 0.02 * wheel.pitch)
        ][:60]
        marks = [g[0] for g in together(shapes.marks(box, 0.6 * wheel.radius)[:60], 2e-3 * wheel.radius)]
        marks = [m for m in marks if m.shape is not body and body.holds(m.at)]
        if pivot:
            marks = [pivot] if box.grown(wheel.radius).contains(pivot.at) else []
        points = np.concatenate([each.points for each in (body, *pieces)])
        for mark in marks:
            pins = [each.points for each in pieces if each.size < wheel.pitch and each is not mark.shape]
            tries = [points, *([np.concatenate(pins)] if len(pins) > 1 else [])]
            for seat in (seat for each in tries for seat in seats(each, mark.at, wheel)):
                there = wheel._replace(centre=seat.polar(0.1 * wheel.pitch, seat.bearing(mark.at)))
                fits = (a for a in anchors_at(there, [body, *pieces], shapes) if a.body is body or not a.body)
                found += [(a, mark) for a in fits if a.body and swings(a, mark.at) and _even(a, mark.at)]
    good = [(anchor, mark) for anchor, mark in found if _tangent(anchor, mark.at)]
    return good or (found if pivot else [])
