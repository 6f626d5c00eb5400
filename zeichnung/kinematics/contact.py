"""The angles at which a turning profile touches a standing one, in closed form.

A corner is an arc without radius, so every contact is a round on a flat or a round on a round. Either
way a centre, which travels on a circle about the pivot, must reach a line or another circle.
"""

from cmath import phase, rect
from collections.abc import Iterable, Iterator
from functools import cached_property
from math import acos, copysign, cos, radians, remainder, tau
from typing import NamedTuple

from zeichnung.geometry import (
    ORIGIN,
    Arc,
    Circle,
    Edge,
    Outline,
    Point,
    Transform,
    distance,
    whole,
    wrap_angle,
)

SLACK = 1e-11  # as a proportion; it keeps a contact from slipping through the joint of two edges


class Face(NamedTuple):
    """An edge with the material on its left. `corner` names the convex corner at its start, if any."""

    edge: Edge
    name: str
    corner: str = ""


class Touch(NamedTuple):
    """`point` is taken from the turning profile's pivot, and `normal` points out of that profile."""

    angle: float
    point: complex
    normal: complex
    turning: str
    standing: str

    @property
    def closes(self) -> float:
        """How fast an anticlockwise turn drives the two into each other."""
        return cross(self.point, self.normal)


class _Round(NamedTuple):
    centre: complex
    radius: float  # negative for a hollow
    facing: complex  # the outward normal at its middle
    spread: float  # the cosine of half its sweep
    name: str
    near: float  # the band about the pivot in which it lies
    far: float


class _Flat(NamedTuple):
    middle: complex
    half: float
    normal: complex
    name: str
    near: float
    far: float


def cross(a: complex, b: complex) -> float:
    return a.real * b.imag - a.imag * b.real


def dot(a: complex, b: complex) -> float:
    return a.real * b.real + a.imag * b.imag


def as_point(z: complex) -> Point:
    return Point(z.real, z.imag)


def band(edge: Edge, centre: Point = ORIGIN) -> tuple[float, float]:
    """The least and the greatest distance of an edge from a point."""
    far = max(centre.distance(edge.start), centre.distance(edge.end))
    if isinstance(edge, Arc):
        opposite = edge.centre.polar(edge.radius, centre.bearing(edge.centre))
        far = max(far, centre.distance(edge.nearest(opposite)))
    return distance(edge, centre), far


def faces_of(outline: Outline, name: str) -> list[Face]:
    """The faces of a whole outline, all of one name."""
    edges = [edge for edge in outline.anticlockwise().edges if edge.length > SLACK * outline.box.width]
    turns = (wrap_angle(edge.heading(0) - edges[n - 1].heading(1)) for n, edge in enumerate(edges))
    return [Face(edge, name, name if turn > 1e-6 else "") for edge, turn in zip(edges, turns, strict=True)]


class Profile:
    """Some faces of a body, with its pivot at the origin."""

    def __init__(self, faces: Iterable[Face]) -> None:
        self.faces = tuple(faces)

    @staticmethod
    def ring(radius: float) -> "Profile":
        return Profile([Face(whole(Circle(ORIGIN, radius)), "ring")])

    def moved(self, motion: Transform) -> "Profile":
        return Profile(face._replace(edge=face.edge.moved(motion)) for face in self.faces)

    @cached_property
    def bands(self) -> list[tuple[float, float]]:
        return [band(face.edge) for face in self.faces]

    @cached_property
    def reach(self) -> float:
        return max((far for _, far in self.bands), default=0.0)

    def distance(self, point: complex) -> float:
        return min(distance(face.edge, as_point(point)) for face in self.faces)

    @cached_property
    def rounds(self) -> list[_Round]:
        found = []
        for (edge, name, corner), (near, far) in zip(self.faces, self.bands, strict=True):
            if corner:
                at = complex(*edge.start)
                found.append(_Round(at, 0.0, 1, -2.0, corner, abs(at), abs(at)))
            if isinstance(edge, Arc):
                facing, spread = rect(1, radians(edge.heading(0.5) - 90)), cos(radians(edge.sweep / 2))
                radius = copysign(edge.radius, edge.sweep)
                found.append(_Round(complex(*edge.centre), radius, facing, spread - SLACK, name, near, far))
        return found

    @cached_property
    def flats(self) -> list[_Flat]:
        return [
            _Flat(
                complex(*edge.at(0.5)), edge.length / 2, rect(1, radians(edge.heading(0) - 90)), name, *both
            )
            for (edge, name, _), both in zip(self.faces, self.bands, strict=True)
            if not isinstance(edge, Arc)
        ]


