"""Fork, guard pin, impulse pin and rollers, taken from the finished parts."""

from dataclasses import dataclass, field
from math import pi, radians, tau

from zeichnung.construction import Record
from zeichnung.geometry import MIRROR_X, ORIGIN, Outline, Transform, Vector, placing, shift
from zeichnung.kinematics.collisions import parts_of, sharing
from zeichnung.kinematics.contact import Profile, faces_of, touches
from zeichnung.kinematics.fork_clearances import ForkClearances, Half, fork_clearances, reaching
from zeichnung.model import Body, Part


@dataclass(frozen=True)
class Fork:
    halves: dict[int, Half]
    bearing: float  # of the fork's centre line as drawn
    pin_bearing: float  # of the impulse pin from the balance's centre, as drawn
    _known: dict[tuple[int, str, float], ForkClearances] = field(
        default_factory=dict, compare=False, repr=False
    )

    def lengthened(self, by: float) -> "Fork":
        """With a longer guard pin."""
        if not by:
            return self
        out = shift(Vector(0.0, by))
        halves = {s: h._replace(guard=tuple(g.moved(out) for g in h.guard)) for s, h in self.halves.items()}
        return Fork(halves, self.bearing, self.pin_bearing)

    def limits(self, side: int, apart: float, friction: float) -> ForkClearances:
        key = side, f"{apart:.9e}", friction
        if key not in self._known:
            self._known[key] = fork_clearances(self.halves[side], apart, friction)
        return self._known[key]

    def balance_at(self, side: int, apart: float, lever: float) -> float | None:
        """The balance angle at which the pin, coming in, meets the far prong."""
        half = self.halves[side]
        angles = [-touch.angle for touch in touches(half.pin, half.far, -1j * apart, lever)]
        return max((angle for angle in angles if abs(angle) < 0.75 * pi), default=None)

    def knocking(self, side: int, apart: float, lever: float) -> float | None:
        """The balance angle at which the pin, going round, strikes the fork from outside."""
        half = self.halves[side]
        return min(
            (tau - t.angle for t in touches(half.pin, half.far, -1j * apart, lever) if t.angle > 0),
            default=None,
        )


def fork_of(record: Record) -> Fork:
    anchor, balance = parts_of(record, Body.ANCHOR), parts_of(record, Body.BALANCE)
    pin, p = record.parts["impulse-pin"], record.points
    rollers = sharing([part for part in balance if part is not pin], anchor)
    A, B, corners = pin.pivot, anchor[0].pivot, (p["slot_corner_left"], p["slot_corner_right"])
    bearing, pin_bearing = B.bearing(corners[0].between(corners[1])), A.bearing(p["El"])
    upright, hanging = placing(B, ORIGIN, turn=90 - bearing), placing(A, ORIGIN, turn=-90 - pin_bearing)
    halves = {}
    for side in (1, -1):
        lever, staff = (m if side > 0 else m.then(MIRROR_X) for m in (upright, hanging))
        jewel = Profile(faces_of(pin.outline.moved(staff), "pin"))
        faces = reaching(_outlines(sharing(anchor, [pin]), lever), 0.95 * (A.distance(B) - jewel.reach))
        near, far = ([f for f in faces if way * f.edge.at(0.5).x <= 1e-9 * jewel.reach] for way in (1, -1))
        guard = _outlines(sharing(anchor, rollers), lever)
        mouth = max(map(B.distance, corners))
        halves[side] = Half(Profile(near), Profile(far), guard, jewel, _outlines(rollers, staff), mouth)
    return Fork(halves, radians(bearing), radians(pin_bearing))


def _outlines(parts: list[Part], motion: Transform) -> tuple[Outline, ...]:
    return tuple(part.outline.moved(motion).anticlockwise() for part in parts)
