"""The finished parts as the engine sees them: clockwise, in profiles about their pivots.

The record's points only say which corner of an outline is which. Every length is the outline's own.
"""

from cmath import phase
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from math import degrees, floor, radians, tau
from typing import NamedTuple

from zeichnung.construction import Record
from zeichnung.geometry import ORIGIN, Point, rotation
from zeichnung.kinematics.collisions import about_pivot, parts_of, sharing
from zeichnung.kinematics.contact import Face, Profile, band, faces_of
from zeichnung.kinematics.fork import Fork, fork_of
from zeichnung.model import Body, Part

ENTRY, EXIT = 1, -1  # the way in which the anchor turns to dip that pallet into the wheel
SIDES = {ENTRY: "entry", EXIT: "exit"}


class Tooth(NamedTuple):
    """A tooth with the gap behind it, turned by whole pitches to where the first tooth is drawn."""

    profile: Profile
    tip: complex
    heel: complex  # the last of its highest corners; on a pointed tooth, the tip

    @property
    def root(self) -> float:
        return min(near for near, _ in self.profile.bands)


class Pallet(NamedTuple):
    profile: Profile  # the locking face, the impulse face and the back
    corner: complex  # the locking corner
    letoff: complex


@dataclass(frozen=True)
class Escapement:
    C: complex
    B: complex
    teeth: tuple[Tooth, ...]  # in the order in which they arrive; equal ones are one object
    pallets: dict[int, Pallet]
    arms: Profile  # the rest of the anchor in the wheel's plane
    shank: Profile  # all of the anchor in the bankings' planes
    bankings: tuple[Profile, ...]  # about the origin
    fork: Fork | None
    A: complex
    friction: float
    overswing: float  # past the drop, of an anchor that no banking stops

    @property
    def pitch(self) -> float:
        return tau / len(self.teeth)

    def tooth(self, number: int) -> Tooth:
        return self.teeth[number % len(self.teeth)]

    @cached_property
    def embraced(self) -> int:
        """The tooth that lands on the exit pallet is so many ahead of the one that has left the entry."""
        entry, exit = (self.B - self.C + self.pallets[side].corner for side in SIDES)
        return floor(phase(entry / exit) % tau / self.pitch)

    def following(self, side: int, number: int) -> int:
        """The tooth that lands on the other pallet when this one leaves this pallet."""
        return number - self.embraced if side == ENTRY else number + self.embraced + 1

    def preceding(self, side: int, number: int) -> int:
        return self.following(side, number) - 1

    def unlike(self, side: int) -> list[int]:
        """One tooth for each different beat on this pallet: on a true wheel, just one."""
        beats: dict[tuple[int, ...], int] = {}
        for n in range(len(self.teeth)):
            involved = n - 1, n, self.preceding(side, n), self.following(side, n)
            beats.setdefault(tuple(id(self.tooth(k)) for k in involved), n)
        return list(beats.values())


def escapement_of(record: Record) -> Escapement:
    """`record` must be clockwise."""
    wheel, anchor = record.parts["wheel"], parts_of(record, Body.ANCHOR)
    bankings = sharing(parts_of(record, Body.PLATE), anchor)
    outlines = [about_pivot(part, "arm") for part in sharing(anchor, [wheel]) or anchor]
    B, pallets = anchor[0].pivot, {}
    for side, name in SIDES.items():
        corners = (ORIGIN + (corner - B) for corner in record.corners(name))
        pallets[side] = _pallet(outlines, *corners)
    working = {face.edge for pallet in pallets.values() for face in pallet.profile.faces}
    balance = parts_of(record, Body.BALANCE)
    return Escapement(
        C=complex(*wheel.pivot),
        B=complex(*B),
        teeth=_teeth(wheel, ORIGIN + (record.points["tooth_tip"] - wheel.pivot), int(record.number("teeth"))),
        pallets=pallets,
        arms=Profile(face for faces in outlines for face in faces if face.edge not in working),
        shank=Profile(face for part in sharing(anchor, bankings) for face in about_pivot(part, part.name)),
        bankings=tuple(Profile(faces_of(part.outline, part.name)) for part in bankings),
        fork=fork_of(record) if balance else None,
        A=complex(*balance[0].pivot) if balance else 0j,
        friction=record.number("friction"),
        overswing=radians(float(record.given.get("overswing", 0.0))),
    )


