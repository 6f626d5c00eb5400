"""Fit lines and arcs to runs of facets, and circles to points."""

from cmath import phase
from collections.abc import Sequence
from itertools import groupby, pairwise
from math import degrees, tau
from operator import truediv

from zeichnung.geometry.curves import Circle
from zeichnung.geometry.edges import Arc, Edge, Segment
from zeichnung.geometry.joining import between
from zeichnung.geometry.outline import Outline
from zeichnung.geometry.point import Point, wrap_angle

CORNER = 50.0  # degrees; an outline that turns by more at one vertex has a corner there, however small


def fitted(outline: Outline, noise: float, sag: float) -> Outline:
    """The outline with lines and arcs in place of facets. Its own arcs and its corners stay.

    Every vertex stays within `noise` of it, and every facet within `sag`.
    """
    edges = _without_specks(outline.edges, noise)
    if len(edges) < 3:
        return outline

    def sharpness(n: int) -> float:
        before, after = edges[n - 1], edges[n]
        turn = abs(wrap_angle(after.heading(0) - before.heading(1)))
        return turn + 360 * (isinstance(before, Arc) or isinstance(after, Arc))

    first = max(range(len(edges)), key=sharpness)
    fits: list[Edge] = []
    for straight, group in groupby(edges[first:] + edges[:first], lambda edge: isinstance(edge, Segment)):
        run = list(group)
        fits += (
            _fits([complex(*run[0].start), *(complex(*e.end) for e in run)], noise, sag) if straight else run
        )
    return Outline(tuple(fits))


def _without_specks(edges: Sequence[Edge], noise: float) -> list[Edge]:
    """An edge that is no longer than the rounding of its ends points anywhere, and would make false corners."""
    longest = max(range(len(edges)), key=lambda n: edges[n].length)
    kept, start = list[Edge](), edges[longest].start
    for edge in (*edges[longest:], *edges[:longest]):
        if start.distance(edge.end) > noise or edge.length > 4 * noise:
            kept.append(edge if start.distance(edge.start) < 1e-6 * noise else between(edge, start, edge.end))
            start = edge.end
    if len(kept) > 1 and start.distance(kept[0].start) > 1e-6 * noise:
        kept[-1] = between(kept[-1], kept[-1].start, kept[0].start)
    return kept


def _fits(points: list[complex], noise: float, sag: float) -> list[Edge]:
    turns = [
        0.0,
        *(
            abs(degrees(phase((c - b) / (b - a))))
            for a, b, c in zip(points, points[1:], points[2:], strict=False)
        ),
    ]
    corners = [0, *(n for n, turn in enumerate(turns) if turn > CORNER), len(points) - 1]
    edges: list[Edge] = []
    for start, last in pairwise(corners):
        found = []
        while start < last:
            end = _reach(points, start, last, noise, sag)
            found.append((start, end))
            start = end
        edges += _settled(points, found, noise, sag)
    return edges


def _reach(points: list[complex], start: int, last: int, noise: float, sag: float) -> int:
    """The farthest vertex that one edge gets to. Two facets are never an arc, so they are stepped over."""
    good, step, bad = start + 1, 3, last + 1
    while good + 1 < bad:
        trial = min(start + step, last) if bad > last else (good + bad) // 2
        if _edge(points[start : trial + 1], noise, sag):
            good, step = trial, 2 * step
        else:
            bad = trial
    return good


