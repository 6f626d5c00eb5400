"""The escape wheel's drawing, and the crossings that a balance has too."""

from itertools import pairwise

from zeichnung.construction import Angle, Callout, Distance, Part, Record, Role, Table
from zeichnung.construction.workshop import Drawing, Guide, View
from zeichnung.geometry import ORIGIN, Arc, Box, Circle, Edge, Line, Segment, reflection, rotation
from zeichnung.language import Phrase, Words
from zeichnung.mechanisms.escapement.inspection import gauging as gauge

C = ORIGIN


def wheel_drawing(record: Record, *notes: Words) -> Drawing:
    wheel, teeth = record.parts["wheel"], int(record.number("teeth"))
    tip = Circle.through(C, record.points["tooth_tip"])
    outer = Circle(C, max(C.distance(edge.start) for edge in wheel.outline.edges))
    gaps = [arc for arc in gauge.arcs(wheel.outline) if _on_root(arc, record)]
    gap = min(gaps, key=lambda arc: arc.at(0.5).distance(outer.at(305)))
    callouts = [
        gauge.diameter(tip, 140, bound=gauge.tolerance(record, "wheel_diameter")),
        gauge.diameter(gap),
        *crossings(wheel),
    ]
    guides = [Guide(tip, Role.CENTRE), *gauge.cross(outer.radius)]
    if outer.radius > tip.radius * (1 + 1e-6):
        callouts.append(gauge.diameter(outer, 40))
        guides.append(Guide(outer))
    spokes = len(wheel.holes) - 1
    counts = Words(
        "{teeth} teeth and {spokes} spokes, each equally spaced.",
        "{teeth} Zähne und {spokes} Schenkel, je gleich geteilt.",
    )
    solid = Words("{teeth} teeth, equally spaced.", "{teeth} Zähne, gleich geteilt.")
    return Drawing(
        (wheel,),
        (View(tuple(callouts), tuple(guides)), _tooth_view(record, wheel, teeth)),
        (_data(record, teeth),),
        (
            (counts if spokes else solid).fill(teeth=teeth, spokes=spokes),
            *notes,
            *gauge.general_notes(record),
        ),
    )


def crossings(part: Part) -> list[Callout]:
    """Bore, rim, hub, spokes and corners of a wheel about the origin. They share out the windows."""
    windows = sorted((hole for hole in part.holes if not hole.circle), key=lambda hole: hole.box.centre.y)
    bore = gauge.diameter(gauge.bores(part)[0], 20)._replace(spread=70.0)
    if not windows:
        return [bore]
    count = len(windows)
    sizes: dict[float, list[int]] = {}
    for place, edge in enumerate(windows[0].edges):
        if isinstance(edge, Arc):
            sizes.setdefault(round(edge.radius, 6), []).append(place)
    callouts: list[Callout] = [bore]
    for turn, places in enumerate(sizes.values()):
        arc = windows[0].edges[places[0]].moved(rotation(C, -(turn % count) * 360 / count))
        assert isinstance(arc, Arc)
        concentric = arc.centre.distance(C) < 1e-6
        callouts.append(gauge.diameter(arc) if concentric else gauge.radius(arc, count * len(places)))
    side = max(gauge.straights(windows[0]), key=lambda side: -side.at(0.5).x)
    here = side.at(0.5)
    there = here.moved(reflection(C, side.heading(0)))
    return [*callouts, Distance(here, there, via=here, prefix=gauge.times(count if count > 2 else 1))]


def _on_root(edge: Edge, record: Record) -> bool:
    root = record.number("root_diameter") / 2
    return (
        isinstance(edge, Arc) and edge.centre.distance(C) < 1e-6 * root and abs(edge.radius / root - 1) < 1e-6
    )


def _top_tooth(record: Record, wheel: Part, teeth: int) -> list[Edge]:
    """The uppermost tooth's edges, anticlockwise: up its front and down its back."""
    edges, tip = wheel.outline.edges, record.points["tooth_tip"]
    top = tip.moved(rotation(C, round((88 - C.bearing(tip)) * teeth / 360) * 360 / teeth))
    first = min(range(len(edges)), key=lambda n: edges[n].start.distance(top))
    while not _on_root(edges[first - 1], record):
        first -= 1
    return [edges[(first + n) % len(edges)] for n in range(len(edges) // teeth - 1)]


def _tooth_view(record: Record, wheel: Part, teeth: int) -> View:
    tooth = _top_tooth(record, wheel, teeth)
    box = Box.around([edge.box for edge in tooth])
    window = Circle(box.centre, 0.62 * box.centre.distance(box.corners[0]) * 2)
    front, back = tooth[0], tooth[-1]
    tip, foot = front.end, front.start
    radial = Line.through(tip, C)
    depth = C.distance(tip) - C.distance(foot)
    guides = [Guide(Segment(radial.at(-0.1 * depth), radial.at(1.2 * depth)), Role.CENTRE)]
    callouts: list[Callout] = [
        Angle(tip, foot, radial.at(1.2 * depth), 0.7 * depth),
        Distance(foot, back.end, via=Line.through(foot, back.end).at(0, 0.05 * depth)),
    ]
    for before, edge in pairwise(tooth):
        if isinstance(edge, Arc):
            callouts.append(gauge.radius(edge))
        elif edge is not back:
            callouts.append(gauge.length(edge))
            if isinstance(before, Segment):
                callouts.append(gauge.corner(before, edge))
    return View(
        tuple(c for c in callouts if c.value > 1e-6),
        tuple(guides),
        window=window,
        title=Words("Tooth", "Zahn"),
    )


def _data(record: Record, teeth: int) -> Table:
    found = record.dimensions
    rows: list[tuple[Phrase, Phrase]] = [
        (Words("Teeth", "Zähnezahl"), str(teeth)),
        (Words("Pitch", "Teilung"), gauge.toleranced(360 / teeth, unit="°")),
        (
            Words("Over the teeth, with calipers", "Über die Zähne, mit dem Messschieber"),
            gauge.toleranced(found["measured_diameter"]),
        ),
    ]
    if record.given.get("tooth_width_angle") and "tooth_lift_radius" in found:
        label = Words("Lift circle of the teeth, Ø", "Radhebungskreis, Ø")
        rows.append((label, gauge.toleranced(2 * found["tooth_lift_radius"])))
    return Table(Words("To inspect", "Prüfmaße"), tuple(rows))
