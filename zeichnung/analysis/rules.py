"""The rules that a running escapement keeps. Each is a margin that must stay above zero."""

from cmath import phase, rect
from collections.abc import Iterator
from math import atan, degrees, radians
from typing import NamedTuple

from zeichnung.analysis.energy import work
from zeichnung.kinematics.beat import ANGLE_EPSILON, Beat
from zeichnung.kinematics.clearance import Shakes, arm_foul, rim_gap
from zeichnung.kinematics.fork_clearances import ASTRAY
from zeichnung.kinematics.safety import Safety, safety
from zeichnung.language import Words

# Margins below these draw a warning. All are angles or proportions, so that size makes no difference.
THIN_LOCK = 0.05  # of the swing from drop to drop
THIN_RUN = 0.02  # of the same; also for the guard pin's and the horns' freedom on the banking
THIN_DROP = 0.025  # of the pitch
THIN_SHAKE = 0.0125  # of the pitch
THIN_DRAW = radians(1.5)  # beyond the angle of friction
THIN_GUARD = 0.1  # of the lock
EARLY = 0.002  # of the pitch, by which a tooth lets off before the corner

Place = tuple[str, int]  # a rule and a side


class Breach(NamedTuple):
    """`rule` names an entry of `wording.RULES`. The figures are degrees, or millimetres where it says so."""

    rule: str
    side: int
    amount: float
    figures: dict[str, float | str | Words]

    @property
    def place(self) -> Place:
        return self.rule, self.side


def _breach(rule: str, side: int, amount: float, **angles: float) -> Breach:
    return Breach(rule, side, degrees(amount), {name: degrees(angle) for name, angle in angles.items()})


def breaches(beat: Beat, gaps: Shakes) -> Iterator[Breach]:
    """A fault that only follows from another is left out, so that what remains can be acted on."""
    yield from _lock(beat)
    yield from _passage(beat, gaps)
    if held := safety(beat):
        yield from _draw_and_run(beat)
        yield from _guard(beat, held)
        yield from _pin(beat, held)


def _swing(beat: Beat) -> float:
    return abs(beat.lock + beat.lift)


def _lock(beat: Beat) -> Iterator[Breach]:
    side, lock = beat.side, beat.lock
    if lock <= ANGLE_EPSILON:
        yield _breach("lands" if beat.landing else "misses", side, -lock)
    elif lock < THIN_LOCK * _swing(beat):
        yield _breach("thin_lock", side, lock, usual=THIN_LOCK * _swing(beat))
    if beat.lift <= ANGLE_EPSILON:
        yield _breach("no_lift", side, -beat.lift)
    elif beat.leaving:
        corner = beat.e.B - beat.e.C + beat.pallet.letoff * rect(1, beat.letoff_at)
        if (early := phase(beat.leaving.first.point / corner)) > EARLY * beat.e.pitch:
            yield _breach("early_letoff", side, early)
    on_front = [pose for pose in beat.unlocking if pose.on_tooth == "front"]
    if on_front:
        yield _breach("front", side, abs(on_front[0].anchor - beat.unlock_at))
    for path in (beat.unlocking, beat.impulse):
        if pose := work(beat.e, path).wedged:
            yield _breach("wedged", side, abs(pose.anchor - beat.letoff_at), friction=atan(beat.e.friction))


