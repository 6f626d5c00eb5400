"""Turning, shifting, scaling and mirroring: the maps that keep arcs arcs."""

from math import cos, radians, sin
from typing import NamedTuple

from zeichnung.geometry.point import ORIGIN, Point, Vector


class Motion(NamedTuple):
    """Build one with the functions below; every shape has `moved(motion)`."""

    xx: float
    xy: float
    yx: float
    yy: float
    dx: float
    dy: float
    scale: float
    turn: float
    sense: int  # -1 if it mirrors

    def direction(self, angle: float) -> float:
        return self.turn + self.sense * angle

    def then(self, other: "Motion") -> "Motion":
        origin = ORIGIN.moved(self).moved(other)
        return _motion(self.scale * other.scale, other.direction(self.turn), self.sense * other.sense, origin)


def _motion(scale: float, turn: float, sense: int, origin: Point) -> Motion:
    c, s = scale * cos(radians(turn)), scale * sin(radians(turn))
    return Motion(c, -s * sense, s, c * sense, origin.x, origin.y, scale, turn, sense)


def shift(by: Vector) -> Motion:
    return _motion(1.0, 0.0, 1, ORIGIN + by)


def placing(source: Point, target: Point, *, scale: float = 1.0, turn: float = 0.0) -> Motion:
    """Scale and turn about `source`, and carry it to `target`."""
    image = source.moved(_motion(scale, turn, 1, ORIGIN))
    return _motion(scale, turn, 1, ORIGIN + (target - image))


def rotation(centre: Point, angle: float) -> Motion:
    return placing(centre, centre, turn=angle)


def reflection(through: Point, angle: float) -> Motion:
    """Mirror in the line through a point at an angle."""
    image = through.moved(_motion(1.0, 2 * angle, -1, ORIGIN))
    return _motion(1.0, 2 * angle, -1, ORIGIN + (through - image))


# Written out, so that mirrored coordinates differ in nothing but the sign.
MIRROR_X = Motion(-1.0, 0.0, 0.0, 1.0, 0.0, 0.0, 1.0, 180.0, -1)
