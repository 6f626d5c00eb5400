"""The lever's body: one outline round the two pallet heads, the shank and the fork."""

from typing import NamedTuple

from zeichnung.construction import StepBuilder
from zeichnung.design import Givens
from zeichnung.geometry import (
    Circle,
    Line,
    Outline,
    Point,
    Tracer,
    crossing,
    farthest,
    reflection,
    rotation,
    tangent_points,
)
from zeichnung.language import Words
from zeichnung.mechanisms.lever.engagement import C, Engagement, Stone
from zeichnung.mechanisms.lever.fork_parts import Fork
from zeichnung.mechanisms.lever.pallet_defaults import swing
from zeichnung.mechanisms.lever.planes import planes
from zeichnung.mechanisms.materials import STEEL, material
from zeichnung.model import Body, Part

TAPER = 1.5  # degrees by which each side of the shank leans toward the fork
OVERRUN = 2.0  # degrees past drop for which the heads must still clear the wheel


class Head(NamedTuple):
    """The block that holds a stone. Lengths are taken along the stone's locking face."""

    stone: Stone
    cheek: float
    mouth: float

    def left(self, along: float) -> Point:
        return self.stone.face.at(along, self.cheek)

    def right(self, along: float) -> Point:
        return self.stone.face.at(along, -self.stone.width - self.cheek)

    @property
    def back(self) -> float:
        return self.stone.back + self.cheek


def finish_lever(s: StepBuilder, g: Givens, engagement: Engagement, fork: Fork) -> None:
    B, wheel = engagement.B, engagement.heel_circle
    cheek = 0.062 * wheel.radius
    entry = _head(s, engagement.entry, cheek, wheel, B, OVERRUN, "entry")
    exit = _head(s, engagement.exit, cheek, wheel, B, -swing(g) - OVERRUN, "exit")
    room = B.distance(C) - wheel.radius
    hub = Circle(B, max(min(0.66 * room, 0.13 * wheel.radius), 0.7 * g["lever_bore"]))
    shank = _shank_side(s, g, fork)
    mirror = reflection(B, fork.slot.Gm.angle)
    arm, corner, sweep = 2.1 * cheek, 0.6 * cheek, 4 * cheek

    # Anticlockwise from the belly, which faces the wheel.
    belly = B.polar(hub.radius, fork.slot.Gm.angle + 180)
    hollow = Line.through(entry.right(entry.mouth), exit.left(exit.mouth)).side(belly) > 0
    lever = Tracer(belly).rounded(2 * wheel.radius if hollow else hub.radius)
    lever.line(exit.left(exit.mouth)).rounded(corner)
    _jaws(lever, g, exit)
    lever.line(exit.right(exit.mouth)).rounded(corner).line(exit.right(exit.back)).rounded(1.5 * corner)
    armpit = exit.left(min(exit.mouth + arm, exit.back))
    lever.line(exit.left(exit.back)).rounded(1.5 * corner).line(armpit).rounded(sweep / 2)
    lever.line(_shoulder(s, armpit, hub, shank.moved(mirror))).rounded(sweep)
    _fork(lever, fork, shank)
    armpit = entry.right(min(entry.mouth + arm, entry.back))
    lever.line(_shoulder(s, armpit, hub, shank)).rounded(sweep).line(armpit).rounded(sweep / 2)
    lever.line(entry.right(entry.back)).rounded(1.5 * corner).line(entry.left(entry.back)).rounded(
        1.5 * corner
    )
    lever.line(entry.left(entry.mouth)).rounded(corner)
    _jaws(lever, g, entry)
    lever.line(entry.right(entry.mouth)).rounded(corner)

    holes = Outline.of(Circle(B, g["lever_bore"] / 2)), Outline.of(fork.slot.rivet)
    title, steel = Words("Lever", "Anker"), material(g, STEEL)
    part = Part("lever", title, Body.ANCHOR, B, lever.close(), holes, steel, *planes(g).lever)
    s.require(
        part.outline.distance(fork.banking.centre) >= (1 - 1e-9) * (fork.banking.radius + g["banking_gap"]),
        "the banking pins stand where the shank widens into the fork or the arms, and so nearer to the lever "
        "than banking_gap; halfway along the shank they would stand {middle} mm from B",
        "die Begrenzungsstifte stehen dort, wo der Schaft in Gabel oder Arme übergeht, und so näher am Anker "
        "als banking_gap; auf halber Schaftlänge stünden sie {middle} mm von B",
        "banking_radius banking_diameter slot_angle",
        middle=(hub.radius + sweep + fork.slot.floor - 3.3 * fork.slot.half) / 2,
    )
    s.part(part, "lever_bore rivet_diameter span off_tangent centre_distance balance_distance banking_offset")


