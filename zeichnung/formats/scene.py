"""What a reader finds in a file: nested groups under affine maps, to be flattened into millimetres."""

from collections.abc import Callable, Iterable, Iterator
from itertools import pairwise
from math import atan2, degrees, hypot
from typing import NamedTuple

from zeichnung.errors import InputError, refusal
from zeichnung.formats.entities import Figure, Label
from zeichnung.geometry import Arc, Edge, Point, Segment, Transform

MOST_PIECES = 2_000_000
FARTHEST = 1e9  # millimetres; beyond it, floats no longer hold a micron


class Affine(NamedTuple):
    """In the order of SVG's `matrix`: the images of the x and y axes, and of the origin."""

    a: float = 1.0
    b: float = 0.0
    c: float = 0.0
    d: float = 1.0
    e: float = 0.0
    f: float = 0.0

    @staticmethod
    def scaling(x: float, y: float) -> "Affine":
        return Affine(a=x, d=y)

    def of(self, point: Point) -> Point:
        a, b, c, d, e, f = self
        return Point(a * point.x + c * point.y + e, b * point.x + d * point.y + f)

    def after(self, inner: "Affine") -> "Affine":
        linear = self._replace(e=0.0, f=0.0)
        x, y = linear.of(Point(inner.a, inner.b)), linear.of(Point(inner.c, inner.d))
        return Affine(*x, *y, *self.of(Point(inner.e, inner.f)))

    @property
    def stretch(self) -> float:
        """No length grows by more than this."""
        return hypot(self.a, self.b, self.c, self.d) or 1.0

    @property
    def transform(self) -> Transform | None:
        """The same map, if it keeps arcs arcs."""
        a, b, c, d, e, f = self
        sense = 1 if a * d > b * c else -1
        if hypot(a - sense * d, b + sense * c) > 1e-9 * self.stretch:
            return None
        return Transform(a, c, b, d, e, f, hypot(a, b), degrees(atan2(b, a)), sense)


# Any other curve, as a function that gives points whose chords stray from it by at most so much.
Curve = Callable[[float], Iterable[Point]]


class Shape(NamedTuple):
    pieces: tuple[Edge | Curve, ...]
    layer: str = ""
    step: str = ""
    area: bool = False


class Group:
    """Groups may be shared, so a small file can hold a vast drawing: `size` tells before it is built."""

    def __init__(
        self, members: "Iterable[Node]", matrix: Affine | None = None, *, dimension: bool = False
    ) -> None:
        self.members, self.matrix, self.dimension = tuple(members), matrix, dimension
        self.size: int = 1 + sum(
            m.size if isinstance(m, Group) else len(m.pieces) if isinstance(m, Shape) else 1
            for m in self.members
        )
        if self.size > MOST_PIECES:
            raise too_many()


Node = Shape | Label | Group


def too_many() -> InputError:
    return refusal(
        "it unfolds into more than {most} million lines. Compare a smaller part of it.",
        "Sie ergibt mehr als {most} Millionen Linien. Vergleichen Sie einen kleineren Teil.",
        most=MOST_PIECES // 1_000_000,
    )


def ellipse(matrix: Affine, arc: Arc) -> Curve:
    return lambda error: map(matrix.of, arc.flattened(error / matrix.stretch))


def flattened(scene: Group, error: float) -> tuple[tuple[Figure, ...], tuple[Label, ...]]:
    """Lines and arcs stay exact. Other curves become chords that stray by at most `error`."""
    figures, labels, count = [], [], 0
    for node, matrix, in_dimension in _leaves(scene, Affine(), False):
        if isinstance(node, Label):
            at, *points = map(matrix.of, (node.at, *node.points))
            _check(*at, *(number for point in points for number in point))
            text = " ".join(node.text.split())
            labels.append(node._replace(text=text, at=at, points=tuple(points), in_dimension=in_dimension))
            continue
        edges: list[Edge] = []
        for piece in node.pieces:
            edges += _edges(piece, matrix, error)
            if count + len(edges) > MOST_PIECES:
                raise too_many()
        for edge in edges:
            _check(*edge.start, *edge.end, edge.length)
        count += len(edges)
        if edges:
            figures.append(Figure(tuple(edges), node.layer, node.step, node.area, in_dimension))
    return tuple(figures), tuple(label for label in labels if label.text)


def _leaves(group: Group, matrix: Affine, in_dimension: bool) -> Iterator[tuple[Shape | Label, Affine, bool]]:
    matrix = matrix.after(group.matrix) if group.matrix else matrix
    for member in group.members:
        if isinstance(member, Group):
            yield from _leaves(member, matrix, in_dimension or member.dimension)
        else:
            yield member, matrix, in_dimension


def _edges(piece: Edge | Curve, matrix: Affine, error: float) -> list[Edge]:
    if isinstance(piece, Segment):
        return [Segment(matrix.of(piece.start), matrix.of(piece.end))]
    if isinstance(piece, Arc):
        if transform := matrix.transform:
            return [piece.moved(transform)]
        piece = piece.flattened
    return [Segment(*ends) for ends in pairwise(map(matrix.of, piece(error / matrix.stretch)))]


def _check(*numbers: float) -> None:
    if not all(abs(number) < FARTHEST for number in numbers):
        raise refusal(
            "a coordinate is not a number, or absurdly large. Export the drawing again.",
            "Eine Koordinate ist keine Zahl oder unsinnig groß. Exportieren Sie die Zeichnung neu.",
        )
