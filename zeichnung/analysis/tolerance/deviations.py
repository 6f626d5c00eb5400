"""The errors of making, and an escapement that has them."""

from cmath import rect
from collections.abc import Iterable, Mapping
from dataclasses import replace
from enum import Enum
from math import copysign, degrees
from typing import Any, NamedTuple

from zeichnung.construction import Record
from zeichnung.geometry import ORIGIN, Arc, Transform, Vector, placing, rotation, shift
from zeichnung.kinematics.contact import Profile, as_point
from zeichnung.kinematics.escapement import SIDES, Escapement, Pallet, Tooth
from zeichnung.language import Words


class Spread(Enum):
    """How an error is drawn at random. Normal ones have a third of the bound as deviation, and end at it."""

    NORMAL = "normal"
    EACH_TOOTH = "normal, for each tooth anew"
    ECCENTRIC = "normal, in any direction"
    SHAKE = "at the bound, in any direction"

    @property
    def directed(self) -> bool:
        return self in (Spread.ECCENTRIC, Spread.SHAKE)


class Error(NamedTuple):
    name: str
    key: str  # the design key that bounds it
    label: Words
    spread: Spread


def _error(name: str, en: str, de: str, spread: Spread = Spread.NORMAL, key: str = "") -> Error:
    return Error(name, f"tolerance_{key or name}", Words(en, de), spread)


# Positive is farther apart, larger, longer, a pallet deeper in the wheel, a banking wider, a tooth ahead.
ERRORS = (
    _error("centre_distance", "Centre distance", "Achsabstand"),
    _error("wheel_shake", "Side shake, wheel", "Zapfenluft Rad", Spread.SHAKE),
    _error("anchor_shake", "Side shake, anchor", "Zapfenluft Anker", Spread.SHAKE),
    _error("wheel_diameter", "Wheel diameter", "Raddurchmesser"),
    _error("run_out", "Run-out", "Rundlauffehler", Spread.ECCENTRIC),
    _error("tooth_spacing", "Tooth spacing", "Teilungsfehler", Spread.EACH_TOOTH),
    _error("entry_depth", "Pallet depth, entry", "Palettentiefe Eingang", key="pallet_depth"),
    _error("exit_depth", "Pallet depth, exit", "Palettentiefe Ausgang", key="pallet_depth"),
    _error("balance_distance", "Balance distance", "Unruhabstand"),
    _error("balance_shake", "Side shake, balance", "Zapfenluft Unruh", Spread.SHAKE),
    _error("entry_banking", "Banking, entry", "Begrenzung Eingang", key="banking"),
    _error("exit_banking", "Banking, exit", "Begrenzung Ausgang", key="banking"),
    _error("guard_length", "Guard pin length", "Länge Sicherheitsstift"),
)
ERROR = {error.name: error for error in ERRORS}

Bounds = Mapping[str, float]  # by design key
# By error, in millimetres: complex for the directed ones, and a row for the teeth. Left out is none.
Deviations = Mapping[str, Any]


def bounds_of(record: Record) -> dict[str, float]:
    return {error.key: record.number(error.key) for error in ERRORS if error.key in record.given}


def errors_within(bounds: Bounds) -> list[Error]:
    return [error for error in ERRORS if error.key in bounds]


def pivots(e: Escapement, off: Deviations) -> tuple[Any, Any, Any]:
    """C, B and A. The distances are off from the arbor's hole, to which the bankings belong."""
    return (
        e.C - 1j * off.get("centre_distance", 0.0) + off.get("wheel_shake", 0.0),
        e.B + off.get("anchor_shake", 0.0),
        e.A + 1j * off.get("balance_distance", 0.0) + off.get("balance_shake", 0.0),
    )


def made(e: Escapement, off: Deviations, teeth: Iterable[int] | None = None) -> Escapement:
    """The same parts with those errors. `teeth` may name the only ones that will be looked at."""
    C, B, A = map(complex, pivots(e, off))
    wheel, count = list(e.teeth), len(e.teeth)
    if any(name in off for name in ("wheel_diameter", "run_out", "tooth_spacing")):
        for number in range(count) if teeth is None else {number % count for number in teeth}:
            wheel[number] = _tooth(e, number, off)
    pallets = {side: _pallet(e.pallets[side], off.get(f"{name}_depth", 0.0)) for side, name in SIDES.items()}
    bankings = tuple(_banking(e, pin, off) for pin in e.bankings)
    fork = e.fork and e.fork.lengthened(float(off.get("guard_length", 0.0)))
    return replace(e, C=C, B=B, A=A, teeth=tuple(wheel), pallets=pallets, bankings=bankings, fork=fork)


def _moved(point: complex, motion: Transform) -> complex:
    return complex(*as_point(point).moved(motion))


def _tooth(e: Escapement, number: int, off: Deviations) -> Tooth:
    tooth = e.teeth[number]
    radius = abs(tooth.tip)
    ahead = float(off["tooth_spacing"][number]) if "tooth_spacing" in off else 0.0
    centre = complex(off.get("run_out", 0.0)) * rect(1, -number * e.pitch)
    scale = 1 + float(off.get("wheel_diameter", 0.0)) / (2 * radius)
    motion = placing(ORIGIN, as_point(centre), scale=scale, turn=-degrees(ahead / radius))
    return Tooth(tooth.profile.moved(motion), _moved(tooth.tip, motion), _moved(tooth.heel, motion))


def _pallet(pallet: Pallet, depth: float) -> Pallet:
    """A pallet slides along its locking face, whether that is straight or an arc."""
    if not depth:
        return pallet
    face = pallet.profile.faces[0].edge
    if isinstance(face, Arc):
        motion = rotation(face.centre, degrees(depth / face.radius) * copysign(1, face.sweep))
    else:
        motion = shift(Vector.polar(float(depth), face.heading(1)))
    return Pallet(pallet.profile.moved(motion), _moved(pallet.corner, motion), _moved(pallet.letoff, motion))


def _banking(e: Escapement, pin: Profile, off: Deviations) -> Profile:
    side = 1 if pin.faces[0].edge.box.centre.x < e.B.real else -1
    wider = float(off.get(f"{SIDES[side]}_banking", 0.0))
    return pin.moved(shift(Vector(-side * wider, 0.0))) if wider else pin
