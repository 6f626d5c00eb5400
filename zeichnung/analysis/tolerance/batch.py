"""The fast path: the margins of many escapements at once, a row for each and a column for each tooth.

It solves the contacts that the true escapement makes, corner on circle and tip on face, exactly. What
only has to stay clear, the backs of the teeth and the rim, follows its nearest point to first order.
"""

from collections.abc import Iterator
from math import atan
from typing import NamedTuple

import numpy as np

from zeichnung.analysis.measures import of_beat
from zeichnung.analysis.tolerance.deviations import Bounds, Deviations
from zeichnung.analysis.tolerance.fork_table import Array, ForkTable
from zeichnung.analysis.tolerance.working_points import WorkingPoints
from zeichnung.kinematics.beat import ANGLE_EPSILON, Beat, Pose, blocked_interval
from zeichnung.kinematics.clearance import rim_gap, shakes
from zeichnung.kinematics.escapement import SIDES, Escapement
from zeichnung.kinematics.safety import outward


class Outcome(NamedTuple):
    """For each escapement, on its worst tooth."""

    measures: dict[tuple[str, int], Array]  # by name and side, in radians
    margins: dict[str, Array]  # by the code of the error that is found where one is not above zero


class _Pinch(NamedTuple):
    """A place where a pallet's back comes close to a tooth, in the beat of tooth 0."""

    holding: Pose
    behind: Pose
    pallet: int
    tooth: int
    share: float  # of the way from unlocking to let-off; negative at the deepest lock


class Batch:
    """`e` must have equal teeth, and a tooth that lands on each pallet."""

    def __init__(self, e: Escapement, bounds: Bounds) -> None:
        self.e, self.beats = e, {side: Beat(e, side, 0) for side in SIDES}
        self.table = ForkTable(e, e.fork, bounds) if e.fork else None
        self.pinches = {side: list(_pinches(beat)) for side, beat in self.beats.items()}
        self.rims = {side: rim_gap(beat, beat.deepest) for side, beat in self.beats.items()}
        # Where the true parts touch elsewhere than at their corners, this makes up the difference.
        self.offsets: dict[tuple[str, int], float] = {}
        fast = self.outcome({}).measures
        for (name, side), value in fast.items():
            if (exact := of_beat(self.beats[side], name)) is not None and np.isfinite(value[0]):
                self.offsets[name, side] = exact - float(value[0])

    def outcome(self, off: Deviations, count: int = 1) -> Outcome:
        """Each deviation is a column of `count` rows; the spacing has a column for each tooth."""
        measures: dict[tuple[str, int], Array] = {}
        margins: dict[str, Array] = {}
        with np.errstate(all="ignore"):
            points = WorkingPoints(self.e, off, count)
            for side in SIDES:
                found, kept = self._side(points, side)
                measures |= {(name, side): values.min(axis=1) for name, values in found.items()}
                for code, values in kept:
                    least = np.nan_to_num(values.min(axis=1), nan=-1.0)  # parts that never meet
                    margins[code] = np.minimum(margins[code], least) if code in margins else least
        return Outcome(measures, margins)

    def _side(self, p: WorkingPoints, side: int) -> tuple[dict[str, Array], list[tuple[str, Array]]]:
        e, beat = self.e, self.beats[side]

        def exact(name: str, values: Array) -> Array:
            return values + self.offsets.get((name, side), 0.0)

        drop_at = p.dropping(side)
        lock = exact("lock", side * (drop_at - p.unlocks[side]))
        leaving = p.wheel_at(p.heel_bearing, p.letoffs[side], p.letoff_corners[side])
        ahead = e.following(side, 0)
        landing = np.roll(p.wheel_at(p.tip_bearing, p.dropping(-side), p.landings[-side]), -ahead, axis=1)
        drop = exact("drop", landing + ahead * e.pitch - leaving)
        banking = p.banking(beat) if beat.banking else drop_at + side * e.overswing
        deepest = banking - beat.deepest
        found = {"lock": lock, "drop": drop}
        kept = [("lands_on_impulse_face", lock - ANGLE_EPSILON), ("no_drop", drop - ANGLE_EPSILON)]
        for pinch in self.pinches[side]:
            turn = banking - pinch.holding.anchor
            if pinch.share >= 0:
                turn = (1 - pinch.share) * (p.unlocks[side] - beat.unlock_at)
                turn = turn + pinch.share * (p.letoffs[side] - beat.letoff_at)
            behind = p.shifted(pinch.behind, pinch.pallet, pinch.tooth, turn)
            kept.append(("tooth_back_fouls", p.shifted(pinch.holding, side, 0, turn) - behind))
        kept.append(("rim_fouls", self.rims[side] + p.rim_change(beat, deepest)))
        if self.table is None or e.fork is None:
            return found, kept
        found["run"] = run = exact("run", side * (banking - drop_at))
        found["draw"] = exact("draw", p.draw(side, p.landings[side]))
        spare = np.minimum(found["draw"], exact("draw", p.draw(side, p.on_locking_face(side, banking))))
        limits = self.table.limits(side, abs(p.A - p.B), p.get("guard_length"))
        upright = outward(e, e.fork, side, 0.0) + side * np.angle((e.A - e.B) / (p.A - p.B))
        rests, guard = upright + side * banking, limits["guard"]
        found["safe_lock"] = exact("safe_lock", lock + guard - upright - side * drop_at)
        pin = np.minimum(rests - limits["passing"], limits["catching"] - rests)
        return found, [
            *kept,
            ("banking_prevents_letoff", run - ANGLE_EPSILON),
            ("weak_draw", spare - atan(e.friction)),
            ("guard_unlocks", found["safe_lock"] - ANGLE_EPSILON),
            ("guard_fouls", np.minimum(rests - guard, limits["crescent"] / abs(e.A - e.B))),
            ("overbanking", np.minimum(guard, np.minimum(limits["horn"], limits["loosest"]))),
            ("jam", limits["play"] - ANGLE_EPSILON),
            ("pin_butts", np.minimum(pin, limits["horn_tip"])),
        ]


def _pinches(beat: Beat) -> Iterator[_Pinch]:
    e, side, gaps = beat.e, beat.side, shakes(beat)
    idle = -side, e.preceding(side, 0)
    anchors = (beat.locked(beat.unlock_at), idle), (gaps.idle.anchor, idle), (gaps.own.anchor, (side, -1))
    for anchor, (pallet, tooth) in dict.fromkeys(anchors):
        holding, span = beat.pose(anchor), blocked_interval(e, e.pallets[pallet].profile, tooth, anchor)
        if holding is None or span is None:
            continue
        share = side * (beat.unlock_at - anchor) / beat.lift if beat.lift > 0 else 0.0
        # The idle pallet is still coming in during the lock; its gap there lies between drop and unlocking.
        if share > -1e-6 or pallet == side:
            yield _Pinch(holding, span.last, pallet, tooth, max(share, 0.0) if share > -1e-6 else -1.0)
