"""What a watchmaker measures on a running escapement, in degrees and millimetres."""

from collections.abc import Mapping, Sequence
from math import degrees, isfinite
from typing import NamedTuple

from zeichnung.action.beat import Beat
from zeichnung.action.clearance import Shakes, rim_gap
from zeichnung.action.escapement import ENTRY, EXIT, SIDES
from zeichnung.action.safety import knocking, lift_angle, safety
from zeichnung.language import Words, joined

Measured = dict[str, float | None]


class Row(NamedTuple):
    """A measure that each side has. Drop and shake belong to the pallet that the tooth has left."""

    name: str
    label: Words
    unit: str = "°"
    lever_only: bool = False
    largest: bool = False  # whether the worst of several is the largest

    def key(self, side: int) -> str:
        place = ("inner" if side == ENTRY else "outer") if self.name in ("drop", "shake") else SIDES[side]
        return f"{place}_{self.name}"

    def title(self, side: int) -> Words:
        inside = self.name in ("drop", "shake")
        return joined(self.label, (_PLACES if inside else SIDE_WORDS)[side], between=", ")


SIDE_WORDS = {ENTRY: Words("entry", "Eingang"), EXIT: Words("exit", "Ausgang")}
_PLACES = {ENTRY: Words("inner", "innen"), EXIT: Words("outer", "außen")}
ROWS = (
    Row("lock", Words("Lock", "Ruhe")),
    Row("lock_depth", Words("Lock depth", "Ruhetiefe"), "mm"),
    Row("lift", Words("Lift", "Hebung")),
    Row("drop", Words("Drop", "Fall")),
    Row("shake", Words("Least wheel shake", "Kleinste Zahnluft")),
    Row("recoil", Words("Recoil", "Rückführung"), largest=True),
    Row("rim_gap", Words("Pallet to rim", "Luft zum Zahngrund"), "mm"),
    Row("draw", Words("Draw", "Zug"), lever_only=True),
    Row("run", Words("Run to the banking", "Nachfall"), lever_only=True),
    Row("guard_shake", Words("Guard shake", "Stiftspiel"), lever_only=True, largest=True),
    Row("horn_shake", Words("Horn shake", "Hörnerspiel"), lever_only=True, largest=True),
    Row("lift_angle", Words("Balance lift", "Hebung der Unruh"), lever_only=True, largest=True),
    Row("knocking_angle", Words("Amplitude at knocking", "Prellamplitude"), lever_only=True),
)
ROW = {row.name: row for row in ROWS}
# These are also given as one figure, that of the worse side.
OF_BOTH = ("run", "guard_shake", "horn_shake", "lift_angle", "knocking_angle")


def rows_of(lever: bool) -> list[Row]:
    return [row for row in ROWS if lever or not row.lever_only]


def of_beat(beat: Beat) -> Measured:
    """In radians, and without the shake, which takes a sweep of both beats."""
    found: Measured = {
        "lock": beat.lock,
        "lock_depth": beat.lock_depth,
        "lift": beat.lift,
        "drop": beat.drop,
        "recoil": beat.recoil,
        "rim_gap": rim_gap(beat, beat.deepest),
    }
    if held := safety(beat):
        found |= {"draw": beat.draw(beat.drop_at), "run": beat.run, "guard_shake": held.guard_shake}
        found |= {
            "horn_shake": held.horn_shake,
            "lift_angle": lift_angle(beat),
            "knocking_angle": knocking(beat),
        }
    return found


def measured(beats: Mapping[Beat, Shakes], lever: bool) -> Measured:
    """The worst of each measure over the beats; None for what a faulty escapement does not have."""
    values: dict[tuple[str, int], list[float | None]] = {(row.name, s): [] for row in ROWS for s in SIDES}
    for beat, gaps in beats.items():
        for name, value in of_beat(beat).items():
            values[name, beat.side].append(value)
        values["shake", beat.side] += beat.drop, gaps.own.size
        values["shake", -beat.side].append(gaps.idle.size)
    found: Measured = {}
    for row in rows_of(lever):
        sides = {row.key(side): _worst(row, values[row.name, side]) for side in SIDES}
        sides = {key: degrees(v) if v is not None and row.unit == "°" else v for key, v in sides.items()}
        found |= sides | ({row.name: _worst(row, list(sides.values()))} if row.name in OF_BOTH else {})
    return found


def _worst(row: Row, values: Sequence[float | None]) -> float | None:
    known = [value for value in values if value is not None and isfinite(value)]
    return None if None in values or not known else max(known) if row.largest else min(known)
