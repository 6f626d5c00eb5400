"""Join overlapping outlines into one."""

from collections.abc import Sequence

from zeichnung.geometry.outline import Outline, divided
from zeichnung.geometry.point import wrap_angle
from zeichnung.geometry.tracing import Tracer


def united(outlines: Sequence[Outline], hollow: float) -> Outline:
    """The outer edge of outlines that overlap, and nowhere run along each other.

    Where two of them cross, the corner is rounded with the radius `hollow`, or less if its edges are short.
    """
    outlines = [outline.anticlockwise() for outline in outlines]
    pieces = []
    for owner, outline in enumerate(outlines):
        others = [other for other in outlines if other is not outline]
        cut = (piece for edge in outline.edges for piece in divided(edge, others))
        pieces += [(owner, p) for p in cut if not any(other.contains(p.at(0.5)) for other in others)]
    # The leftmost piece cannot belong to a hole.
    ring = [min(pieces, key=lambda entry: entry[1].box.left)]
    while pieces:
        end = ring[-1][1].end
        following = min(pieces, key=lambda entry: end.distance(entry[1].start))
        if following == ring[0]:
            break
        pieces.remove(following)
        ring.append(following)
    tracer = Tracer(ring[0][1].start)
    for (owner, edge), (next_owner, after) in zip(ring, [*ring[1:], ring[0]], strict=True):
        tracer.add(edge)
        if owner != next_owner and wrap_angle(after.heading(0) - edge.heading(1)) < 0:
            tracer.rounded(hollow)
    return tracer.close()
