"""A terminal curve on a polar grid, with a mark at each bend: the pattern that the blade is laid on."""

from collections.abc import Mapping
from math import ceil, copysign, floor, log10

from zeichnung.geometry import ORIGIN, Box, Chain, Circle, Line, Point, Segment, Vector, placing
from zeichnung.language import Lang, decimal
from zeichnung.sheets.font import CAP_HEIGHT, width
from zeichnung.sheets.lettering import Label, letter
from zeichnung.sheets.model import GREY, OUTLINE, RED, Mark, Pen, Stroke, Text
from zeichnung.sheets.space import Space
from zeichnung.sheets.spring_layout import reach

FINE = Pen("CONSTRUCTION", 0.09, "#c4ccd4")
COARSE = Pen("CONSTRUCTION", 0.13, "#8e9dac")
TICK = Pen("OUTLINE", 0.18, RED)
FIGURES = 2.3  # the size of the grid's numbers
RIM = 8.0  # round a large grid, for its degrees
LARGE = 14.0  # the radius on the paper from which a grid has numbers and letters


def bending_pattern(
    curve: Chain,
    letters: Mapping[Point, str],
    centre: Point,
    scale: float,
    window: Box,
    lang: Lang,
    step: str,
) -> list[Mark]:
    """`letters` names the curve's joints. Degrees count from the junction, the way that the curve runs."""
    to_paper = placing(ORIGIN, centre, scale=scale)
    drawn, radius = curve.moved(to_paper), reach(curve) * scale
    first = drawn.edges[0]
    zero, way = Line.through(centre, first.start), copysign(1, first.bulge)
    large = radius >= LARGE and window.grown(1 - RIM).holds(Circle(centre, radius).box)
    pitch = _round_step(3.5 / scale if large else 1.5 / scale)
    rings = [n * pitch for n in range(1, floor(radius / scale / pitch + 1e-9) + 1)]
    rim = radius + (1.5 if large else 0.8)
    marks: list[Mark] = [Stroke(Circle(centre, ring * scale), FINE, step) for ring in rings]
    for angle in range(0, 360, 10 if large else 30):
        ray, main = zero.anticlockwise(way * angle), angle % (30 if large else 90) == 0
        inner = 0.0 if angle % 90 == 0 else min(pitch * scale * (1 if main else 2), radius)
        marks.append(Stroke(Segment(ray.at(inner), ray.at(rim)), COARSE if main else FINE, step))
    half = 1.8 if large else min(0.6, radius / 5)
    normals = [Line(first.start, first.heading(0) - 90 * way)]
    normals += [Line(edge.end, edge.heading(1) - 90 * way) for edge in drawn.edges]
    heavy: list[Mark] = [Stroke(drawn, OUTLINE._replace(width=0.25 if large else 0.13), step)]
    heavy += [
        Stroke(Segment(n.at(-half), n.at(half)), TICK._replace(width=0.25 if large else 0.1), step)
        for n in normals
    ]
    heavy.append(Stroke(Circle(centre, min(0.6, radius / 8)), OUTLINE._replace(width=0.13), step))
    if not large:
        return marks + heavy
    if radius > 30:
        degrees = (zero.anticlockwise(angle) for angle in range(0, 360, 2) if angle % 10)
        marks += [Stroke(Segment(ray.at(rim - 1), ray.at(rim)), COARSE, step) for ray in degrees]
    marks.append(Stroke(Circle(centre, rim), COARSE, step))
    space = Space(window.grown(-0.6))
    space.add(heavy)
    numbers = [
        _centred(f"{angle}°", zero.anticlockwise(way * angle), rim + 1, step) for angle in range(0, 360, 30)
    ]
    # The distances stand in the sector that the curve leaves free.
    ruler = zero.anticlockwise(-way * 25)
    every = ceil(7.5 / (pitch * scale))
    numbers += [
        _centred(decimal(ring, lang), Line(ruler.at(ring * scale), ruler.angle), None, step)
        for ring in rings[every - 1 :: every]
        if ring * scale < radius - 2
    ]
    for number in numbers:
        if space.text_cost(number) < 1e9:
            marks.append(number)
            space.add([number])
    joints = [curve.edges[0].start, *(edge.end for edge in curve.edges)]
    labels = [
        Label(letters[min(letters, key=joint.distance)], _spots(normal, half), RED, step=step)
        for joint, normal in zip(joints, normals, strict=True)
    ]
    return marks + heavy + letter(space, labels)


def _round_step(least: float) -> float:
    """The smallest of 1, 2, 5, 10 and so on that is not below `least`."""
    ten = 10.0 ** floor(log10(least))
    return next(n * ten for n in (1, 2, 5, 10) if n * ten >= least * (1 - 1e-9))


def _centred(words: str, ray: Line, beyond: float | None, step: str) -> Text:
    """A number at a ray's origin, or clear of the point so far along it."""
    half, way = Vector(width(words, FIGURES) / 2, CAP_HEIGHT * FIGURES / 2), ray.direction
    middle = ray.origin if beyond is None else ray.at(beyond + half.x * abs(way.x) + half.y * abs(way.y))
    return Text(words, Point(middle.x, middle.y - half.y), FIGURES, "middle", colour=GREY, step=step)


def _spots(normal: Line, half: float) -> tuple[Line, ...]:
    ends = Line(normal.at(-half), normal.angle + 180), Line(normal.at(half), normal.angle)
    return tuple(end.anticlockwise(turn) for turn in (0, 45, -45) for end in ends)
