"""The plate: a bar along the line of centres that carries the holes."""

from zeichnung.design import Givens
from zeichnung.geometry import ORIGIN, Circle, Outline, Point, Tracer
from zeichnung.language import Words
from zeichnung.mechanisms.materials import BRASS, material
from zeichnung.model import Body, Part


def plate(g: Givens, pivots: list[Point], others: tuple[Circle, ...] = ()) -> Part:
    holes = [*(Circle(pivot, g["pivot_diameter"] / 2) for pivot in pivots), *others]
    half = max(0.22 * g["wheel_diameter"], *(abs(hole.centre.x) + 3 * hole.radius for hole in holes))
    top = Point(0.0, max(hole.centre.y for hole in holes))
    bar = Tracer(Point(-half, 0.0)).arc(Point(half, 0.0), about=ORIGIN).line(Point(half, top.y))
    outline = bar.arc(Point(-half, top.y), about=top).close()
    thickness = g["plate_thickness"]
    return Part(
        "plate",
        Words("Plate", "Platine"),
        Body.PLATE,
        ORIGIN,
        outline,
        tuple(map(Outline.of, holes)),
        material(g, BRASS),
        -thickness,
        thickness,
    )
