"""The lever's drawing, with the fork upright: what acts is dimensioned, and the body is in a table."""

from zeichnung.construction import Angle, Callout, Distance, Part, Record, Role
from zeichnung.construction.workshop import Drawing, Guide, View
from zeichnung.geometry import ORIGIN, Arc, Box, Circle, Motion, Point
from zeichnung.language import Phrase, Words
from zeichnung.mechanisms.escapement.inspection import gauging as gauge
from zeichnung.mechanisms.escapement.inspection.pallets import (
    LIFT_NOTE,
    SIDES,
    over_pallets,
    pallet_table,
    pallets,
)
from zeichnung.mechanisms.lever.engagement import Stone
from zeichnung.mechanisms.lever.inspection.fittings import stone_of

B = ORIGIN
_TITLES = {"entry": Words("Entry", "Eingang"), "exit": Words("Exit", "Ausgang")}
_STONES = Words(
    "The stones are drawn as phantoms. Set each against the slot's wall on its locking side.",
    "Die Paletten sind mit Strich-Zweipunktlinien gezeichnet. Jede liegt mit der Ruheseite im Schlitz an.",
)


def lever(record: Record) -> Drawing:
    motion = gauge.upright(record.points["B"], record.points["El"])
    part, (entry, exit) = record.parts["lever"].moved(motion), pallets(record, motion)
    box, (bore, rivet) = part.outline.box, sorted(gauge.bores(part), key=lambda hole: hole.centre.y)
    stones = {side: _moved(stone_of(record, side), motion) for side in SIDES}
    set_in = "entry-pallet" in record.parts
    callouts, guides = over_pallets(entry, exit, box.left)
    mouth = record.points["slot_corner_right"].moved(motion)
    callouts += [
        gauge.height(B, rivet.centre, box.right),
        gauge.height(B, mouth, box.right),
        gauge.diameter(bore, 300),
    ]
    guides.append(gauge.centre_line(Point(0, -2 * bore.radius), Point(0, box.top)))
    guides += [Guide(stone.outline, Role.PHANTOM) for stone in stones.values() if set_in]
    heads = (_head(record, part, side, stone, set_in) for side, stone in stones.items())
    views = View(tuple(callouts), tuple(guides)), _fork(record, part, rivet, motion), *heads

    def angles(label: Words, name: str) -> tuple[Phrase, Phrase, Phrase]:
        first, second = (
            gauge.toleranced(record.dimensions[f"{side}_{name}_angle"], unit="°") for side in SIDES
        )
        return label, first, second

    table = pallet_table(record, entry, exit, angles(Words("Anchor angle", "Ankerwinkel"), "anchor"))
    notes = (*([_STONES] if set_in else []), LIFT_NOTE, *gauge.general_notes(record))
    return Drawing((part,), views, (table,), notes, free_form=True)


def _moved(stone: Stone, motion: Motion) -> Stone:
    return Stone(stone.face.moved(motion), stone.letoff.moved(motion), stone.length)


def _fork(record: Record, part: Part, rivet: Circle, motion: Motion) -> View:
    left, right, tip = (
        record.points[name].moved(motion) for name in ("slot_corner_left", "slot_corner_right", "horn_tip")
    )
    other_tip, top = Point(-tip.x, tip.y), part.outline.box.top
    floor = min(
        (
            edge
            for edge in gauge.straights(part.outline)
            if edge.box.left < 0 < edge.box.right and edge.start.y > rivet.centre.y
        ),
        key=lambda edge: edge.start.y,
    )
    horn = gauge.edge_at(part.outline, left.between(tip))
    bottom = Point(0, rivet.centre.y - 2.5 * rivet.radius)
    centre = Point(0, (top + bottom.y) / 2)
    window = Circle(centre, 1.35 * centre.distance(tip))
    side = max(edge.box.right for edge in part.outline.edges if window.contains(edge.start))
    callouts: list[Callout] = [
        gauge.width(left, right, top),
        gauge.width(tip, other_tip, top),
        gauge.height(floor.start, right, side),
        gauge.diameter(rivet, 215),
        *([gauge.radius(horn, 2)] if isinstance(horn, Arc) else []),
    ]
    guides = (gauge.centre_line(window.at(270), Point(0, top)),)
    return View(tuple(callouts), guides, window=window, title=Words("Fork", "Gabel"))


def _head(record: Record, part: Part, side: str, stone: Stone, set_in: bool) -> View:
    """The slot and how its stone stands in it, or the pallet itself."""
    face, reach = stone.face, stone.outline.box
    depth = stone.back * 0.999 if set_in else 0.001 * stone.back
    wall = gauge.edge_at(part.outline, face.at(depth))
    mouth, end = sorted((wall.start, wall.end), key=face.along)
    near = [
        edge.start
        for edge in part.outline.edges
        if -2.2 * stone.width < face.side(edge.start) - -0.5 * stone.width * 0 < 1.2 * stone.width
        and reach.grown(0.4 * stone.length).contains(edge.start)
    ]
    box = Box.of(face.origin, stone.letoff, *near)
    window = Circle(box.centre, 1.08 * max(map(box.centre.distance, (face.origin, stone.letoff, *near))))
    outward = max(near, key=face.side) if side == "entry" else min(near, key=face.side)
    callouts: list[Callout]
    if set_in:
        other = gauge.edge_at(
            part.outline, face.at(depth * 0.9, -stone.width - record.number("fit_clearance"))
        )
        opposite = min((other.start, other.end), key=face.along)
        callouts = [
            Distance(end, other.nearest(end), via=max(near, key=face.along)),
            Distance(mouth if side == "entry" else opposite, end, face.angle, outward),
            Distance(
                face.origin, end, face.angle, outward, tolerance=gauge.tolerance(record, f"{side}_depth")
            ),
        ]
        return View(
            tuple(callouts), (Guide(stone.outline, Role.PHANTOM),), window=window, title=_TITLES[side]
        )
    callouts = [
        Distance(
            face.origin,
            stone.letoff,
            face.angle + 90,
            min(face.origin, stone.letoff, key=face.along).polar(1e-6, face.angle + 180),
        ),
        Distance(face.origin, end, face.angle, outward, tolerance=gauge.tolerance(record, f"{side}_depth")),
        Angle(face.origin, end, stone.letoff),
    ]
    return View(tuple(callouts), window=window, title=_TITLES[side])
