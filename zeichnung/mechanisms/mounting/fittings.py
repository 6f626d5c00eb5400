"""What holds the acting parts that have no bore: stones in their slots, pins in their holes, and rivets."""

from itertools import combinations

from zeichnung.geometry import Arc, Circle, Edge, Line, Outline, Point, Segment, distance, wrap_angle
from zeichnung.language import Words
from zeichnung.mechanisms.common import tidy
from zeichnung.mechanisms.materials import BRASS, RUBY
from zeichnung.mechanisms.mounting import limits
from zeichnung.mechanisms.mounting.bench import HOLE, OUTSIDE, PLATE, Bench
from zeichnung.model import Body, Part, level_with
from zeichnung.model.fits import Form, Joint
from zeichnung.model.shapes import Turned

_SLOT, _WIDTH = Words("Slot", "Schlitz"), Words("Width", "Breite")
_SHELLAC = Words(
    "Fix it with shellac, warmed until it flows. Keep the shellac off the acting faces.",
    "Mit Schellack befestigen, der bis zum Fließen erwärmt wird. Die Wirkflächen frei halten.",
)
_BEHIND = Words(
    "The slot leaves {room} mm behind it, so that the lock can be set either way.",
    "Der Schlitz lässt dahinter {room} mm frei, damit sich die Ruhe in beide Richtungen einstellen lässt.",
)
_FLUSH = Words(
    "Chamfer the holes, rivet it at both ends and finish it flush.",
    "Die Löcher ansenken, beidseitig vernieten und bündig abziehen.",
)


def add_fittings(bench: Bench, bored: set[str]) -> None:
    parts = bench.assembly.parts
    for part in parts:
        if part.name in bored or part.name == PLATE:
            continue
        others = [other for other in parts if other.body is part.body and other is not part]
        others.sort(key=lambda other: other.name not in bored)
        beside = [other for other in others if level_with(part, other)]
        _ = (
            any(_in_hole(bench, part, other) for other in beside)
            or any(_in_slot(bench, part, other) for other in beside if other.name in bored)
            or any(_riveted(bench, part, other) for other in others if other.name in bored)
            or any(_lies_on(bench, part, other) for other in others)
        )


def _joint(bench: Bench, part: Part, holder: Part) -> Joint:
    """What acts must be free to be set, and a stone would crack if it were pressed."""
    if bench.soft(part.name, holder.name):
        return Joint.GLUED
    return Joint.SHELLAC if part.material.name == RUBY.name or not part.outline.circle else Joint.PRESSED


def _set(bench: Bench, part: Part, holder: Part, at: Point, sizes: tuple[float, float], form: Form) -> None:
    hole, size = sizes
    joint = _joint(bench, part, holder)
    joint = Joint.GLUED if joint is Joint.PRESSED and hole > size + 1e-6 else joint
    inner = limits.stock(size)
    if part.material.soft:
        inner = limits.span(size - limits.grade(size, soft=True), size)
    allowed = limits.around(joint, inner, hole, soft=holder.material.soft), inner
    titles = (HOLE, OUTSIDE) if form is Form.DIAMETER else (_SLOT, _WIDTH)
    bench.mate(joint, (holder.name, titles[0], hole), (part.name, titles[1], size), at, allowed, form)
    bench.hold(part.name, holder.name)
    if joint is Joint.SHELLAC:
        bench.note(part.name, _SHELLAC)


def _roundness(contour: Outline) -> Circle | None:
    """The circle of a pin or its hole, which may be flatted."""
    arcs = [edge for edge in contour.edges if isinstance(edge, Arc)]
    widest = max(arcs, key=lambda arc: abs(arc.sweep), default=None)
    return widest.carrier if widest and abs(widest.sweep) > 90 else None


def _in_hole(bench: Bench, part: Part, holder: Part) -> bool:
    pin = _roundness(part.outline)
    for hole in map(_roundness, holder.holes):
        if (
            pin
            and hole
            and hole.centre.distance(pin.centre) < 0.1 * pin.radius
            and hole.radius < 2 * pin.radius
        ):
            _set(bench, part, holder, pin.centre, (2 * hole.radius, 2 * pin.radius), Form.DIAMETER)
            return True
    return False