def _passage(beat: Beat, gaps: Shakes) -> Iterator[Breach]:
    side, pitch = beat.side, beat.e.pitch
    if (rim := rim_gap(beat, beat.deepest)) <= 0:
        yield Breach("rim", side, -rim, {})
    if foul := arm_foul(beat):
        yield Breach("arm", side, foul.size, {"before": degrees(abs(foul.anchor - beat.letoff_at))})
    drop = gaps.ahead.size if beat.drop is None else min(beat.drop, gaps.ahead.size)
    if drop <= ANGLE_EPSILON:
        yield _breach("no_drop", side, -drop)
    elif drop < THIN_DROP * pitch:
        yield _breach("thin_drop", side, drop, usual=THIN_DROP * pitch)
    for pallet, (size, anchor) in ((side, gaps.own), (-side, gaps.idle)):
        if size < THIN_SHAKE * pitch:
            rule = "thin_shake" if size > 0 else "back_deep" if pallet == side else "back"
            breach = _breach(rule, pallet, abs(size), usual=THIN_SHAKE * pitch)
            locked = side * (anchor - beat.unlock_at) > -2 * ANGLE_EPSILON
            where = {"phase": "lock" if locked else "impulse", "working": side}
            yield breach._replace(figures=breach.figures | where)


def _draw_and_run(beat: Beat) -> Iterator[Breach]:
    side, friction = beat.side, atan(beat.e.friction)
    draws = [draw for draw in map(beat.draw, (beat.drop_at, beat.deepest)) if draw is not None]
    if draws and (spare := min(draws) - friction) < THIN_DRAW:
        rule = "weak_draw" if spare <= ANGLE_EPSILON else "thin_draw"
        if spare <= ANGLE_EPSILON and any(pose.on_tooth == "front" for pose in beat.unlocking):
            rule = "front_draw"
        elif draws[0] - friction > THIN_DRAW:  # it is only the run that takes it away
            rule += "_banked"
        yield _breach(rule, side, abs(spare), draw=min(draws), friction=friction)
    if beat.run is None:
        yield _breach("no_banking", side, 0.0)
    elif beat.run <= ANGLE_EPSILON:
        yield _breach("banking", side, -beat.run)
    elif beat.run < THIN_RUN * _swing(beat):
        yield _breach("thin_run", side, beat.run, usual=THIN_RUN * _swing(beat))


def _guard(beat: Beat, held: Safety) -> Iterator[Breach]:
    side, lock, limits = beat.side, beat.lock, held.limits
    free = held.banking - limits.guard
    if free <= ANGLE_EPSILON:
        yield _breach("guard_rubs", side, -free)
    elif free < THIN_RUN * _swing(beat):
        yield _breach("thin_freedom", side, free, usual=THIN_RUN * _swing(beat))
    if limits.crescent <= 0:
        yield Breach("crescent", side, -limits.crescent, {"balance": degrees(limits.crescent_at)})
    guard, horn = held.guard_shake, held.horn_shake
    if guard is None or guard >= held.drop:
        yield _breach("guard_passes", side, held.drop, balance=limits.loosest_at)
    elif horn is None or horn >= held.drop:
        yield _breach("horn_passes", side, held.drop, balance=limits.horn_at)
    if lock <= ANGLE_EPSILON or guard is None:
        return
    if guard >= lock - ANGLE_EPSILON:
        yield _breach("guard_unlocks", side, guard - lock, shake=guard, lock=lock)
    elif guard > (1 - THIN_GUARD) * lock:
        yield _breach("thin_guard", side, lock - guard, shake=guard, lock=lock)
    if horn is not None and max(lock, guard) + ANGLE_EPSILON < horn < held.drop:
        yield _breach("horn_shake", side, horn - lock, shake=horn, lock=lock, balance=limits.horn_at)


def _pin(beat: Beat, held: Safety) -> Iterator[Breach]:
    side, limits = beat.side, held.limits
    if limits.play <= ANGLE_EPSILON:
        yield _breach("binds", side, -limits.play, balance=limits.play_at)
    elif limits.passing <= -ASTRAY:
        yield _breach("out_of_reach", side, 0.0)
    elif limits.passing >= held.banking:
        yield _breach("near_horn", side, limits.passing - held.banking, balance=limits.passing_at)
    elif limits.catching <= held.banking:
        yield _breach("far_horn", side, held.banking - limits.catching)
    elif limits.horn_tip <= 0 < min(limits.horn, limits.loosest):
        yield _breach("horn_tip", side, -limits.horn_tip, balance=limits.horn_tip_at)
