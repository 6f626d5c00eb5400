"""Phillips's conditions as equations.

Everything here is for a spring of radius 1, with the junction at 1 on the real axis and the curve
leaving anticlockwise. Angles are radians. An inner curve is the mirror image of such a curve on a
spiral that shrinks.
"""

from cmath import rect
from collections.abc import Callable, Sequence
from math import atan, degrees, tau
from typing import NamedTuple

import numpy as np

from zeichnung.geometry import Arc, Chain, Edge, Point, Segment

EXACT = 1e-13


class Bend(NamedTuple):
    """An arc, and the straight that follows it."""

    radius: float
    sweep: float
    straight: float = 0.0


Bends = tuple[Bend, ...]


class Junction(NamedTuple):
    growth: float  # Grossmann's a: the spiral's gain in radius for each radian toward the curve
    lean: float  # of the first arc's radius against the spring's

    @staticmethod
    def of(pitch: float, *, tangent: bool) -> "Junction":
        """`pitch` is negative for an inner curve."""
        return Junction(pitch / tau, -atan(pitch / tau) if tangent else 0.0)

    @property
    def moment(self) -> complex:
        """What ∫x ds + i ∫y ds must come to: Strasser's equations III and IV with Grossmann's terms."""
        return complex(-2 * self.growth, 1 - 1.5 * self.growth**2)


def traced(bends: Bends, junction: Junction) -> tuple[complex, complex]:
    """The curve's moment, and the centre of its last arc."""
    angle, here, centre, moment = junction.lean, 1 + 0j, 0j, 0j
    outward = rect(1, angle)
    for radius, sweep, straight in bends:
        centre, angle = here - radius * outward, angle + sweep
        before, outward = outward, rect(1, angle)
        moment += radius * (centre * sweep - 1j * radius * (outward - before))
        here = centre + radius * outward
        if straight:
            moment += straight * (here + 0.5j * straight * outward)
            here += 1j * straight * outward
    return moment, centre


def chain_of(bends: Bends, junction: Junction) -> Chain:
    edges: list[Edge] = []
    here, angle = Point(1.0, 0.0), degrees(junction.lean)
    for radius, sweep, straight in bends:
        edges.append(Arc(here.polar(-radius, angle), radius, angle, degrees(sweep)))
        angle += degrees(sweep)
        if straight:
            edges.append(Segment(edges[-1].end, edges[-1].end.polar(straight, angle + 90)))
        here = edges[-1].end
    return Chain(tuple(edges))


def solved(shape: Callable[..., Bends], start: Sequence[float], junction: Junction) -> Bends | None:
    """Newton's method from `start`. Two unknowns meet the moments; two more put the last centre on O."""
    wanted, count = junction.moment, len(start)

    def misses(unknowns: list[float]) -> list[float]:
        moment, centre = traced(shape(*unknowns), junction)
        return [moment.real - wanted.real, moment.imag - wanted.imag, centre.real, centre.imag][:count]

    unknowns, nudge = list(start), 1e-8
    for _ in range(24):
        here = misses(unknowns)
        if max(map(abs, here)) < EXACT:
            return shape(*unknowns)
        nudged = [misses([*unknowns[:n], unknowns[n] + nudge, *unknowns[n + 1 :]]) for n in range(count)]
        try:
            step = np.linalg.solve((np.array(nudged) - here).T / nudge, here).tolist()
        except np.linalg.LinAlgError:
            return None
        # Long steps would leap to another branch of solutions.
        damping = min(1.0, 0.5 / max(map(abs, step)))
        unknowns = [value - damping * change for value, change in zip(unknowns, step, strict=True)]
        if min(unknowns) < -0.4:
            return None
    return None
