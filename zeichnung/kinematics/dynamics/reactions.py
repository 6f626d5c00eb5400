"""Which contacts bear, and how the bodies then move.

An impact and a steady push are one problem: the first in velocities and impulses, the second in
accelerations and forces. There are so few contacts that each combination can be tried.
"""

from typing import NamedTuple

from zeichnung.kinematics.dynamics.bodies import Halt

Rates = tuple[float, float, float]  # of wheel, anchor and balance


class Contact(NamedTuple):
    """It demands that y's rate be at most `slope` times x's, plus `bias`."""

    slope: float
    bias: float
    rub_y: float
    rub_x: float
    side: int = 0  # of a prong

    def levers(self, friction: float, way: int) -> tuple[float, float]:
        """The moments against y and on x for a unit reaction, while x turns that way."""
        grip = friction if (self.rub_y * self.slope - self.rub_x) * way > 0 else -friction
        return 1 + grip * self.rub_y, self.slope + grip * self.rub_x

    def overlap(self, rates: Rates) -> float:
        """By how much these rates break its demand."""
        wheel, anchor, balance = rates
        if self.side:
            return -self.side * (anchor + self.slope * balance) - self.bias
        return wheel - self.slope * anchor - self.bias


class Reaction(NamedTuple):
    rates: Rates
    way: int  # the anchor's; 0 if friction or a banking holds it
    tooth: bool  # whether it bears
    prong: int  # the side of the one that bears, or 0


class Chain(NamedTuple):
    """The inertias of wheel, anchor and balance, and the friction between them."""

    wheel: float
    anchor: float
    balance: float
    friction: float

    def react(
        self, free: Rates, tooth: Contact | None, prongs: list[Contact], way: int, swing: int
    ) -> Reaction | None:
        """The rates that follow from the `free` ones, if the anchor turns `way` and the balance `swing`."""
        best, least = None, float("inf")
        for prong in (None, *prongs):
            for bearing in (tooth, None) if tooth else (None,):
                found = self._rates(free, bearing, prong, way, swing)
                if found is None:
                    continue
                rates, pull = found
                fault = max(
                    pull,
                    tooth.overlap(rates) if tooth and not bearing else 0.0,
                    *(other.overlap(rates) for other in prongs if other is not prong),
                )
                if fault < least:
                    best, least = Reaction(rates, way, bool(bearing), prong.side if prong else 0), fault
                    if fault <= 0:
                        return best
        # Rounding may leave every combination a little wrong.
        return best if least <= 1e-6 * max(map(abs, free)) else None

    def held(self, free: Rates, tooth: Contact | None, prongs: list[Contact], anchor: float) -> Reaction:
        """With the anchor's rate given."""
        most = tooth.slope * anchor + tooth.bias if tooth else free[0]
        rates = min(free[0], most), anchor, free[2]
        if any(prong.overlap(rates) > 1e-6 * abs(free[2]) for prong in prongs):
            raise Halt("wedges")
        return Reaction(rates, 0, tooth is not None and most <= free[0], 0)

    def _rates(
        self, free: Rates, tooth: Contact | None, prong: Contact | None, way: int, swing: int
    ) -> tuple[Rates, float] | None:
        """With these contacts closed; and by how much one would have to pull, as a rate."""
        wheel, anchor, balance = free
        inertia, pull = self.anchor, 0.0
        if tooth:
            against, on = tooth.levers(self.friction, way)
            inertia += self.wheel * tooth.slope * on / against if against > 0 else -inertia
            if inertia <= 0:
                return None
            anchor = (self.anchor * anchor + self.wheel * (wheel - tooth.bias) * on / against) / inertia
        if prong:
            side = prong.side
            against, on = prong.levers(self.friction, side * swing)
            yielding = against / inertia + prong.slope * on / self.balance
            if yielding <= 0:
                return None
            excess = prong.overlap((wheel, anchor, balance))
            balance += side * on * excess / yielding / self.balance
            anchor, pull = -prong.slope * balance - side * prong.bias, -excess
        if tooth:
            wheel = tooth.slope * anchor + tooth.bias
            pull = max(pull, wheel - free[0])
        return (wheel, anchor, balance), pull
