"""One beat: a tooth lands on a pallet, rests, is unlocked, gives impulse and lets off.

The anchor's angle is anticlockwise and the wheel's forward, both from where they are drawn.
"""

from cmath import phase, rect
from collections.abc import Iterator
from functools import cached_property
from math import acos, asin, remainder, tau
from typing import NamedTuple

from zeichnung.geometry.search import spaced
from zeichnung.kinematics.contact import Profile, Touch, cross, touches
from zeichnung.kinematics.escapement import Escapement

ANGLE_EPSILON = 1e-9  # keeps a pose on one side of a corner


class Pose(NamedTuple):
    """A tooth against the anchor. `point` is taken from the wheel's centre; `normal` leaves the tooth."""

    anchor: float
    wheel: float
    point: complex
    normal: complex
    on_tooth: str
    on_anchor: str


class BlockedInterval(NamedTuple):
    """A tooth that comes round meets something at `first`, and would be clear of it again at `last`."""

    first: Pose
    last: Pose


def blocked_interval(e: Escapement, profile: Profile, number: int, anchor: float) -> BlockedInterval | None:
    """Solved for the tooth's whole passage at once, so that no contact can be stepped over."""
    tooth = e.tooth(number)
    top = phase(tooth.tip / (e.B - e.C))
    poses = [
        Pose(anchor, number * e.pitch + top - remainder(t.angle + top, tau), *t[1:])
        for t in touches(tooth.profile, profile, e.B - e.C, anchor)
    ]
    if not poses:
        return None
    return BlockedInterval(min(poses, key=lambda pose: pose.wheel), max(poses, key=lambda pose: pose.wheel))


def letoff(e: Escapement, side: int, number: int) -> float | None:
    """The anchor's angle when the last of this pallet leaves the circle of the tooth's highest point."""
    found = touches(e.pallets[side].profile, Profile.ring(e.tooth(number).profile.reach), e.C - e.B)
    return min((t.angle for t in found if side * t.closes > 0), key=lambda angle: side * angle, default=None)


class Unreachable(Exception):
    """A pallet that no turn of the anchor brings into the wheel, or out of it."""

    def __init__(self, side: int) -> None:
        super().__init__(side)
        self.side = side