def touches(turning: Profile, standing: Profile, at: complex, turned: float = 0.0) -> list[Touch]:
    """Every anticlockwise turn, from -π to π, at which the two profiles touch.

    `standing` has its pivot `at`, seen from the other's, and is itself `turned`. Touches at which the
    profiles overlap elsewhere are listed too: the first and the last bound the turns that are barred.
    """
    found: list[Touch] = []
    spin, reach = rect(1, turned), turning.reach * (1 + SLACK)
    for centre, radius, facing, spread, name, _, _ in standing.rounds:
        centre, facing = at + centre * spin, facing * spin
        near, far = abs(abs(centre) - abs(radius)) * (1 - SLACK), (abs(centre) + abs(radius)) * (1 + SLACK)
        if near > reach:
            continue
        other = _Round(centre, radius, facing, spread, name, near, far)
        for own in turning.rounds:
            if own.near <= far and near <= own.far and (radius > 0 or own.radius > 0 or radius != own.radius):
                found += _round_on_round(own, other)
        for flat in turning.flats if radius >= 0 else ():
            if flat.near <= far and near <= flat.far:
                for angle, point in _round_on_flat(other, flat):
                    back = rect(1, -angle)
                    found.append(Touch(-angle, point * back, flat.normal * back, flat.name, name))
    for middle, half, normal, name, _, _ in standing.flats:
        middle = at + middle * spin
        near, far = (abs(middle) - half) * (1 - SLACK), (abs(middle) + half) * (1 + SLACK)
        if near > reach:
            continue
        flat = _Flat(middle, half, normal * spin, name, near, far)
        for own in turning.rounds:
            if own.radius >= 0 and own.near <= far and near <= own.far:
                for angle, point in _round_on_flat(own, flat):
                    found.append(Touch(angle, point, -flat.normal, own.name, name))
    return found


def _round_on_flat(round: _Round, flat: _Flat) -> Iterator[tuple[float, complex]]:
    """The turns of the round that lay it on the flat, each with the point of contact."""
    centre, normal = round.centre, flat.normal
    height, arm = dot(flat.middle, normal) + round.radius, abs(centre)
    if abs(height) >= arm:
        return
    square, opening = phase(normal / centre), acos(height / arm)
    for angle in (square - opening, square + opening):
        spin = rect(1, angle)
        point = centre * spin - round.radius * normal
        on_flat = abs(cross(normal, point - flat.middle)) <= flat.half + SLACK * arm
        if on_flat and -dot(normal, round.facing * spin) >= round.spread:
            yield remainder(angle, tau), point


def _round_on_round(own: _Round, other: _Round) -> Iterator[Touch]:
    apart, a, b = own.radius + other.radius, abs(own.centre), abs(other.centre)
    hollows = (own.radius < 0) + (other.radius < 0)
    # A hollow holds only what is rounder than itself, and a round about the pivot never comes nearer.
    if hollows == 2 or (hollows and apart >= 0) or min(a, b) <= SLACK * max(a, b):
        return
    cosine = (a * a + b * b - apart * apart) / (2 * a * b)
    if abs(cosine) >= 1:
        return
    in_line, opening = phase(other.centre / own.centre), acos(cosine)
    for angle in (in_line - opening, in_line + opening):
        spin = rect(1, angle)
        centre = own.centre * spin
        normal = (other.centre - centre) / apart
        if dot(normal, own.facing * spin) >= own.spread and -dot(normal, other.facing) >= other.spread:
            yield Touch(remainder(angle, tau), centre + own.radius * normal, normal, own.name, other.name)
