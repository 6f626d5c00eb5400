"""What must stay clear while a beat runs: the backs of the teeth, the rim and the anchor's arms."""

from cmath import rect
from math import floor, inf
from typing import NamedTuple

from zeichnung.action.beat import HAIR, Beat, barred
from zeichnung.action.contact import Face, Profile, as_point
from zeichnung.action.search import spaced
from zeichnung.geometry import distance


class Gap(NamedTuple):
    size: float
    anchor: float  # where in the beat it is least


class Shakes(NamedTuple):
    """The least turns of the wheel that are left free."""

    own: Gap  # backward, to the tooth behind the working pallet
    idle: Gap  # backward, to the tooth behind the idle pallet
    ahead: Gap  # forward, to the idle pallet's locking face


def shakes(beat: Beat) -> Shakes:
    e, side, number = beat.e, beat.side, beat.number
    other = e.pallets[-side].profile
    own, idle, ahead = ([Gap(inf, beat.drop_at)] for _ in range(3))
    # Steps crowd where the contact changes, which the clearances do not feel.
    last = inf
    for path in (beat.running, beat.unlocking, beat.impulse):
        for pose in path:
            anchor, wheel = pose.anchor, pose.wheel
            if abs(anchor - last) < abs(beat.lift) / 50 and pose is not path[-1]:
                continue
            last = anchor
            if span := barred(e, beat.pallet.profile, number - 1, anchor):
                own.append(Gap(wheel - span.last.wheel, anchor))
            if span := barred(e, other, e.preceding(side, number), anchor):
                idle.append(Gap(wheel - span.last.wheel, anchor))
            if span := barred(e, other, e.following(side, number), anchor):
                ahead.append(Gap(span.first.wheel - wheel, anchor))
    return Shakes(min(own), min(idle), min(ahead))


def _wheel_centre(beat: Beat, anchor: float) -> complex:
    return (beat.e.C - beat.e.B) * rect(1, -anchor)


def rim_gap(beat: Beat) -> float:
    """Between the pallet at its deepest and the bottom of the gap that it stands in."""
    return (
        beat.pallet.profile.distance(_wheel_centre(beat, beat.deepest)) - beat.e.tooth(beat.number - 1).root
    )


def arm_foul(beat: Beat) -> Gap | None:
    """How far the anchor's body reaches into the circle of the teeth, if a tooth strikes it there."""
    e, top = beat.e, beat.tooth.profile.reach
    centres = [as_point(_wheel_centre(beat, anchor)) for anchor in spaced(beat.deepest, beat.letoff_at, 4)]
    blur = abs(e.B - e.C) * (beat.deepest - beat.letoff_at) ** 2 / 64
    edges = [f.edge for f in e.arms.faces if min(distance(f.edge, c) for c in centres) < top + blur]
    path = beat.running + beat.unlocking + beat.impulse
    if not edges or not path:
        return None
    stretches = [(pose.anchor, pose.wheel, pose.wheel) for pose in path[::2]]
    stretches.append((beat.deepest, path[0].wheel, path[0].wheel))
    if beat.leaving and beat.drop is not None:
        stretches.append((beat.letoff_at, beat.leaving.first.wheel, beat.leaving.last.wheel + beat.drop))
    fouls = []
    for edge in edges:
        both_ends = Profile([Face(edge, "arm", "arm"), Face(edge.reversed(), "arm", "arm")])
        for anchor, first, last in stretches:
            depth = top - distance(edge, as_point(_wheel_centre(beat, anchor)))
            span = barred(e, both_ends, beat.number, anchor) if depth > 0 else None
            if span is None:
                continue
            # Of all the teeth, the last that has come to the edge by the end of the stretch.
            pitches = floor((last - span.first.wheel - HAIR) / e.pitch)
            if span.last.wheel + pitches * e.pitch > first + HAIR:
                fouls.append(Gap(depth, anchor))
    return max(fouls, default=None)
