"""What must stay clear while a beat runs: the backs of the teeth, the rim and the anchor's arms."""

from cmath import rect
from math import floor, inf
from typing import NamedTuple

from zeichnung.geometry import distance
from zeichnung.geometry.search import spaced
from zeichnung.kinematics.beat import ANGLE_EPSILON, Beat, Pose, blocked_interval
from zeichnung.kinematics.contact import Face, Profile, as_point


class Gap(NamedTuple):
    size: float
    anchor: float  # where in the beat it is found


class Shakes(NamedTuple):
    """The turns of the wheel that are left free."""

    own: Gap  # backward, until the tooth ahead meets the back of the working pallet
    idle: Gap  # backward, until the last tooth to leave the idle pallet meets its back
    ahead: Gap  # forward, until the next tooth meets the idle pallet


def shakes_at(beat: Beat, pose: Pose) -> Shakes:
    e, side, number = beat.e, beat.side, beat.number
    anchor, wheel, other = pose.anchor, pose.wheel, e.pallets[-side].profile
    own = blocked_interval(e, beat.pallet.profile, number - 1, anchor)
    idle = blocked_interval(e, other, e.preceding(side, number), anchor)
    ahead = blocked_interval(e, other, e.following(side, number), anchor)
    return Shakes(
        Gap(wheel - own.last.wheel if own else inf, anchor),
        Gap(wheel - idle.last.wheel if idle else inf, anchor),
        Gap(ahead.first.wheel - wheel if ahead else inf, anchor),
    )


def shakes(beat: Beat) -> Shakes:
    """The least of each over the beat."""
    found, last = [Shakes(*[Gap(inf, beat.drop_at)] * 3)], inf
    for path in (beat.running, beat.unlocking, beat.impulse):
        for pose in path:
            # Poses crowd where the contact changes; a few of those are enough here.
            if abs(pose.anchor - last) >= abs(beat.lift) / 50 or pose is path[-1]:
                found.append(shakes_at(beat, pose))
                last = pose.anchor
    return Shakes(*map(min, zip(*found, strict=True)))


def _wheel_centre(beat: Beat, anchor: float) -> complex:
    return (beat.e.C - beat.e.B) * rect(1, -anchor)


def rim_gap(beat: Beat, anchor: float) -> float:
    """Between the pallet and the bottom of the gap that it stands in."""
    return beat.pallet.profile.distance(_wheel_centre(beat, anchor)) - beat.e.tooth(beat.number - 1).root


class Arms:
    """Those edges of the anchor's body that come into the circle of the teeth during a beat."""

    def __init__(self, beat: Beat) -> None:
        self.beat, e = beat, beat.e
        centres = [as_point(_wheel_centre(beat, angle)) for angle in spaced(beat.deepest, beat.letoff_at, 4)]
        reach = beat.tooth.profile.reach + abs(e.B - e.C) * (beat.deepest - beat.letoff_at) ** 2 / 64
        self.edges = [
            Profile([Face(edge, "arm", "arm"), Face(edge.reversed(), "arm", "arm")])  # with both its ends
            for edge, _, _ in e.arms.faces
            if min(distance(edge, centre) for centre in centres) < reach
        ]

    def struck(self, anchor: float, first: float, last: float) -> float:
        """How deep an edge stands in that circle, if a tooth meets it between two angles of the wheel."""
        beat, depths = self.beat, [0.0]
        for edge in self.edges:
            depth = beat.tooth.profile.reach - edge.distance(_wheel_centre(beat, anchor))
            if depth > 0 and (span := blocked_interval(beat.e, edge, beat.number, anchor)):
                # Of all the teeth, the last that has come to the edge by then.
                pitches = floor((last - span.first.wheel - ANGLE_EPSILON) / beat.e.pitch)
                if span.last.wheel + pitches * beat.e.pitch > first + ANGLE_EPSILON:
                    depths.append(depth)
        return max(depths)

    def in_the_drop(self) -> float:
        beat = self.beat
        if beat.leaving is None or beat.drop is None:
            return 0.0
        return self.struck(beat.letoff_at, beat.leaving.first.wheel, beat.leaving.last.wheel + beat.drop)


def arm_foul(beat: Beat) -> Gap | None:
    arms, path = Arms(beat), beat.running + beat.unlocking + beat.impulse
    if not arms.edges or not path:
        return None
    # The tooth may have no pose at the deepest lock, since the locking face ends before it.
    poses = [(beat.deepest, path[0].wheel), *((pose.anchor, pose.wheel) for pose in path[::2])]
    fouls = [Gap(arms.struck(anchor, wheel, wheel), anchor) for anchor, wheel in poses]
    worst = max(*fouls, Gap(arms.in_the_drop(), beat.letoff_at))
    return worst if worst.size else None
