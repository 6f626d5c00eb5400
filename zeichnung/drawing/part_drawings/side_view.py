"""A part from the side, in first-angle projection: in section if it has holes."""

from itertools import pairwise

from zeichnung.construction import Distance
from zeichnung.drawing.clipping import clipped
from zeichnung.drawing.model import CENTRE, OUTLINE, Fill, Pen, Stroke
from zeichnung.drawing.page import rectangle
from zeichnung.geometry import Box, Line, Point, Ray, Segment, crossing, wrap_angle
from zeichnung.model import Part

HATCH = Pen("OUTLINE", 0.13)


def side_view(part: Part, cut: float, box: Box) -> list[Fill | Stroke]:
    """`part` is on the paper and is cut at x = `cut`. The view fills `box`, to the part's right."""
    marks: list[Fill | Stroke] = [Stroke(rectangle(box), OUTLINE)]
    if not part.holes:
        marks.append(Fill((rectangle(box),), part.material.tint))
        return marks + [Stroke(_across(box, y), OUTLINE) for y in _seen_from_left(part)]
    plane = Line(Point(cut, 0.0), 90)
    edges = (edge for contour in part.contours for edge in contour.edges)
    heights = sorted({round(point.y, 6) for edge in edges for point in crossing(edge, plane).points})
    for low, high in pairwise(heights):
        if part.contains(Point(cut, (low + high) / 2)):
            face = box._replace(bottom=low, top=high)
            marks += [Fill((rectangle(face),), part.material.tint), *_hatched(face)]
            marks += [
                Stroke(_across(box, y), OUTLINE)
                for y in (low, high)
                if box.bottom + 1e-3 < y < box.top - 1e-3
            ]
    bores = (hole.circle for hole in part.holes)
    axes = (bore.centre.y for bore in bores if bore and abs(bore.centre.x - cut) < 1e-6)
    return marks + [Stroke(_across(box.grown(2.5), y), CENTRE) for y in axes]


def thickness(box: Box, above: bool) -> Distance:
    """On the paper."""
    y = box.top if above else box.bottom
    return Distance(
        Point(box.left, y), Point(box.right, y), via=Point(box.left, y + (0.1 if above else -0.1))
    )


def _across(box: Box, y: float) -> Segment:
    return Segment(Point(box.left, y), Point(box.right, y))


def _hatched(face: Box) -> list[Stroke]:
    pitch = 1.4 if face.width < 12 else 2.5
    starts = range(int((face.bottom - face.width) / pitch), int(face.top / pitch) + 1)
    lines = (
        Segment(Point(face.left - 1, n * pitch - 1), Point(face.right + 1, n * pitch + face.width + 1))
        for n in starts
    )
    return [Stroke(piece, HATCH) for line in lines for piece in clipped(line, face)]


def _seen_from_left(part: Part) -> list[float]:
    """The heights of the sharp corners that nothing hides."""
    edges, box = part.outline.edges, part.outline.box
    return [
        edge.start.y
        for before, edge in pairwise((edges[-1], *edges))
        if abs(wrap_angle(edge.heading(0) - before.heading(1))) > 1
        and box.bottom + 0.01 < edge.start.y < box.top - 0.01
        and not any(crossing(other, Ray(edge.start.polar(0.01, 180), 180)).points for other in edges)
    ]
