"""The fork's limits for many escapements at once. They depend on two lengths only."""

from cmath import rect
from math import ceil
from typing import Any

import numpy as np

from zeichnung.analysis.tolerance.deviations import Bounds
from zeichnung.kinematics.contact import as_point, band
from zeichnung.kinematics.escapement import SIDES, Escapement
from zeichnung.kinematics.fork import Fork
from zeichnung.kinematics.fork_clearances import ASTRAY

Array = Any  # numpy's, or a plain number that broadcasts like one
FIELDS = ("horn", "loosest", "passing", "catching", "horn_tip", "play", "crescent")


class ForkTable:
    """The full engine's limits over the balance's distance and the guard pin's length, interpolated."""

    def __init__(self, e: Escapement, fork: Fork, bounds: Bounds) -> None:
        self.fork, self.apart = fork, abs(e.A - e.B)
        distance = sum(
            bounds[f"tolerance_{name}"] for name in ("balance_distance", "anchor_shake", "balance_shake")
        )
        step = 0.015 * fork.halves[1].pin.reach
        self.distances, self.lengths = (_nodes(b, step) for b in (distance, bounds["tolerance_guard_length"]))
        forks = [fork.lengthened(float(length)) for length in self.lengths]
        self.tables = {}
        for side in SIDES:
            rows = (
                [f.limits(side, self.apart + float(d), e.friction) for f in forks] for d in self.distances
            )
            self.tables[side] = np.array(
                [[[getattr(x, name) for name in FIELDS] for x in row] for row in rows]
            )
        self.guards = {side: self._guard_point(side, e.friction) for side in SIDES}

    def _guard_point(self, side: int, friction: float) -> tuple[complex, float] | None:
        """The point of the guard pin that meets the roller, and the roller's radius."""
        half, lever = self.fork.halves[side], self.fork.limits(side, self.apart, friction).guard
        if lever <= -ASTRAY:
            return None
        centre = as_point(1j * self.apart * rect(1, -lever))
        point = min((edge.nearest(centre) for dart in half.guard for edge in dart.edges), key=centre.distance)
        return complex(*point), max(band(edge)[1] for roller in half.rollers for edge in roller.edges)

    def limits(self, side: int, apart: Array, longer: Array) -> dict[str, Array]:
        (i, u), (j, v) = _cell(self.distances, apart - self.apart), _cell(self.lengths, longer)
        table = self.tables[side]
        i1, j1 = np.minimum(i + 1, len(self.distances) - 1), np.minimum(j + 1, len(self.lengths) - 1)
        low, high = (table[row, j] * (1 - v) + table[row, j1] * v for row in (i, i1))
        found = dict(zip(FIELDS, np.moveaxis(low * (1 - u) + high * u, -1, 0), strict=True))
        found["guard"] = np.full_like(found["horn"], -ASTRAY)
        if guard := self.guards[side]:
            # The guard pin on the roller decides most fates, so it is solved and not interpolated.
            point, radius = guard[0] + 1j * longer, guard[1]
            opening = np.arccos((abs(point) ** 2 + apart**2 - radius**2) / (2 * abs(point) * apart))
            found["guard"] = np.nan_to_num(opening - np.angle(point / 1j), nan=-ASTRAY)
        return found


def _nodes(bound: float, step: float) -> Array:
    """At most nine. Under a wide bound they crowd near zero, where fates are still open."""
    count = min(ceil(bound / step), 4)
    even = bound <= count * step * (1 + 1e-9)
    side = np.linspace(0, bound, count + 1)[1:] if even else np.geomspace(step, bound, count)
    return np.concatenate([-side[::-1], [0.0], side])


def _cell(nodes: Array, values: Array) -> tuple[Array, Array]:
    place = np.interp(values, nodes, np.arange(len(nodes)))
    first = place.astype(int)
    return first, (place - first)[..., None]
