"""Fork, guard pin, impulse pin and rollers, taken from the finished parts."""

from dataclasses import dataclass, field
from math import degrees, pi, radians, tau

from zeichnung.geometry import MIRROR_X, ORIGIN, Outline, Point, Segment, Transform, Vector, placing, shift
from zeichnung.kinematics.contact import Face, Profile, faces_about_pivot, faces_of, touches
from zeichnung.kinematics.fork_clearances import ASTRAY, ForkClearances, Half, fork_clearances, reaching
from zeichnung.model import Assembly, Body, Part, sharing

MOUTH_SLACK = 0.1  # of half the slot's width, so that a slightly rounded corner still belongs to the slot


@dataclass(frozen=True)
class Fork:
    halves: dict[int, Half]  # one object twice, if the sides are mirror images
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
        longer = {h: h._replace(guard=tuple(g.moved(out) for g in h.guard)) for h in self.halves.values()}
        return Fork(
            {side: longer[half] for side, half in self.halves.items()}, self.bearing, self.pin_bearing
        )

    def limits(self, side: int, apart: float, friction: float) -> ForkClearances:
        key = id(self.halves[side]), f"{apart:.9e}", friction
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


def fork_of(assembly: Assembly) -> Fork | None:
    """The impulse pin is the balance's part in the fork's plane that stands off its staff."""
    anchor = assembly.of(Body.ANCHOR)
    meeting = sharing(assembly.of(Body.BALANCE), anchor)
    pin = next((part for part in meeting if not part.outline.contains(part.pivot)), None)
    if pin is None:
        return None
    rollers, prongs = [part for part in meeting if part is not pin], sharing(anchor, [pin])
    A, B = pin.pivot, anchor[0].pivot
    pin_bearing = _middle_bearing(pin)
    hanging = placing(A, ORIGIN, turn=-90 - pin_bearing)
    bearing = _slot_bearing(prongs, Profile(faces_of(pin.outline.moved(hanging))), A, B)
    upright = placing(B, ORIGIN, turn=90 - bearing)
    halves = {}
    for side in (1, -1):
        lever, staff = (m if side > 0 else m.then(MIRROR_X) for m in (upright, hanging))
        jewel = Profile(faces_of(pin.outline.moved(staff)))
        near, far = _prongs(_outlines(prongs, lever), jewel, A.distance(B))
        guard = _outlines(sharing(anchor, rollers), lever)
        halves[side] = Half(near, far, guard, jewel, _outlines(rollers, staff), _mouth(far))
    if _alike(halves[1], halves[-1], A.distance(B)):
        halves[-1] = halves[1]
    return Fork(halves, radians(bearing), radians(pin_bearing))


def _alike(one: Half, other: Half, apart: float) -> bool:
    """Whether the two have the same edges, but for rounding."""

    def marks(half: Half) -> list[list[Point]]:
        runs = [[face.edge for face in profile.faces] for profile in (half.near, half.far, half.pin)]
        runs += (
            [edge for each in outlines for edge in each.edges] for outlines in (half.guard, half.rollers)
        )
        return [[point for edge in run for point in (edge.start, edge.at(0.5), edge.end)] for run in runs]

    def order(point: Point) -> tuple[int, int]:
        return round(point.x / apart * 1e7), round(point.y / apart * 1e7)

    return all(
        len(a) == len(b)
        and all(
            p.distance(q) < 1e-10 * apart
            for p, q in zip(sorted(a, key=order), sorted(b, key=order), strict=True)
        )
        for a, b in zip(marks(one), marks(other), strict=True)
    )


def _outlines(parts: list[Part], transform: Transform) -> tuple[Outline, ...]:
    return tuple(part.outline.moved(transform).anticlockwise() for part in parts)


def _middle_bearing(pin: Part) -> float:
    """Midway between the two rays from the staff that graze the pin."""
    A, rough = pin.pivot, pin.pivot.bearing(pin.outline.box.centre)
    profile = Profile(faces_about_pivot(pin))
    ray = Segment(ORIGIN, ORIGIN.polar(2 * profile.reach, rough))
    turns = [touch.angle for touch in touches(Profile([Face(ray), Face(ray.reversed())]), profile, 0j)]
    return rough + degrees(min(turns) + max(turns)) / 2 if turns else A.bearing(pin.outline.box.centre)


def _prongs(outlines: tuple[Outline, ...], pin: Profile, apart: float) -> tuple[Profile, Profile]:
    """Those faces left and right of an upright fork's centre line that the pin can reach."""
    faces = reaching(outlines, 0.95 * (apart - pin.reach))
    left, right = ([f for f in faces if way * f.edge.at(0.5).x <= 1e-9 * pin.reach] for way in (1, -1))
    return Profile(left), Profile(right)


def _slot_bearing(prongs: list[Part], pin: Profile, A: Point, B: Point) -> float:
    """The fork's centre line: midway between the two turns at which a pin on the line of centres meets a wall."""
    apart, toward = A.distance(B), B.bearing(A)
    ends = (edge.start for part in prongs for edge in part.outline.edges)
    near = (end for end in ends if B.distance(end) > apart - pin.reach and A.distance(end) < 2 * pin.reach)
    turns = [B.angle_between(A, end) for end in near]
    if not turns:
        return toward
    rough = toward + (min(turns) + max(turns)) / 2
    left, right = _prongs(_outlines(prongs, placing(B, ORIGIN, turn=90 - rough)), pin, apart)
    walls = [
        pick((t.angle for t in touches(prong, pin, 1j * apart) if abs(t.angle) < ASTRAY), default=None)
        for prong, pick in ((left, max), (right, min))
    ]
    return rough if walls[0] is None or walls[1] is None else rough - degrees(walls[0] + walls[1]) / 2


def _mouth(prong: Profile) -> float:
    """The slot ends where its wall turns outward into the horn."""
    ends = [end for face in prong.faces for end in (face.edge.start, face.edge.end)]
    corner = max(ends, key=lambda end: end.y - 2 * abs(end.x), default=ORIGIN)
    rounding = (end for end in ends if end.distance(corner) <= MOUTH_SLACK * abs(corner.x))
    return max(map(ORIGIN.distance, rounding), default=0.0) * (1 + 1e-9)
