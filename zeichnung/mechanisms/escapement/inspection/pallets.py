"""What is measured over the pallets of any anchor, whose arbor is at the origin."""

from typing import NamedTuple

from zeichnung.construction import Callout, Distance, Record, Role, Table
from zeichnung.construction.workshop import Guide
from zeichnung.geometry import ORIGIN, Circle, Line, Motion, Point, Segment
from zeichnung.language import Phrase, Words
from zeichnung.mechanisms.escapement.inspection import gauging as gauge

B = ORIGIN
SIDES = {"entry": Words("Entry", "Eingang"), "exit": Words("Exit", "Ausgang")}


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
        Pallet(*(record.points[f"{side}_{name}_corner"].moved(motion) for name in ("locking", "letoff")))
        for side in SIDES
    )
    return entry, exit


def over_pallets(entry: Pallet, exit: Pallet, beside: float) -> tuple[list[Callout], list[Guide]]:
    """The openings between the corners, the anchor height left of x = `beside`, and the lift circles."""
    chord = Line.through(entry.locking, exit.letoff)
    lowest = min((*entry, *exit), key=chord.side)
    below = chord.at(0, min(chord.side(lowest), -0.02 * B.distance(lowest)))
    inner = Line.through(entry.letoff, exit.locking)
    callouts: list[Callout] = [
        Distance(entry.letoff, exit.locking, via=min((*entry, *exit), key=inner.side).polar(1e-6, 270)),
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
    def both(label: Words, first: float, second: float) -> tuple[Phrase, Phrase, Phrase]:
        return label, gauge.toleranced(first), gauge.toleranced(second)

    heights = (
        (Words("Anchor height", "Ankerhöhe"), "anchor_height"),
        (Words("Segment height", "Segmenthöhe"), "segment_height"),
    )
    return Table(
        Words("To inspect", "Prüfmaße"),
        (
            both(
                Words("Locking corner from the arbor", "Ruhekante ab Achse"),
                B.distance(entry.locking),
                B.distance(exit.locking),
            ),
            both(
                Words("Let-off corner from the arbor", "Abfallkante ab Achse"),
                B.distance(entry.letoff),
                B.distance(exit.letoff),
            ),
            both(
                Words("Lift circle Ø", "Hebungskreis-Ø"),
                2 * entry.lift_circle.radius,
                2 * exit.lift_circle.radius,
            ),
            *rows,
            *((label, "", gauge.toleranced(record.dimensions[name])) for label, name in heights),
        ),
        ("", *SIDES.values()),
    )


LIFT_NOTE = Words(
    "Each impulse face, produced, touches its lift circle: check it with a disc of that size on the arbor.",
    "Jede Hebefläche berührt verlängert ihren Hebungskreis: mit einer Scheibe dieser Größe auf der Welle prüfen.",
)
