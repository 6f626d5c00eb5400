"""Where two curves cross, and how to choose between two crossings by what they mean."""

from collections.abc import Callable
from enum import Enum
from math import acos, degrees, sqrt
from typing import NamedTuple

from zeichnung.geometry.curves import Circle, Line, Ray
from zeichnung.geometry.edges import Arc, Segment
from zeichnung.geometry.point import EPSILON, Point

Curve = Line | Circle | Segment | Arc


class Outcome(Enum):
    NONE = "none"  # parallel lines and concentric circles too, even when they coincide
    TOUCHING = "touching"
    ONE = "one"
    TWO = "two"


class Crossing(NamedTuple):
    outcome: Outcome
    points: tuple[Point, ...] = ()


_NONE = Crossing(Outcome.NONE)


def crossing(first: Curve, second: Curve) -> Crossing:
    """The points that two curves share. Rays, segments and arcs count only where they are."""
    a = first.carrier if isinstance(first, Segment | Arc) else first
    b = second.carrier if isinstance(second, Segment | Arc) else second
    if isinstance(a, Line):
        found = _lines(a, b) if isinstance(b, Line) else _line_and_circle(a, b)
    else:
        found = _line_and_circle(b, a) if isinstance(b, Line) else _circles(a, b)
    points = tuple(point for point in found.points if _on(first, point) and _on(second, point))
    if len(points) == len(found.points):
        return found
    return Crossing(Outcome.ONE, points) if points else _NONE


def _on(curve: Curve, point: Point) -> bool:
    if isinstance(curve, Segment | Arc):
        slack = EPSILON / max(curve.length, EPSILON)
        return -slack <= curve.share(point) <= 1 + slack
    return not isinstance(curve, Ray) or curve.along(point) >= -EPSILON


def _lines(a: Line, b: Line) -> Crossing:
    ahead = b.direction
    sine = a.direction.cross(ahead)
    if abs(sine) < 1e-12:
        return _NONE
    return Crossing(Outcome.ONE, (a.at((b.origin - a.origin).cross(ahead) / sine),))


def _line_and_circle(line: Line, circle: Circle) -> Crossing:
    ahead, to_centre = line.direction, circle.centre - line.origin
    off = abs(ahead.cross(to_centre))
    if off > circle.radius + EPSILON:
        return _NONE
    foot = line.origin + ahead * ahead.dot(to_centre)
    if off >= circle.radius - EPSILON:
        return Crossing(Outcome.TOUCHING, (foot,))
    half = sqrt((circle.radius - off) * (circle.radius + off))
    return Crossing(Outcome.TWO, (foot + ahead * -half, foot + ahead * half))


def _circles(a: Circle, b: Circle) -> Crossing:
    apart = a.centre.distance(b.centre)
    gap = max(apart - a.radius - b.radius, abs(a.radius - b.radius) - apart)
    if apart < EPSILON or gap > EPSILON:
        return _NONE
    ahead = (b.centre - a.centre) * (1 / apart)
    along = (apart**2 + a.radius**2 - b.radius**2) / (2 * apart)
    foot = a.centre + ahead * along
    if gap >= -EPSILON:
        return Crossing(Outcome.TOUCHING, (foot,))
    half = sqrt(max(a.radius**2 - along**2, 0.0))
    return Crossing(Outcome.TWO, (foot + ahead.left * half, foot + ahead.left * -half))


def tangent_points(point: Point, circle: Circle) -> tuple[Point, ...]:
    """Where the tangents from a point touch a circle; none from inside it."""
    apart = point.distance(circle.centre)
    if apart <= circle.radius:
        return ()
    toward, spread = circle.centre.bearing(point), degrees(acos(circle.radius / apart))
    return circle.at(toward - spread), circle.at(toward + spread)


# A pick gives the crossing that is meant, or None if none of them is.
Pick = Callable[[tuple[Point, ...]], Point | None]


def nearest(to: Point) -> Pick:
    return lambda points: min(points, key=to.distance, default=None)


def farthest(of: Point) -> Pick:
    return lambda points: max(points, key=of.distance, default=None)


def left_of(line: Line) -> Pick:
    return lambda points: max((p for p in points if line.side(p) > 0), key=line.side, default=None)


def right_of(line: Line) -> Pick:
    return left_of(line.anticlockwise(180))
