"""One stage of the assembly, drawn apart along the arbors, with a balloon for each kind of piece."""

from collections.abc import Iterable, Mapping, Sequence
from math import inf

from zeichnung.construction.leaflet import BACK, Joining
from zeichnung.drawing.instructions.solids import Camera, Guide, Solid, painted
from zeichnung.drawing.model import GREY, INK, Fill, Mark, Pen, Stroke, Text
from zeichnung.geometry import MIRROR_X, Box, Chain, Circle, Outline, Point, Segment, Tracer, Vector, divided
from zeichnung.model.piece import Piece
from zeichnung.model.shapes import Slab

BALLOON = 2.5  # its radius
LEADER = Pen("TEXT", 0.15)
TABLE = Camera.over_table(62, 38)
UPRIGHT, ASKEW = Camera.before(38, 16), Camera.before(58, 22)


def solids_of(piece: Piece, slabs: Iterable[Slab], *, faint: bool = False) -> list[Solid]:
    """A sheet's tint is pale so that lines show on it. A solid gets the same hue, deeper."""
    depth = 0.8 if faint else 2.0
    colour = "#" + "".join(
        f"{round(255 * (s / 255) ** depth):02x}" for s in bytes.fromhex(piece.material.tint[1:])
    )
    return [Solid(slab, colour, "#7c7c7c" if faint else "#222222") for slab in slabs]


def cropped(slabs: Iterable[Slab], floor: float) -> list[Slab]:
    """Without what hangs under y = `floor`. It must cross that line only twice, as a rod or a cord does."""
    kept = []
    for slab in slabs:
        if slab.outline.box.bottom >= floor:
            kept.append(slab)
        elif slab.outline.box.top > floor and slab.outline.box.width < slab.outline.box.height / 4:
            pieces = (piece for edge in slab.outline.edges for piece in divided(edge, [_level(slab, floor)]))
            above = [piece for piece in pieces if piece.at(0.5).y > floor]
            tracer = Tracer(above[0].start)
            for edge in above:
                tracer.line(edge.start).add(edge)
            holes = tuple(hole for hole in slab.holes if hole.box.bottom > floor)
            kept.append(slab._replace(outline=tracer.close(), holes=holes))
    return kept


def _level(slab: Slab, y: float) -> Chain:
    return Chain((Segment(Point(slab.outline.box.left - 1, y), Point(slab.outline.box.right + 1, y)),))


def under_frame(pieces: Mapping[str, Piece]) -> float:
    """Where a close view cuts off the pendulum and the cord."""
    return pieces["cord"].slabs[-1].outline.box.bottom + 5


def whole(
    pieces: Iterable[Piece],
    camera: Camera,
    box: Box,
    largest: float = 2.0,
    line: float = 0.18,
    floor: float = -inf,
) -> list[Mark]:
    solids = [solid for piece in pieces for solid in solids_of(piece, cropped(piece.slabs, floor))]
    return painted(solids, camera.fitted([solid.slab for solid in solids], box, largest), line=line)


def exploded(
    joining: Joining, pieces: Mapping[str, Piece], labels: Mapping[str, str], box: Box, front: str
) -> list[Mark]:
    """What was there before is faint. `front` is the word for an arrow that points to the model's front."""
    placed, guides = _drawn_apart(joining, pieces)
    old = set(joining.onto) if len(joining.onto) > 1 else set()
    solids = [
        solid for name, own in placed.items() for solid in solids_of(pieces[name], own, faint=name in old)
    ]
    room = box._replace(left=box.left + 3 * BALLOON, right=box.right - 3 * BALLOON)
    cameras = (TABLE, ASKEW) if all(side for _, side in joining.moves) else (UPRIGHT,)
    camera = max(
        (each.fitted([s.slab for s in solids], room) for each in cameras), key=lambda each: each.scale
    )
    named = [*(name for name in joining.onto if name not in old), *(move.pieces[0] for move in joining.moves)]
    targets: dict[str, Point] = {}
    for name in reversed(named):
        if labels[name] not in targets and (point := _visible(placed[name], solids, camera, box.centre.x)):
            targets[labels[name]] = point
    forward = Vector(camera.right[2], camera.up[2]) * joining.stage.seen_from
    arrow = _arrow(Point(box.left - 16, box.bottom + 7), forward.angle, front)
    return (
        painted(solids, camera, guides)
        + _balloons(targets, box, camera.extent([s.slab for s in solids]))
        + arrow
    )


def _drawn_apart(joining: Joining, pieces: Mapping[str, Piece]) -> tuple[dict[str, list[Slab]], list[Guide]]:
    way, sliding = joining.stage.seen_from, all(side for _, side in joining.moves)
    lowest = under_frame(pieces) if sliding else pieces["weight"].slabs[0].outline.box.bottom - 1
    floor = lowest if "plate" in joining.onto else -inf
    names = (*joining.onto, *(name for move in joining.moves for name in move.pieces))
    slabs = {name: _seen(pieces[name], way, floor) for name in names}
    plan = Box.around([slab.outline.box for own in slabs.values() for slab in own])
    gap, guides = min(max(0.06 * max(plan.width, plan.height), 5.0), 14.0), []
    rises = dict.fromkeys(joining.onto, 0.0)
    for moving, comes_from in joining.moves:
        side = comes_from * way
        # For each piece under it: how far it must move to stand clear, and how far that piece has moved.
        needs = [
            (side * rise + _clearing(slab, other, side), rise)
            for slab in (slab for name in moving for slab in slabs[name])
            for name, rise in rises.items()
            for other in slabs[name]
            if side and _covers(slab.outline, other.outline)
        ]
        need, under = max(needs, default=(0.0, 0.0))
        rises |= dict.fromkeys(moving, rise := side * (max(need, 0.0) + gap))
        first, pivot = slabs[moving[0]][0], pieces[moving[0]].pivot
        pivot = pivot.moved(MIRROR_X) if way == BACK else pivot
        bore = min(first.holes, key=lambda hole: hole.box.centre.distance(pivot), default=first.outline)
        if needs:
            guides.append(Guide(bore.box.centre, *sorted((first.bottom + under, first.bottom + rise))))
    moved = {
        name: [slab._replace(bottom=slab.bottom + rise, top=slab.top + rise) for slab in slabs[name]]
        for name, rise in rises.items()
    }
    low, high = (
        min(s.bottom for own in moved.values() for s in own),
        max(s.top for own in moved.values() for s in own),
    )
    return moved, [Guide(at, max(bottom, low), min(top, high)) for at, bottom, top in guides]