def _alongside(edge: Edge, wall: Edge) -> float | None:
    """How far a wall of the holder stands off a face of the part, if the two run side by side."""
    if isinstance(edge, Segment) != isinstance(wall, Segment):
        return None
    middle = wall.at(0.5) if wall.length < edge.length else wall.nearest(edge.at(0.5))
    fraction = edge.fraction(middle)
    facing = abs(wrap_angle(edge.heading(fraction) - wall.heading(wall.fraction(middle)) - 180)) < 1e-3
    return distance(edge, middle) if facing and 0 < fraction < 1 else None


def _in_slot(bench: Bench, part: Part, holder: Part) -> bool:
    """Two opposite faces of the part lie along walls of the holder."""
    walls, near = holder.outline.edges, part.outline.box.grown(part.outline.length / 8)
    met = [
        (apart, edge, place)
        for place, box in enumerate(holder.outline.boxes)
        if box.meets(near)
        for edge in part.outline.edges
        if (apart := _alongside(edge, walls[place])) is not None
    ]
    for (first, a, _), (second, b, _) in sorted(
        combinations(met, 2), key=lambda pair: pair[0][0] + pair[1][0]
    ):
        width = _alongside(a, b) if a is not b else None
        if width and first + second < 0.5 * width:
            at = a.at(0.5).between(b.nearest(a.at(0.5)))
            _set(bench, part, holder, at, (width + first + second, width), Form.WIDTH)
            for apart, edge, place in met:
                if apart < 1e-6 and edge is not a and edge is not b:
                    _deepen(bench, part, holder.name, place)
            return True
    return False


def _deepen(bench: Bench, part: Part, holder: str, place: int) -> None:
    """Move a slot's floor back from the stone, by a third of the metal behind it at most."""
    slab = bench.slab(holder)
    edges = list(slab.outline.edges)
    following = (place + 1) % len(edges)
    before, floor, after = edges[place - 1], edges[place], edges[following]
    if not all(isinstance(edge, Segment) for edge in (before, floor, after)):
        return
    inward = Line(floor.at(0.5), floor.heading(0) + 90)
    behind = [
        distance(edge, inward.origin)
        for edge in (*edges, *(edge for hole in slab.holes for edge in hole.edges))
        if inward.along(edge.nearest(inward.origin)) > 1e-6
    ]
    room = tidy(min(0.2 * floor.length, min(behind) / 3), 1)
    start, end = floor.start.polar(room, before.heading(1)), floor.end.polar(-room, after.heading(0))
    edges[place - 1], edges[place] = Segment(before.start, start), Segment(start, end)
    edges[following] = Segment(end, after.end)
    bench.reshape(holder, slab._replace(outline=Outline(tuple(edges))))
    bench.note(part.name, _BEHIND.fill(room=room))


def _riveted(bench: Bench, part: Part, holder: Part) -> bool:
    """Each hole that the two share gets a rivet, unless a part already fills it."""
    shared = [
        a.circle
        for a in part.holes
        for b in holder.holes
        if a.circle and b.circle and a.circle.centre.distance(b.circle.centre) < 1e-6
        if not any(other.stock and other.contains(a.circle.centre) for other in bench.assembly.of(part.body))
    ]
    bottom = min(part.level, holder.level)
    top = max(each.level + each.thickness for each in (part, holder))
    for number, hole in enumerate(shared, 1):
        name, size = f"{part.name}-rivet" + (f"-{number}" if len(shared) > 1 else ""), 2 * hole.radius
        shape, material = (
            Turned.cylinder(hole.centre, size, bottom, top),
            bench.brass if bench.brass.soft else BRASS,
        )
        bench.add(name, Words("Rivet", "Niet"), part.body, part.pivot, material, shape, held_by=holder.name)
        bench.hold(part.name, name)
        bench.note(name, _FLUSH)
        for each in (holder, part):
            bench.fix(each.name, name, hole.centre, size, Joint.RIVETED)
    return bool(shared)


def _lies_on(bench: Bench, part: Part, holder: Part) -> bool:
    """A part that only lies against another, such as a clamp."""
    apart = max(part.level, holder.level) - min(each.level + each.thickness for each in (part, holder))
    if apart > 1e-6 or part.name in bench.pieces[holder.name].held_by or part.body is Body.PLATE:
        return False
    points = (edge.at(0.5) for edge in part.outline.edges)
    if any(holder.contains(point) or holder.outline.distance(point) < 1e-6 for point in points):
        bench.hold(part.name, holder.name)
        return True
    return False
