"""The anchor in one piece: two arched, tapering arms from a round boss to the pallets."""

from math import cos, degrees, radians, sin
from typing import NamedTuple

from zeichnung.construction import StepBuilder
from zeichnung.design import Givens
from zeichnung.geometry import (
    Circle,
    Edge,
    Line,
    Outline,
    Point,
    Tracer,
    leaving,
    reflection,
    wrap_angle,
)
from zeichnung.language import Words
from zeichnung.mechanisms.graham.defaults import swing
from zeichnung.mechanisms.graham.pallets import C, Pallets
from zeichnung.mechanisms.materials import STEEL, material
from zeichnung.model import Body, Part

BOW = 15.0  # degrees between an arm's edge and its chord, at either end
KEYS = "pallet_length arm_width anchor_bore span"


class Elbows(NamedTuple):
    """Where the exit arm's edges meet the anchor circles. The entry arm mirrors it in `axis`."""

    axis: Line  # from B toward the wheel; it lies on the line of centres in mid-swing
    inner: Point
    outer: Point


def elbows(g: Givens, pallets: Pallets) -> Elbows:
    B, exit = pallets.B, pallets.exit
    axis = Line.through(B, C).anticlockwise(swing(g) / 2)
    at_tips = max(B.angle_between(C, point) for point in (exit.locks_at, exit.leaves_at))
    under = axis.angle + at_tips + degrees(g["pallet_length"] / pallets.inner.radius)
    over = under + degrees(g["arm_width"] / pallets.outer.radius)
    return Elbows(axis, pallets.inner.at(under), pallets.outer.at(over))


def anchor(s: StepBuilder, g: Givens, pallets: Pallets, elbow: Elbows, level: float) -> Part:
    B, entry, exit = pallets.B, pallets.entry, pallets.exit
    bore, room = g["anchor_bore"] / 2, B.distance(C) - g["wheel_diameter"] / 2
    s.require(
        bore < 0.8 * room,
        "the arbor stands only {room} mm from the tip circle, too near for a bore of {bore} mm",
        "die Ankerachse steht nur {room} mm vom Spitzenkreis, zu nah für eine Bohrung von {bore} mm",
        "anchor_bore span centre_distance",
        room=room,
        bore=2 * bore,
    )
    boss = Circle(B, max(bore + 0.7 * g["arm_width"], 1.4 * g["arm_width"]))
    s.note(boss=2 * boss.radius)
    under, over = _arm(g, elbow, boss, min(boss.radius, max(0.65 * room, 1.2 * bore)))
    mirror = reflection(B, elbow.axis.angle)
    inside = min(0.6 * g["arm_width"], 0.25 * g["pallet_length"])
    crotch = min(boss.radius, 0.3 * room) / max(sin(radians(elbow.axis.angle + 90 - under.heading(0))), 0.05)
    outside = inside + min(g["arm_width"], pallets.outer.radius - pallets.inner.radius)

    tracer = Tracer(entry.corner).line(entry.letoff)
    tracer.arc(elbow.inner.moved(mirror), about=B, clockwise=True).rounded(inside)
    tracer.add(under.moved(mirror).reversed()).rounded(crotch)
    tracer.add(under).rounded(inside).arc(exit.corner, about=B, clockwise=True).line(exit.letoff)
    tracer.arc(elbow.outer, about=B).rounded(outside).add(over.reversed()).rounded(1.5 * boss.radius)
    tracer.arc(over.start.moved(mirror), about=B).rounded(1.5 * boss.radius)
    tracer.add(over.moved(mirror)).rounded(outside).arc(entry.corner, about=B)
    outline, hole = tracer.close(), Circle(B, bore)
    title, steel = Words("Anchor", "Anker"), material(g, STEEL)
    part = Part(
        "anchor", title, Body.ANCHOR, B, outline, (Outline.of(hole),), steel, level, g["anchor_thickness"]
    )
    return s.part(part, KEYS)


def _arm(g: Givens, elbow: Elbows, boss: Circle, thickness: float) -> tuple[Edge, Edge]:
    """The exit arm's lower and upper edge, both outward. `thickness` is the metal below the arbor."""
    level = elbow.axis.angle + 90
    slope = wrap_angle(level - boss.centre.bearing(elbow.inner))
    # Steep arms meet in a pointed arch, which must start lower to leave them their width.
    crown = elbow.axis.at(thickness / cos(radians(max(slope - 2 * BOW, 0.0))))
    chord = crown.bearing(elbow.inner)
    bow = min(BOW, wrap_angle(level - chord))
    under = leaving(crown, chord + bow, elbow.inner)
    shoulder = boss.at(chord + bow + 22)
    return under, leaving(shoulder, shoulder.bearing(elbow.outer) + max(bow, 0.0), elbow.outer)