def _settled(points: list[complex], spans: list[tuple[int, int]], noise: float, sag: float) -> list[Edge]:
    """Each edge has run on a little into the next. Move each joint back to where the two fit best."""
    joints = [spans[0][0], *(end for _, end in spans)] if spans else []
    for n in range(1, len(joints) - 1):
        first, joint, last = joints[n - 1 : n + 2]

        def misfit(at: int, first: int = first, last: int = last) -> float:
            pair = (_edge(run, noise, sag) for run in (points[first : at + 1], points[at : last + 1]))
            return sum(fit[1] if fit else 3 * noise for fit in pair)

        least = misfit(joint)
        while joint - 1 > first and least > 0.01 * noise and (trial := misfit(joint - 1)) < least:
            joint, least = joint - 1, trial
        joints[n] = joint
    edges: list[Edge] = []
    for first, last in pairwise(joints):
        run = points[first : last + 1]
        fit = _edge(run, noise, sag)
        edges += [fit[0]] if fit else [Segment(_point(a), _point(b)) for a, b in pairwise(run)]
    return edges


def _point(z: complex) -> Point:
    return Point(z.real, z.imag)


def _edge(run: list[complex], noise: float, sag: float) -> tuple[Edge, float] | None:
    """One line or arc from the first point to the last, and how far the others stray from it."""
    first, last = run[0], run[-1]
    if abs(chord := last - first) <= noise and len(run) > 2:
        return None
    way = chord.conjugate() / abs(chord)
    off = [abs(((point - first) * way).imag) for point in run]
    flat = max(off)
    line = (Segment(_point(first), _point(last)), flat) if flat <= noise else None
    if len(run) < 4 or flat <= 0.05 * noise:
        return line
    centre = circumcentre(first, run[off.index(flat)], last)
    radius = abs(first - centre)
    spokes = [point - centre for point in run]
    radii = list(map(abs, spokes))
    strays = max(max(radii) - radius, radius - min(radii))
    # A shallow arc is told from a noisy line by fitting far better.
    if strays > (0.1 * flat if line else noise):
        return line
    steps = list(map(phase, map(truediv, spokes[1:], spokes)))
    sweep, widest = sum(steps), max(map(abs, steps))
    if (
        radius * widest**2 / 8 > sag
        or abs(sweep) > 0.9 * tau
        or min(min(steps) * sweep, max(steps) * sweep) <= 0
    ):
        return line
    # One long facet among short ones is a flat that was meant.
    if len(steps) > 2 and widest > 4 * sorted(map(abs, steps))[-2] and radius * widest**2 / 8 > noise:
        return line
    return Arc(_point(centre), radius, degrees(phase(first - centre)), degrees(sweep)), strays


def circumcentre(a: complex, b: complex, c: complex) -> complex:
    u, v = a - b, c - b
    return b + 1j * (u * abs(v) ** 2 - v * abs(u) ** 2) / (2 * (u.conjugate() * v).imag)


def circle_through(points: Sequence[Point], share: float = 0.004) -> Circle | None:
    """The circle on which most of the points lie, to that share of its radius. The rest may be a flat or a keyway."""
    import numpy as np

    if len(points) < 3:
        return None
    every = np.array([complex(*point) for point in points])
    middle = every.mean()
    every -= middle
    # Of the circles through three of them, the one that takes in most; then least squares on those.
    best, count = np.zeros(len(every), bool), len(every)
    for step in {max(count // 3, 1), max(count // 6, 1)}:
        for n in range(0, count, max(count // 12, 1)):
            a, b, c = (complex(every[(n + k * step) % count]) for k in range(3))
            if abs(((a - b).conjugate() * (c - b)).imag) > 1e-3 * abs(a - b) * abs(c - b):
                centre = circumcentre(a, b, c)
                on = abs(abs(every - centre) - abs(a - centre)) <= share * min(
                    abs(a - centre), 2 * abs(every).max()
                )
                best = on if on.sum() > best.sum() else best
        if best.all():
            break
    if best.sum() < min(count, max(5, 0.55 * count)):
        return None
    z = every[best]
    (x, y, k), *_ = np.linalg.lstsq(np.c_[2 * z.real, 2 * z.imag, np.ones(len(z))], abs(z) ** 2, rcond=None)
    return Circle(Point(float(x + middle.real), float(y + middle.imag)), float((k + x * x + y * y) ** 0.5))
