"""What the pieces of a spring and its terminal curves are called, and where to point at them."""

from math import copysign

from zeichnung.construction import Record
from zeichnung.construction.teaching import Diagram, Pointer
from zeichnung.geometry import ORIGIN, Arc, Box, Chain, Edge, rotation
from zeichnung.language import Words

TERMS = {
    "circle_about_O": Words("end circle", "Endkreis"),
    "inner_circle_about_O": Words("end circle", "Endkreis"),
    "last_coil": Words("last coil", "letzter Umgang"),
    "inner_circle": Words("inner circle", "Innenkreis"),
}
_CENTRE = Pointer(Words("Axis of the balance", "Unruhachse"), ORIGIN)


def diagrams(record: Record) -> tuple[Diagram, ...]:
    coils, outer, inner = record.curves["SPIRAL"], *map(record.curves.get, ("OUTER-CURVE", "INNER-CURVE"))
    whole = _outer(outer, coils) if outer else _plain(coils)
    if inner:
        return whole, _inner(inner, coils)
    return (whole,) if outer else (whole, _collet(coils))


def _plain(coils: Chain) -> Diagram:
    names = (
        _CENTRE,
        Pointer(Words("End at the stud", "Ende am Klötzchen"), coils.edges[-1].end),
        Pointer(Words("Last coil", "Letzter Umgang"), max((e.end for e in coils.edges), key=lambda p: p.y)),
    )
    return Diagram(Words("The flat spring", "Die Flachspirale"), coils.box, names)


def _collet(coils: Chain) -> Diagram:
    end = coils.edges[0].start
    opposite = end.between(ORIGIN, 2)
    names = (
        _CENTRE,
        Pointer(Words("End at the collet", "Ende an der Rolle"), end),
        Pointer(
            Words("First coil", "Erster Umgang"),
            min((edge.nearest(opposite) for edge in coils.edges), key=opposite.distance),
        ),
    )
    window = Box.of(ORIGIN).grown(1.4 * ORIGIN.distance(names[-1].at))
    return Diagram(Words("The inner end", "Das innere Ende"), window, names)


def _outer(outer: Chain, coils: Chain) -> Diagram:
    junction = outer.edges[0].start
    # The last coil is clearest opposite the terminal curve, shortly before the junction.
    clear = junction.moved(
        rotation(ORIGIN, -copysign(50, ORIGIN.angle_between(junction, outer.edges[0].at(0.1))))
    )
    names = [
        _CENTRE,
        Pointer(
            Words("Last coil", "Letzter Umgang"),
            min((edge.nearest(clear) for edge in coils.edges), key=clear.distance),
        ),
        Pointer(Words("End at the stud", "Ende am Klötzchen"), outer.edges[-1].end),
        *_curve(outer, Words("Terminal curve", "Endkurve")),
    ]
    return Diagram(
        Words("The outer curve", "Die äußere Kurve"), Box.around([outer.box, coils.box]), tuple(names)
    )


def _inner(inner: Chain, coils: Chain) -> Diagram:
    names = [
        _CENTRE,
        Pointer(Words("First coil", "Erster Umgang"), coils.edges[min(2, len(coils.edges) - 1)].at(0.5)),
        Pointer(Words("End at the collet", "Ende an der Rolle"), inner.edges[-1].end),
        *_curve(inner, Words("Inner curve", "Innere Kurve")),
    ]
    window = Box.of(ORIGIN).grown(1.1 * ORIGIN.distance(inner.edges[0].start))
    return Diagram(Words("The inner curve", "Die innere Kurve"), window, tuple(names))


def _curve(curve: Chain, name: Words) -> list[Pointer]:
    first = curve.edges[0]
    radius = ORIGIN.distance(first.start)
    longest = max(curve.edges, key=lambda edge: edge.length)
    names = {Words("Junction", "Anschlusspunkt"): first.start, name: longest.at(0.8)}
    for edge in curve.edges:
        names.setdefault(_piece(edge, radius), edge.at(0.4))
    return [Pointer(*entry) for entry in names.items()]


def _piece(edge: Edge, radius: float) -> Words:
    if not isinstance(edge, Arc):
        return Words("Straight", "Gerades Stück")
    if edge.centre.distance(ORIGIN) < 1e-6 * radius:
        return Words("End arc", "Endbogen")
    if abs(edge.radius - radius) < 1e-6 * radius:
        return Words("Unbent piece", "Ungebogenes Stück")
    return Words("Bend", "Biegung")