def _head(
    s: StepBuilder, stone: Stone, cheek: float, wheel: Circle, B: Point, deepest: float, side: str
) -> Head:
    """The mouth stands back so far that both cheeks clear the wheel when the stone dips deepest."""
    clear = Circle(C, 1.025 * wheel.radius).moved(rotation(B, -deepest))
    face, reach = stone.face, [0.4 * stone.back, stone.face.along(stone.letoff) + cheek / 2]
    for left in (cheek, -stone.width - cheek):
        reach += map(face.along, crossing(face.parallel(face.at(0, left)), clear).points)
    s.require(
        max(reach) < stone.back - cheek / 2,
        "the stone is too short for a slot that stays clear of the wheel; it needs about {length} mm",
        "die Palette ist zu kurz für einen Schlitz, der dem Rad fernbleibt; sie braucht etwa {length} mm",
        f"{side}_pallet_length",
        length=stone.length - stone.back + max(reach) + 2 * cheek,
    )
    return Head(stone, cheek, max(reach))


def _jaws(lever: Tracer, g: Givens, head: Head) -> None:
    """Across the head's mouth from left to right: into the slot, or out round a pallet of one piece."""
    stone, face = head.stone, head.stone.face
    if g.flag("one_piece"):
        lever.line(face.at(head.mouth), face.origin, stone.letoff, face.at(head.mouth, -stone.width))
        return
    # The locking face's side stays true, since it sets the stone.
    far = -stone.width - g["fit_clearance"]
    lever.line(face.at(head.mouth), face.at(stone.back), face.at(stone.back, far), face.at(head.mouth, far))


def _shank_side(s: StepBuilder, g: Givens, fork: Fork) -> Line:
    """The left side, which passes the banking pin at the gap."""
    Gm, pin = fork.slot.Gm, fork.banking
    through_pin = Line(pin.centre, Gm.angle - TAPER)
    side = through_pin.parallel(through_pin.at(0, -pin.radius - g["banking_gap"]))
    s.require(
        Gm.side(side.at(fork.slot.floor - Gm.along(side.origin))) > 0.2 * fork.slot.half,
        "the banking pins leave no room for the fork's shank",
        "die Begrenzungsstifte lassen dem Gabelschaft keinen Platz",
        "banking_offset banking_diameter banking_gap",
    )
    return side


def _shoulder(s: StepBuilder, armpit: Point, hub: Circle, shank: Line) -> Point:
    """Where an arm's upper edge, which passes over the hub, meets the shank."""
    top = farthest(C)(tangent_points(armpit, Circle(hub.centre, 1.15 * hub.radius)))
    if top is None:
        reason = Words("the pallets stand inside the lever's hub", "die Paletten stehen in der Ankernabe")
        raise s.failure(reason, "lever_bore span")
    return s.meet(Line.through(armpit, top), shank)


def _fork(lever: Tracer, fork: Fork, shank: Line) -> None:
    """Up the right side of the shank, round both horns and down to its left side."""
    slot, Gm, half = fork.slot, fork.slot.Gm, fork.slot.half
    mirror = reflection(Gm.origin, Gm.angle)
    tip = fork.horn.end
    outer_tip = tip.polar(0.42 * half, fork.horn.centre.bearing(tip))
    # A banking pin close under the fork gets a shorter flare, whose hollow is no wider than the pin.
    pin, flare, hollow = fork.banking, slot.floor - 2.3 * half, 4 * half
    if (clear := Gm.along(pin.centre) + 1.3 * half) > flare:
        flare, hollow = min(clear, slot.floor - 1.2 * half), pin.radius
    neck = shank.at(flare - Gm.along(shank.origin))
    cheek = max(1.62 * half, 1.1 * Gm.side(neck))
    # The left side from the shank up: each corner, and the radius that rounds it.
    corners = [
        (neck, hollow),
        (Gm.at(slot.floor - 0.75 * half, cheek), 1.6 * half),
        (Gm.at(Gm.along(slot.corner) - 0.85 * half, cheek), 1.6 * half),
        (outer_tip, 0.2 * half),
    ]
    floor = Gm.at(slot.floor, half)
    for point, radius in corners:
        lever.line(point.moved(mirror)).rounded(radius)
    lever.line(tip.moved(mirror)).add(fork.horn.moved(mirror).reversed())
    lever.line(floor.moved(mirror)).rounded(0.25 * half).line(floor).rounded(0.25 * half)
    lever.line(slot.corner).add(fork.horn)
    for point, radius in reversed(corners):
        lever.line(point).rounded(radius)
