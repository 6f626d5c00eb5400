"""Keep a figure's letter away from the places where it could be taken for another's."""

from collections.abc import Sequence

from zeichnung.drawing.clipping import edges_of
from zeichnung.drawing.lettering import Label
from zeichnung.drawing.model import Stroke
from zeichnung.drawing.view import View
from zeichnung.geometry import Box, Edge, Line, distance

STANDS_OFF = 2.4  # the middle of a letter from its figure
STATIONS = 12


def unmistakable(figures: Sequence[View], window: Box) -> list[Label]:
    """The labels of figures that were each viewed alone, those with the least choice first."""
    edges = [
        [e for m in figure.marks if isinstance(m, Stroke) for e in edges_of(m.shape)] for figure in figures
    ]
    fixed: list[Label] = []
    free: list[Label] = []
    for figure, own in zip(figures, edges, strict=True):
        for label in figure.labels:
            longest = max(own, key=lambda edge: edge.length)
            ends_here = window.grown(-5).contains(label.spots[0].origin)
            if longest.length < 2 or len(figure.labels) > 1 or (label.fan is not None and ends_here):
                fixed.append(_level(label) if len(label.text) > 3 else label)
                continue
            others = [edge for theirs in edges for edge in theirs if edge not in own]
            free.append(label._replace(spots=_clearest(label, longest, others, window), fan=None))
    return sorted(fixed, key=lambda label: label.fan is not None) + free


def _level(label: Label) -> Label:
    """A word is closest to its point when it stands level with it."""
    return label._replace(spots=tuple(sorted(label.spots, key=lambda spot: spot.angle % 180 != 0)))


def _clearest(label: Label, edge: Edge, others: list[Edge], window: Box) -> tuple[Line, ...]:
    shares = [1 - (n + 0.5) / STATIONS for n in range(STATIONS)]
    along = [Line(edge.at(share), edge.heading(share) + side) for share in shares for side in (90, -90)]
    inside = [spot for spot in (*label.spots[:1], *along) if window.grown(-2.5).contains(spot.at(STANDS_OFF))]

    def clearance(spot: Line) -> float:
        return min((distance(other, spot.at(STANDS_OFF)) for other in others), default=1e9)

    rooms = {spot: clearance(spot) for spot in inside}
    enough = min(2.5 * STANDS_OFF, 0.9 * max(rooms.values(), default=0.0))
    return tuple(spot for spot, room in rooms.items() if room >= enough) or label.spots