def _nearest(faces: list[Face], point: Point, among: Iterable[int] | None = None) -> int:
    return min(among or range(len(faces)), key=lambda n: faces[n].edge.start.distance(point))


def _pallet(outlines: list[list[Face]], corner: Point, letoff: Point) -> Pallet:
    faces = min(outlines, key=lambda faces: faces[_nearest(faces, corner)].edge.start.distance(corner))
    first = _nearest(faces, corner)
    faces = faces[first:] + faces[:first]
    last = _nearest(faces, letoff, range(1, len(faces) - 1))
    named = [
        Face(faces[-1].edge, "locking face"),
        Face(faces[0].edge, "impulse face", "locking corner"),
        *(Face(face.edge, "impulse face", face.corner and "impulse face") for face in faces[1:last]),
        Face(faces[last].edge, "back", "let-off corner"),
    ]
    return Pallet(Profile(named), complex(*faces[0].edge.start), complex(*faces[last].edge.start))


def _teeth(wheel: Part, tip: Point, count: int) -> tuple[Tooth, ...]:
    faces, pitch = about_pivot(wheel, "back"), tau / count
    tips: list[list[int]] = [[] for _ in range(count)]
    for n, face in enumerate(faces):
        tips[round(phase(complex(*face.edge.start) / complex(*tip)) / pitch) % count].append(n)
    turns = [rotation(ORIGIN, degrees(k * pitch)) for k in range(count)]
    places = [_nearest(faces, tip.moved(turn), among) for turn, among in zip(turns, tips, strict=True)]
    lows = [ORIGIN.distance(face.edge.start) for face in faces]
    teeth: list[Tooth] = []
    feet = [_foot(lows, places[k - 1], places[k]) for k in range(count)]
    for k in range(count):
        foot, back = feet[k], rotation(ORIGIN, -degrees(k * pitch))
        own = (faces[(foot + n) % len(faces)] for n in range((feet[(k + 1) % count] - foot) % len(faces)))
        turned = [face._replace(edge=face.edge.moved(back)) for face in own]
        twin = next((tooth for tooth in (*teeth[-1:], *teeth[:1]) if _congruent(tooth, turned)), None)
        teeth.append(twin or _tooth(turned, (places[k] - foot) % len(faces)))
    return tuple(teeth)


def _foot(radii: list[float], before: int, tip: int) -> int:
    """The last of the lowest corners between two tips, where the front of a tooth sets out."""
    between = [(tip - n) % len(radii) for n in range(1, (tip - before) % len(radii) + 1)]
    lowest = min(radii[n] for n in between)
    return next(n for n in between if radii[n] <= lowest * (1 + 1e-9))


def _tooth(faces: list[Face], tip: int) -> Tooth:
    top = max(band(face.edge)[1] for face in faces)
    highest = [n for n, face in enumerate(faces) if ORIGIN.distance(face.edge.start) >= top * (1 - 1e-9)]
    heel = max([tip, *highest]) if highest else tip + 1
    named = []
    for n, (edge, _, corner) in enumerate(faces):
        name = "front" if n < tip else "face" if n < heel else "back"
        named.append(Face(edge, name, "tip" if n == tip else "heel" if n == heel else corner and name))
    return Tooth(
        Profile(named), complex(*faces[tip].edge.start), complex(*faces[heel % len(faces)].edge.start)
    )


def _congruent(tooth: Tooth, faces: list[Face]) -> bool:
    own, blur = tooth.profile.faces, 1e-10 * abs(tooth.tip)
    return len(own) == len(faces) and all(
        a.edge.at(share).distance(b.edge.at(share)) < blur
        for a, b in zip(own, faces, strict=True)
        for share in (0, 0.5)
    )
