"""What is measured over the pallets of any anchor, whose arbor is at the origin."""

from typing import NamedTuple

from zeichnung.construction import PALLET_SIDES, Callout, Distance, Record, Role, Table
from zeichnung.construction.workshop import Guide
from zeichnung.geometry import ORIGIN, Circle, Line, Motion, Point, Segment
from zeichnung.language import Phrase, Words
from zeichnung.mechanisms.escapement.inspection import gauging as gauge

B = ORIGIN


class Pallet(NamedTuple):
    locking: Point
    letoff: Point

    @property
    def impulse(self) -> Line:
        return Line.through(self.locking, self.letoff)

    @property
    def lift_circle(self) -> Circle:
        return Circle.touching(B, self.impulse)


def pallets(record: Record, motion: Motion) -> tuple[Pallet, Pallet]:
    entry, exit = (
        Pallet(*(corner.moved(motion) for corner in record.corners(side))) for side in PALLET_SIDES
    )
    return entry, exit


def over_pallets(
    entry: Pallet, exit: Pallet, beside: float, *, inside: bool = False
) -> tuple[list[Callout], list[Guide]]:
    """The width over the corners and `inside` them, the anchor height left of x = `beside`, and the lift circles."""
    chord = Line.through(entry.locking, exit.letoff)
    lowest = min((*entry, *exit), key=chord.side)
    below = chord.at(0, chord.side(lowest) - 1e-6)
    callouts: list[Callout] = [
        *([Distance(entry.letoff, exit.locking, via=lowest.polar(1e-6, 270))] if inside else []),
        Distance(entry.locking, exit.letoff, via=below),
        Distance(entry.locking, B, chord.angle + 90, Point(beside, entry.locking.y)),
    ]
    guides = [Guide(Segment(entry.locking, exit.letoff))]
    alike = abs(entry.lift_circle.radius - exit.lift_circle.radius) < 1e-5 * B.distance(lowest)
    for pallet, direction in ((exit, 50.0), (entry, 130.0)):
        touch, circle = pallet.impulse.foot(B), pallet.lift_circle
        guides.append(Guide(Segment(min(pallet, key=touch.distance), touch)))
        if pallet is exit or not alike:
            guides.append(Guide(circle, Role.PHANTOM))
            callouts.append(gauge.diameter(circle, direction))
    return callouts, guides


def pallet_table(record: Record, entry: Pallet, exit: Pallet, *rows: tuple[Phrase, Phrase, Phrase]) -> Table:
    labels = (
        Words("Locking corner from the arbor", "Ruhekante ab Achse"),
        Words("Let-off corner from the arbor", "Abfallkante ab Achse"),
    )
    radii = (
        (label, *(gauge.toleranced(B.distance(corner)) for corner in corners))
        for label, *corners in zip(labels, entry, exit, strict=True)
    )
    segment = gauge.toleranced(record.dimensions["segment_height"])
    return Table(
        Words("To inspect", "Prüfmaße"),
        (*radii, *rows, (Words("Segment height, from the chord", "Segmenthöhe ab Sehne"), "", segment)),
        ("", *PALLET_SIDES.values()),
    )


LIFT_NOTE = Words(
    "Each impulse face, produced, touches its lift circle: check it with a disc on the arbor.",
    "Jede Hebefläche berührt verlängert ihren Hebungskreis: mit einer Scheibe auf der Welle prüfen.",
)