class Beat:
    def __init__(self, e: Escapement, side: int, number: int) -> None:
        self.e, self.side, self.number = e, side, number
        self.pallet, self.tooth = e.pallets[side], e.tooth(number)
        drop, release = letoff(e, -side, e.preceding(side, number)), letoff(e, side, number)
        to_wheel, corner = e.C - e.B, self.pallet.corner
        a, b = abs(to_wheel), abs(corner)
        cosine = (a * a + b * b - abs(self.tooth.tip) ** 2) / (2 * a * b)
        if drop is None or release is None or abs(cosine) >= 1:
            raise Unreachable(-side if drop is None else side)
        self.drop_at, self.letoff_at = drop, release
        self.unlock_at = phase(to_wheel / corner) - side * acos(cosine)  # the corner is on the tip's circle

    def pose(self, anchor: float) -> Pose | None:
        span = blocked_interval(self.e, self.pallet.profile, self.number, anchor)
        return span and span.first

    @property
    def lock(self) -> float:
        return self.side * (self.drop_at - self.unlock_at)

    @property
    def lift(self) -> float:
        return self.side * (self.unlock_at - self.letoff_at)

    @cached_property
    def landing(self) -> Pose | None:
        return self.pose(self.drop_at)

    @cached_property
    def leaving(self) -> BlockedInterval | None:
        """The tooth comes free at `first`, and its land has passed the pallet at `last`."""
        return blocked_interval(
            self.e, self.pallet.profile, self.number, self.letoff_at + self.side * ANGLE_EPSILON
        )

    @property
    def lock_depth(self) -> float | None:
        """From the tip to the locking corner; without lock, the way that the corner falls short."""
        if self.lock < 0:
            return self.lock * abs(self.pallet.corner)
        if self.landing is None:
            return None
        e = self.e
        tip = e.C + self.tooth.tip * rect(1, self.number * e.pitch - self.landing.wheel)
        return abs(tip - e.B - self.pallet.corner * rect(1, self.drop_at))

    @cached_property
    def drop(self) -> float | None:
        """The wheel's free turn after this tooth's heel has passed the pallet."""
        e, side = self.e, self.side
        span = blocked_interval(e, e.pallets[-side].profile, e.following(side, self.number), self.letoff_at)
        if span is None or self.leaving is None:
            return None
        # A land that run-out has tilted away from the pallet is still in its way.
        last = self.leaving.last
        heel = self.tooth.heel * rect(1, self.number * e.pitch - last.wheel)
        return span.first.wheel - last.wheel - max(phase(heel / last.point), 0.0)

    @cached_property
    def banking(self) -> Touch | None:
        e, side, middle = self.e, self.side, (self.drop_at + self.letoff_at) / 2
        found = (touch for pin in e.bankings for touch in touches(e.shank, pin, -e.B))
        ahead = (touch for touch in found if side * touch.closes > 0 and side * (touch.angle - middle) > 0)
        return min(ahead, key=lambda touch: side * touch.angle, default=None)

    @property
    def banking_at(self) -> float | None:
        return self.banking.angle if self.banking else None

    @property
    def run(self) -> float | None:
        return None if self.banking_at is None else self.side * (self.banking_at - self.drop_at)

    @property
    def deepest(self) -> float:
        return self.drop_at + self.side * max(self.e.overswing if self.run is None else self.run, 0.0)

    def locked(self, anchor: float) -> float:
        """That angle, or the last at which the tooth is still on the locking face."""
        return self.side * max(self.side * anchor, self.side * self.unlock_at + ANGLE_EPSILON)

    def draw(self, anchor: float) -> float | None:
        """The angle by which the tooth's push passes the arbor, on the side that pulls the pallet in."""
        pose = self.pose(self.locked(anchor))
        if pose is None:
            return None
        arm = pose.point + self.e.C - self.e.B
        return asin(max(-1.0, min(self.side * cross(arm, pose.normal) / abs(arm), 1.0)))

    @property
    def recoil(self) -> float | None:
        """How far the wheel is turned back between the deepest lock and the locking corner."""
        poses = map(self.pose, spaced(self.locked(self.deepest), self.locked(self.unlock_at), 4))
        wheel = [pose.wheel for pose in poses if pose]
        return max(wheel) - min(wheel) if wheel else None

    @cached_property
    def running(self) -> list[Pose]:
        """From the drop to the banking, or to the end of the overswing."""
        return self._path(self.drop_at, self.deepest, 2) if self.lock > 0 else []

    @cached_property
    def unlocking(self) -> list[Pose]:
        return self._path(self.locked(self.deepest), self.locked(self.unlock_at), 4)

    @cached_property
    def impulse(self) -> list[Pose]:
        side = self.side
        return (
            self._path(self.unlock_at - side * ANGLE_EPSILON, self.letoff_at + side * ANGLE_EPSILON, 6)
            if self.lift > 0
            else []
        )

    def _path(self, first: float, last: float, steps: int) -> list[Pose]:
        """An odd number of poses: each second one lies midway in a step that is nearly straight."""
        ends = [pose for pose in map(self.pose, spaced(first, last, steps)) if pose]
        path = ends[:1]
        for pose in ends[1:]:
            path += self._steps(path[-1], pose)
        return path

    def _steps(self, a: Pose, b: Pose) -> Iterator[Pose]:
        middle = self.pose((a.anchor + b.anchor) / 2) or a
        bend = abs(2 * middle.wheel - a.wheel - b.wheel)
        changes = len({(pose.on_tooth, pose.on_anchor) for pose in (a, middle, b)}) > 1
        kinked = changes and abs(b.wheel - a.wheel) > 1e-4 * self.e.pitch
        if (
            abs(b.anchor - a.anchor) > ANGLE_EPSILON
            and middle is not a
            and (bend > 1e-4 * self.e.pitch or kinked)
        ):
            yield from self._steps(a, middle)
            yield from self._steps(middle, b)
        else:
            yield from (middle, b)
