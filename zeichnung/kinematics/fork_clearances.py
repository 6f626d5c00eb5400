"""Fork and guard pin against impulse pin and roller: how far the lever is free at each balance angle.

Each side is worked as the entry side, the other one mirrored. The arbor is the origin and the balance
stands straight above it. Lever and balance are both measured outward from the line of centres.
"""

from cmath import rect
from functools import cache
from math import asin, atan, degrees, pi, radians, tau
from typing import NamedTuple

from zeichnung.geometry import ORIGIN, Outline, Point, placing
from zeichnung.geometry.search import last_true, local_minima, spaced
from zeichnung.kinematics.contact import Face, Profile, Touch, as_point, faces_of, farthest, touches

ASTRAY = 1.0  # a lever angle beyond any banking, which stands for "nothing holds it"
STEEPEST = radians(70)  # between the pin's push and the way the slot's corner can go


class ForkClearances(NamedTuple):
    """Lever angles, but for those named `at`, which are balance angles."""

    guard: float  # the guard pin meets the roller's rim
    horn: float  # the farthest in that the lever comes while the guard pin faces the crescent
    horn_at: float
    loosest: float  # the same over the rest of the swing, where the guard pin alone holds
    loosest_at: float
    passing: float  # the pin leaves the slot only past a lever that stands this far out
    passing_at: float
    catching: float  # and finds the slot again only in a lever that stands no farther out than this
    horn_tip: float  # by which a jolted lever stays outside where the pin would butt on the horn's tip
    horn_tip_at: float
    play: float  # of the pin in the slot, at its least
    play_at: float
    crescent: float  # the least gap between guard pin and roller while the pin is in the slot, a length
    crescent_at: float


class Half(NamedTuple):
    """The parts, for a lever that rests on one side."""

    near: Profile  # the prong on the side of the banking, whose horn holds a jolted lever
    far: Profile  # the prong that the pin strikes to unlock
    guard: tuple[Outline, ...]
    pin: Profile
    rollers: tuple[Outline, ...]
    mouth: float  # from the arbor to just past the slot's corners


def reaching(outlines: tuple[Outline, ...], radius: float) -> list[Face]:
    faces = (face for outline in outlines for face in faces_of(outline))
    return [face for face in faces if farthest(face.edge) >= radius and face.edge.box.top > 0]


def fork_clearances(half: Half, apart: float, friction: float) -> ForkClearances:
    A = 1j * apart
    roller = Profile(face for outline in half.rollers for face in faces_of(outline))
    dart = Profile(reaching(half.guard, apart - roller.reach))

    def stop(prong: Profile, on: Profile, balance: float, way: int) -> Touch | None:
        """Where a lever that comes from outside (1) or from inside (-1) is stopped."""
        found = (touch for touch in touches(prong, on, A, -balance) if abs(touch.angle) < ASTRAY)
        return max(found, key=lambda touch: way * touch.angle, default=None)

    near = cache(lambda balance: stop(half.near, half.pin, balance, 1))
    far = cache(lambda balance: stop(half.far, half.pin, balance, -1))

    def by_horn(balance: float) -> float:
        return touch.angle if (touch := near(balance)) else -ASTRAY

    def by_wall(balance: float) -> float:
        return touch.angle if (touch := far(balance)) else ASTRAY

    def by_guard(balance: float) -> float:
        return touch.angle if (touch := stop(dart, roller, balance, 1)) else -ASTRAY

    def slides(balance: float) -> bool:
        touch = near(balance)
        return touch is not None and _leverage(touch) > atan(friction)

    def in_slot(balance: float) -> bool:
        touch = far(balance)
        inside = touch is not None and abs(touch.point) <= half.mouth
        return inside and touch is not None and _leverage(touch) > pi / 2 - STEEPEST

    # Beyond `gone` the pin is out of the horns' reach.
    gone = max((-t.angle for t in touches(half.pin, Profile.ring(half.near.reach), -A)), default=pi / 2)
    swing = spaced(0.0, gone * (1 - 1e-9), 20)
    peaks = local_minima(lambda balance: -by_horn(balance), swing)
    passing, out = min(peaks), peaks[0][1]
    sliding = max((n for n, balance in enumerate(swing) if slides(balance)), default=0)
    tip_at = last_true(slides, swing[sliding], swing[min(sliding + 1, 20)], 14)
    missed = next((n for n, balance in enumerate(swing) if not in_slot(balance)), 20)
    catching = by_wall(last_true(in_slot, swing[max(missed - 1, 0)], swing[missed], 14))

    rim = stop(dart, Profile.ring(roller.reach), 0.0, 1) if roller.faces else None
    guard = rim.angle if rim else -ASTRAY
    covered = last_true(lambda balance: by_guard(balance) < guard - 1e-9, out, max(pi, out)) if rim else gone
    open_stretch = sorted({out, covered, *(b for b in (*swing, gone * (1 + 1e-6)) if out < b < covered)})
    horn = min(local_minima(lambda balance: max(by_horn(balance), by_guard(balance)), open_stretch))
    loosest = min((by_guard(b), b) for b in spaced(covered + 1e-3, tau - gone, 60))

    engaged = [balance for balance in swing if balance < out] + [out]
    play = min((by_wall(balance) - by_horn(balance), balance) for balance in engaged)

    def gap(balance: float) -> float:
        levers = by_horn(balance), by_wall(balance)
        return min(_gap(half, dart, roller, A, min(lever, guard + 0.1), balance) for lever in levers)

    crescent = min(local_minima(gap, engaged[::2] + engaged[-1:], 6)) if dart.faces else (apart, 0.0)
    horn_tip = by_guard(tip_at) - by_horn(tip_at)
    return ForkClearances(
        guard, *horn, *loosest, -passing[0], passing[1], catching, horn_tip, tip_at, *play, *crescent
    )


def _leverage(touch: Touch) -> float:
    """The angle between a contact's normal and the line to the arbor; at 0 a push cannot turn the lever."""
    return asin(min(abs(touch.closes) / abs(touch.point), 1.0))


def _gap(half: Half, dart: Profile, roller: Profile, A: complex, lever: float, balance: float) -> float:
    """From the corners of guard pin and roller to the other's outline; negative inside it."""
    there = placing(ORIGIN, as_point(-A * rect(1, balance)), turn=degrees(lever + balance))
    back = placing(ORIGIN, as_point(A * rect(1, -lever)), turn=-degrees(lever + balance))
    gaps = [abs(A)]
    for own, transform, outlines, other in (
        (dart, there, half.rollers, roller),
        (roller, back, half.guard, dart),
    ):
        corners: list[Point] = [face.edge.start.moved(transform) for face in own.faces]
        for corner in corners:
            inside = any(outline.contains(corner) for outline in outlines)
            gaps.append(other.distance(complex(*corner)) * (-1 if inside else 1))
    return min(gaps)
