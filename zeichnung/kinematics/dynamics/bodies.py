"""The masses and forces, and the ways in which a run can end."""

from math import cos, pi, sin, sqrt
from typing import Literal, NamedTuple


class Bodies(NamedTuple):
    """Inertias in kg·m². A pendulum's includes that of its anchor."""

    wheel: float
    lever: float
    oscillator: float
    stiffness: float  # N·m for each radian; of a pendulum, weight times length
    quality: float
    restitution: float = 0.0
    pendulum: bool = False

    @property
    def frequency(self) -> float:
        """Radians a second, for a small swing without losses."""
        return sqrt(self.stiffness / self.oscillator)

    def energy(self, amplitude: float) -> float:
        return self.stiffness * (2 * sin(amplitude / 2) if self.pendulum else amplitude) ** 2 / 2

    def free_period(self, amplitude: float) -> float:
        """Without an escapement. A pendulum's follows from the arithmetic-geometric mean."""
        a, b = 1.0, cos(amplitude / 2) if self.pendulum else 1.0
        for _ in range(5):
            a, b = (a + b) / 2, sqrt(a * b)
        return 2 * pi / (self.frequency * a * sqrt(1 - 1 / (4 * self.quality**2)))


# stops: it swings too little to escape. knocks: too much. strikes: a pallet or a horn comes down on what
# should have been out of its way. wedges: friction locks a contact. unsettled: no steady swing was found.
Ending = Literal["stops", "knocks", "strikes", "wedges", "unsettled"]


class Halt(Exception):
    def __init__(self, ending: Ending) -> None:
        super().__init__(ending)
        self.ending: Ending = ending
