"""Find an anchor's two pallets by where its outline goes into the wheel."""

from cmath import phase, rect
from collections.abc import Sequence
from itertools import takewhile
from typing import NamedTuple

from zeichnung.geometry import Edge, Transform, distance
from zeichnung.kinematics.contact import Face, Profile, Touch, as_point, touches
from zeichnung.kinematics.shape import before_hollow, corner_at, last_point

ENTRY, EXIT = 1, -1  # the way in which the anchor turns to dip that pallet into the wheel
SIDES = {ENTRY: "entry", EXIT: "exit"}
WIDEST_TURN = 1.0  # radians; no anchor swings so far
LARGEST_PIN = 0.55  # its radius, in pitches


class Pallet(NamedTuple):
    """Points are taken from the arbor. For a rounded corner they give its centre."""

    profile: Profile  # from the hollow above its working face, round its end, to the hollow behind its back
    letoff: complex
    corner: complex | None = None  # the locking corner; a face that only recoils has none
    rounding: float = 0.0  # that corner's radius
    slide: Edge | None = (
        None  # the locking face, along which it is set deeper; None to turn it about the arbor
    )

    def moved(self, transform: Transform) -> "Pallet":
        def moved(point: complex) -> complex:
            return complex(*as_point(point).moved(transform))

        corner = None if self.corner is None else moved(self.corner)
        return self._replace(profile=self.profile.moved(transform), letoff=moved(self.letoff), corner=corner)


def leaving(profile: Profile, side: int, wheel: complex, radius: float) -> Touch | None:
    """Where the last of some faces leaves a circle about the wheel's centre, on that pallet's side."""
    found = touches(profile, Profile.ring(radius), wheel)
    found = [touch for touch in found if side * touch.closes > 0 and abs(touch.angle) < WIDEST_TURN]
    return min(found, key=lambda touch: side * touch.angle, default=None)


def pallet_of(
    outlines: Sequence[list[Face]], side: int, wheel: complex, radius: float, pitch: float
) -> Pallet:
    """`outlines` are taken from the arbor, from which the wheel's centre lies at `wheel`."""
    faces, point, angle = _deepest(outlines, side, wheel, radius, pitch)
    first = min(range(len(faces)), key=lambda n: distance(faces[n].edge, as_point(point)))
    ring, arm = faces[first:] + faces[:first], abs(point)

    reach = max(0.6 * arm, 0.9 * pitch * radius)

    def within_reach(run: list[Face]) -> list[Face]:
        return list(takewhile(lambda face: distance(face.edge, as_point(point)) < reach, run))

    behind, before = within_reach(ring), within_reach([ring[0], *ring[:0:-1]])
    behind = behind[: max(before_hollow(behind, arm / 4), 1)]
    before = before[1 : before_hollow(before, arm / 4, backward=True)][: len(ring) - len(behind)]
    own = [*reversed(before), *behind]
    if len(own) == len(ring):  # a stone or a pin: begin it on the side away from the wheel
        top = max(range(len(own)), key=lambda n: abs(complex(*own[n].edge.at(0.5)) - point))
        own = own[top:] + own[:top]
    end = last_point([face.edge for face in own], wheel * rect(1, -angle), point, -1, 0.05 * pitch * radius)
    corner = corner_at(own, end, LARGEST_PIN * pitch * radius)
    return Pallet(Profile(own), corner.centre if corner else end)


def _deepest(
    outlines: Sequence[list[Face]], side: int, wheel: complex, radius: float, pitch: float
) -> tuple[list[Face], complex, float]:
    """The outline and its point that are the last to leave the teeth on one side, and the anchor's angle then."""

    def beside(point: complex) -> bool:
        """What stands on the line of centres is a belly or a boss."""
        return side * phase((point - wheel) / -wheel) > pitch / 4

    found = [
        (side * touch.angle, n, touch.point * rect(1, -touch.angle), touch.angle)
        for n, faces in enumerate(outlines)
        for touch in touches(Profile(faces), Profile.ring(radius), wheel)
        if side * touch.closes > 0 and abs(touch.angle) < WIDEST_TURN and beside(touch.point)
    ]
    # A wide anchor, turned far enough, would bring its other pallet round to this side.
    found = [each for each in found if side * phase((each[2] - wheel) / -wheel) > 0]
    if not found:  # it never reaches the teeth or never leaves them, which the trace will show
        points = ((n, complex(*face.edge.start)) for n, faces in enumerate(outlines) for face in faces)
        found = [(abs(point - wheel) + radius * (not beside(point)), n, point, 0.0) for n, point in points]
    _, n, point, angle = min(found, key=lambda each: each[0])
    return outlines[n], point, angle
