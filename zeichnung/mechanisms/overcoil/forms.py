"""The forms of curve: which radii follow each other, what is unknown, and where the search starts."""

from collections.abc import Callable, Iterable, Sequence
from math import pi, radians
from typing import NamedTuple

from zeichnung.geometry import Chain, stray_crossing
from zeichnung.mechanisms.overcoil.conditions import Bend, Bends, Junction, chain_of, solved

# Bends that wind further than this before the end arc lie inside each other, and no template takes them.
MOST_WINDING = radians(345)
LEAST_SWEEP = radians(0.001)


class Solution(NamedTuple):
    """A curve that meets the conditions, on a spring of radius 1."""

    form: str
    bends: Bends
    chain: Chain

    @property
    def work(self) -> float:
        """The work of bending it from the coil: the square of the change of curvature, along the blade."""
        return sum(
            (1 / radius - 1) ** 2 * radius * sweep + straight for radius, sweep, straight in self.bends
        )


def five_arc(junction: Junction, e: float, w5: float) -> list[Solution]:
    def shape(w1: float, w2: float, w3: float, w4: float) -> Bends:
        return Bend(e, w1), Bend(1, w2), Bend(e, w3), Bend(1, w4), Bend(e, w5)

    starts = _angles((23, 105, 85, 40), (55, 60, 170 - w5 * 180 / pi, 5))
    if w5 > pi / 2:  # here the family folds over, and one end arc has up to three curves
        starts += _angles((8, 60, 60, 52), (35, 40, 35, 30), (5, 170, 62, 60), (40, 120, 110, 45))
    return _found("five-arc", shape, starts, junction)


def two_thirds(junction: Junction) -> list[Solution]:
    """NP = NL = LP makes the second arc 60°."""

    def shape(w1: float, w3: float, w4: float, w5: float) -> Bends:
        return Bend(2 / 3, w1), Bend(1, pi / 3), Bend(2 / 3, w3), Bend(1, w4), Bend(2 / 3, w5)

    return _found("two-thirds", shape, _angles((52, 60, 8, 55), (8, 60, 52, 107)), junction)


def four_arc(junction: Junction, e: float, b: float) -> list[Solution]:
    def shape(w1: float, w2: float, w3: float, w4: float) -> Bends:
        return Bend(b, w1), Bend(1, w2), Bend(b, w3), Bend(e, w4)

    starts = _angles((40, 100, 40, 30), (52, 70, 20, 85), (58, 65, 90, 20))
    if b > e:
        starts += _angles((40, 50, 150, 30), (70, 40, 70, 70), (23, 100, 190, 80))
    return _found("four-arc", shape, starts, junction)


def four_arc_ending(junction: Junction, e: float, w4: float) -> list[Solution]:
    """The end arc is given and the bend radius follows, smaller than the end radius as Strasser has it."""

    def shape(w1: float, w2: float, w3: float, b: float) -> Bends:
        return Bend(b, w1), Bend(1, w2), Bend(b, w3), Bend(e, w4)

    starts = [[*_angles((58, 63, 114))[0], e - 0.02], [*_angles((38, 100, 35))[0], 0.45]]
    starts[0][2] -= w4
    return [found for found in _found("four-arc", shape, starts, junction) if found.bends[0].radius < e]


def two_arc(junction: Junction) -> list[Solution]:
    def shape(b: float, w1: float, e: float, w2: float) -> Bends:
        return Bend(b, w1), Bend(e, w2)

    return _found("two-arc", shape, [(0.83, pi, 0.66, radians(83))], junction)


def one_arc(junction: Junction) -> list[Solution]:
    return _found("one-arc", lambda b, w: (Bend(b, w),), [(0.83, radians(242))], junction)


def quarter_circles(junction: Junction) -> list[Solution]:
    def shape(b: float, straight: float) -> Bends:
        return Bend(b, pi / 2, straight), Bend(b, pi / 2)

    return _found("quarter-circles", shape, [(0.5, 1.0)], junction)


# The forms in which nothing is left to choose.
FIXED = {"two-thirds": two_thirds, "two-arc": two_arc, "one-arc": one_arc, "quarter-circles": quarter_circles}


def _angles(*starts: Sequence[float]) -> list[list[float]]:
    return [[radians(angle) for angle in start] for start in starts]


def _found(
    form: str, shape: Callable[..., Bends], starts: Iterable[Sequence[float]], junction: Junction
) -> list[Solution]:
    found = filter(None, (solved(shape, start, junction) for start in starts))
    solutions = distinct(
        Solution(form, bends, chain_of(bends, junction)) for bends in found if _bendable(bends)
    )
    return [solution for solution in solutions if stray_crossing([solution.chain]) is None]


def _bendable(bends: Bends) -> bool:
    forward = all(r > 1e-6 and LEAST_SWEEP < sweep < 2 * pi and straight >= 0 for r, sweep, straight in bends)
    return forward and sum(bend.sweep for bend in bends[:-1]) < MOST_WINDING


def distinct(solutions: Iterable[Solution]) -> list[Solution]:
    """Each curve once, the gentlest to bend first."""
    kept: list[Solution] = []
    for solution in sorted(solutions, key=lambda solution: solution.work):
        if not any(_alike(solution.bends, other.bends) for other in kept):
            kept.append(solution)
    return kept


def _alike(first: Bends, second: Bends) -> bool:
    return len(first) == len(second) and all(
        abs(a.radius - b.radius) + abs(a.sweep - b.sweep) < 1e-5 for a, b in zip(first, second, strict=True)
    )
