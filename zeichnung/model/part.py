"""A finished part: a flat piece with holes, in its place in the assembly."""

from enum import Enum
from typing import NamedTuple

from zeichnung.geometry import Circle, Outline, Point, Transform
from zeichnung.language import Words


class Body(Enum):
    """What a part turns with."""

    WHEEL = "wheel"
    ANCHOR = "anchor"  # a lever too
    BALANCE = "balance"
    PLATE = "plate"


class Material(NamedTuple):
    name: Words
    tint: str  # its colour on sheets, as #rrggbb


class Part(NamedTuple):
    """Outline and holes run anticlockwise and stand where the drawing shows them."""

    name: str
    title: Words
    body: Body
    pivot: Point
    outline: Outline
    holes: tuple[Outline, ...]
    material: Material
    level: float  # of its lower face above the plate's upper one
    thickness: float
    stock: bool = False  # bought or cut from wire, so that it has no file of its own

    @property
    def contours(self) -> tuple[Outline, ...]:
        return (self.outline, *self.holes)

    @property
    def shown(self) -> bool:
        """Whether views of the action draw it: plates and templates would only cover that up."""
        return self.body is not Body.PLATE or self.stock

    @property
    def swept(self) -> Circle:
        """The circle through its outermost corner, in which it turns."""
        return Circle(self.pivot, max(self.pivot.distance(edge.start) for edge in self.outline.edges))

    def contains(self, point: Point) -> bool:
        return self.outline.contains(point) and not any(hole.contains(point) for hole in self.holes)

    def moved(self, transform: Transform) -> "Part":
        outline, *holes = (contour.moved(transform) for contour in self.contours)
        if transform.sense < 0:
            outline, holes = outline.reversed(), [hole.reversed() for hole in holes]
        return self._replace(pivot=self.pivot.moved(transform), outline=outline, holes=tuple(holes))