def _seen(piece: Piece, way: int, floor: float) -> list[Slab]:
    """From the back, it is turned half round about the y axis."""
    slabs = cropped(piece.slabs, floor)
    if way != BACK:
        return slabs
    return [slab.moved(MIRROR_X)._replace(bottom=-slab.top, top=-slab.bottom) for slab in reversed(slabs)]


def _clearing(slab: Slab, other: Slab, side: int) -> float:
    """How far a slab must move to that side of another. The nearer must not hide a smaller one behind it."""
    near, far = (min(each.outline.box.width, each.outline.box.height) for each in (slab, other)[::side])
    return (other.top - slab.bottom if side > 0 else slab.top - other.bottom) + min(
        0.35 * max(near - far, 0), 22
    )


def _covers(a: Outline, b: Outline) -> bool:
    """Near enough for a picture: one holds the other's middle, or a point of its edge."""
    return a.box.meets(b.box) and any(
        one.contains(point)
        for one, other in ((a, b), (b, a))
        for point in (other.box.centre, *(edge.at(0.5) for edge in other.edges[:: 1 + len(other.edges) // 8]))
    )


def _visible(slabs: Sequence[Slab], solids: Sequence[Solid], camera: Camera, middle: float) -> Point | None:
    """A point of a piece's edge that nothing hides, as far out from the picture's middle as may be."""
    x, y, z = camera.toward
    edges = [(edge, slab.top) for slab in slabs for edge in slab.outline.edges]
    points = [(edge.at(n / 8), top) for edge, top in edges for n in range(0, 8, 1 if len(edges) < 8 else 8)]
    points.sort(key=lambda entry: -abs(camera.of(*entry).x - middle))
    for point, top in points[:: 1 + len(points) // 24]:
        if not any(_hides(solid.slab, point, top, Vector(x / z, y / z)) for solid in solids):
            return camera.of(point, top)
    return None


def _hides(slab: Slab, point: Point, height: float, drift: Vector) -> bool:
    """Whether the ray from a point to the viewer, which drifts so far in each unit of height, meets a slab."""
    low, high = max(slab.bottom, height + 0.05), slab.top
    if high <= low or not slab.outline.box.meets(
        Box.of(*(point + drift * (z - height) for z in (low, high)))
    ):
        return False
    count = int((high - low) * drift.length) + 2
    along = (point + drift * (low + (high - low) * n / count - height) for n in range(count + 1))
    return any(slab.outline.contains(p) and not any(hole.contains(p) for hole in slab.holes) for p in along)


def _balloons(targets: Mapping[str, Point], box: Box, seen: Box) -> list[Mark]:
    """In a column on each side, in the order of what they point at."""
    marks: list[Mark] = []
    step = 2 * BALLOON + 1
    for x, on_left in (
        (max(seen.left - 8, box.left + BALLOON), True),
        (min(seen.right + 8, box.right - BALLOON), False),
    ):
        own = sorted((p.y, label) for label, p in targets.items() if (p.x < box.centre.x) == on_left)
        heights: list[float] = []
        for y, _ in own:
            heights.append(max(y + 1.5, heights[-1] + step if heights else box.bottom + BALLOON))
        for place, (_, label) in enumerate(own):
            at = Point(x, min(heights[place], box.top - BALLOON - step * (len(own) - 1 - place)))
            target = targets[label]
            marks.append(Stroke(Segment(at.polar(BALLOON, at.bearing(target)), target), LEADER))
            marks += [Fill((Outline.of(Circle(target, 0.35)),), INK, "TEXT"), *balloon(label, at)]
    return marks


def balloon(label: str, at: Point, radius: float = BALLOON) -> list[Mark]:
    circle = Circle(at, radius)
    text = Text(label, at + Vector(0, -0.38 * radius), 1.15 * radius, "middle", bold=True)
    return [Fill((Outline.of(circle),), "#ffffff", "TEXT"), Stroke(circle, LEADER._replace(width=0.2)), text]


def _arrow(middle: Point, angle: float, word: str) -> list[Mark]:
    tip, pen = middle.polar(5, angle), Pen("TEXT", 0.35, GREY)
    head = Outline.polygon(tip, tip.polar(2.6, angle + 160), tip.polar(2.6, angle - 160))
    label = Text(word, middle + Vector(-2 - 5 * abs(Vector.polar(1, angle).x), -1), 3.0, "end", colour=GREY)
    return [
        Stroke(Segment(middle.polar(-5, angle), middle.polar(3, angle)), pen),
        Fill((head,), GREY, "TEXT"),
        label,
    ]
