"""A terminal curve on a polar grid, with a mark at each bend: the pattern that the blade is laid on."""

from collections.abc import Iterator, Mapping
from math import ceil, copysign, floor, inf
from typing import NamedTuple

from zeichnung.drawing.clipping import clipped
from zeichnung.drawing.font import CAP_HEIGHT, corners, width
from zeichnung.drawing.lettering import Label, letter
from zeichnung.drawing.model import GREY, OUTLINE, RED, Mark, Pen, Stroke, Text
from zeichnung.drawing.scales import round_step
from zeichnung.drawing.space import Space, extents
from zeichnung.drawing.springs.cells import reach
from zeichnung.geometry import ORIGIN, Box, Chain, Circle, Line, Point, Segment, Vector, placing
from zeichnung.language import Lang, decimal, in_length_unit

FINE = Pen("CONSTRUCTION", 0.09, "#c4ccd4")
COARSE = Pen("CONSTRUCTION", 0.13, "#8e9dac")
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
    drawn, radius = curve.moved(placing(ORIGIN, centre, scale=scale)), reach(curve) * scale
    first = drawn.edges[0]
    large = radius >= LARGE and window.grown(1 - RIM).holds(Circle(centre, radius).box)
    grid = _Grid(Line.through(centre, first.start), copysign(1, first.bulge), radius, scale, large)
    normals = [Line(first.start, first.heading(0) - 90 * grid.way)]
    normals += [Line(edge.end, edge.heading(1) - 90 * grid.way) for edge in drawn.edges]
    # At true size a line must be finer than the blade is thick, as far as a printer allows.
    half, weight = (1.8, 0.25) if large else (min(0.6, radius / 5), 0.13)
    pen = OUTLINE._replace(width=weight)
    marks: list[Mark] = [
        Stroke(drawn, pen, step),
        Stroke(Circle(centre, min(0.6, radius / 12)), pen._replace(width=0.13), step),
        *(Stroke(Segment(n.at(-half), n.at(half)), pen._replace(colour=RED), step) for n in normals),
    ]
    if large:
        space = Space(window.grown(-0.6))
        space.add(marks)
        for number in grid.numbers(lang):
            if space.text_cost(extents(number), number.at) < inf:
                marks.append(number._replace(step=step))
                space.add([number])
        joints = [curve.edges[0].start, *(edge.end for edge in curve.edges)]
        labels = [
            Label(letters[min(letters, key=joint.distance)], _spots(normal, half), RED, step=step)
            for joint, normal in zip(joints, normals, strict=True)
        ]
        marks += letter(space, labels)
    texts = [Box.of(*corners(mark)).grown(0.1) for mark in marks if isinstance(mark, Text)]
    lines = [(piece, pen) for line, pen in grid.lines() for piece in clipped(line, window, texts)]
    return [*(Stroke(piece, pen, step) for piece, pen in lines), *marks]


class _Grid(NamedTuple):
    zero: Line
    way: float  # 1 if the degrees run anticlockwise
    radius: float  # on the paper
    scale: float
    large: bool

    @property
    def rim(self) -> float:
        return self.radius + (1.5 if self.large else 0.8)

    @property
    def pitch(self) -> float:
        """From ring to ring, on the paper."""
        unit = self.scale / in_length_unit(1.0)
        return round_step((3.0 if self.large else 1.0) / unit * (1 - 1e-9)) * unit

    @property
    def rings(self) -> list[float]:
        return [n * self.pitch for n in range(1, floor(self.radius / self.pitch + 1e-9) + 1)]

    def ray(self, angle: float) -> Line:
        return self.zero.anticlockwise(self.way * angle)

    def lines(self) -> Iterator[tuple[Circle | Segment, Pen]]:
        yield from ((Circle(self.zero.origin, ring), FINE) for ring in self.rings)
        yield Circle(self.zero.origin, self.rim), COARSE
        for angle in range(0, 360, 2 if self.radius > 30 else 10 if self.large else 30):
            if angle % 90 == 0:
                start, pen = 0.0, COARSE
            elif angle % 30 == 0:
                start, pen = self.pitch, COARSE if self.large else FINE
            else:
                start, pen = (self.rim - 1, COARSE) if angle % 10 else (2 * self.pitch, FINE)
            if start < self.rim:
                yield Segment(self.ray(angle).at(start), self.ray(angle).at(self.rim)), pen

    def numbers(self, lang: Lang) -> Iterator[Text]:
        for angle in range(0, 360, 30):
            yield _centred(f"{angle}°", self.ray(angle), self.rim + 1)
        # The distances stand in the sector that the curve leaves free.
        ruler, every = self.ray(-25), ceil(5.5 / self.pitch)
        for ring in self.rings[every - 1 :: every]:
            if ring < self.radius - 2:
                yield _centred(
                    decimal(in_length_unit(ring / self.scale), lang, 4),
                    Line(ruler.at(ring), ruler.angle),
                    None,
                )


def _centred(words: str, ray: Line, beyond: float | None) -> Text:
    """A number at a ray's origin, or clear of the point so far along it."""
    half, way = Vector(width(words, FIGURES) / 2, CAP_HEIGHT * FIGURES / 2), ray.direction
    middle = ray.origin if beyond is None else ray.at(beyond + half.x * abs(way.x) + half.y * abs(way.y))
    return Text(words, Point(middle.x, middle.y - half.y), FIGURES, "middle", colour=GREY)


def _spots(normal: Line, half: float) -> tuple[Line, ...]:
    ends = Line(normal.at(-half), normal.angle + 180), Line(normal.at(half), normal.angle)
    return tuple(end.anticlockwise(turn) for turn in (0, 45, -45) for end in ends)
