"""Where the wheel's work goes. Forces come from each contact's normal and Coulomb's friction."""

from collections.abc import Sequence
from itertools import pairwise
from math import copysign
from typing import NamedTuple

from zeichnung.kinematics.beat import ANGLE_EPSILON, Beat, Pose
from zeichnung.kinematics.contact import dot
from zeichnung.kinematics.escapement import ENTRY, EXIT, Escapement
from zeichnung.language import Words

SHARES = {
    "delivered": Words("Kept by the balance", "Bleibt der Unruh"),
    "impulse_friction": Words("Friction on the impulse faces", "Reibung an den Hebeflächen"),
    "locking_friction": Words("Friction on the locking faces", "Reibung an den Ruheflächen"),
    "drop": Words("Lost in the drop", "Verlust im Fall"),
    "banking": Words("Lost on the bankings", "Verlust an der Begrenzung"),
}


class Work(NamedTuple):
    """Along a path, for a wheel of unit torque."""

    on_anchor: float
    friction: float
    free: float  # where the tooth jumps
    wedged: Pose | None  # where no push on the anchor could move the wheel


class Energy(NamedTuple):
    """Shares of the wheel's work in one cycle."""

    shares: dict[str, float]
    unlocking: float  # taken from the balance or pendulum, and already deducted from what it keeps


def work(e: Escapement, path: Sequence[Pose]) -> Work:
    on_anchor = friction = free = 0.0
    for a, middle, b in zip(path[::2], path[1::2], path[2::2], strict=False):
        turn, advance = b.anchor - a.anchor, b.wheel - a.wheel
        if abs(turn) <= 2 * ANGLE_EPSILON:
            free += advance
            continue
        tooth, pallet = -1j * middle.point, 1j * (middle.point + e.C - e.B)  # velocities for each radian
        tangent = 1j * middle.normal
        slip = dot(tooth * advance - pallet * turn, tangent)
        push = middle.normal + copysign(e.friction, slip) * tangent
        if (leverage := dot(push, tooth)) <= 0:
            if advance < -ANGLE_EPSILON:
                return Work(on_anchor, friction, free, middle)
            free += advance  # a corner is passing a corner, where the normal means nothing
            continue
        on_anchor += dot(push, pallet) * turn / leverage
        friction += e.friction * abs(slip) / leverage
    return Work(on_anchor, friction, free, None)


def cycle(e: Escapement) -> tuple[Beat, Beat, Beat]:
    """Entry, exit, and the entry of the next tooth, whose landing ends the cycle."""
    return Beat(e, ENTRY, 0), Beat(e, EXIT, e.following(ENTRY, 0)), Beat(e, ENTRY, 1)


def energy(beats: tuple[Beat, Beat, Beat]) -> Energy | None:
    """None unless both beats run through. No share is found as the remainder of the others."""
    e, shares, unlocking = beats[0].e, dict.fromkeys(SHARES, 0.0), 0.0
    for beat, after in pairwise(beats):
        if not (beat.running and beat.unlocking and beat.impulse and after.running):
            return None
        run, unlock, impulse = works = [
            work(e, path) for path in (beat.running, beat.unlocking, beat.impulse)
        ]
        if any(stretch.wedged for stretch in works):
            return None
        # A free lever is drawn to its banking alone; a pendulum carries the anchor there.
        taken = -unlock.on_anchor - (0.0 if e.fork else run.on_anchor)
        jumps = (
            beat.impulse[0].wheel - beat.unlocking[-1].wheel + after.running[0].wheel - beat.impulse[-1].wheel
        )
        unlocking += taken
        shares["delivered"] += impulse.on_anchor - taken
        shares["impulse_friction"] += impulse.friction
        shares["locking_friction"] += run.friction + unlock.friction
        shares["drop"] += jumps + sum(stretch.free for stretch in works)
        shares["banking"] += run.on_anchor if e.fork else 0.0
    whole = beats[2].running[0].wheel - beats[0].running[0].wheel
    return Energy({name: share / whole for name, share in shares.items()}, unlocking / whole)
