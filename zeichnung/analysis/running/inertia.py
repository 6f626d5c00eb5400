"""Moments of inertia, from the solids and their materials."""

from cmath import phase
from math import radians, sin

from zeichnung.construction import Record
from zeichnung.geometry import Arc, Edge, Point
from zeichnung.model import Body, Part

KG_M2 = 1e-10  # in one mg·cm²


def body_inertia(record: Record, body: Body) -> float:
    """Of all that turns with a body, about its pivot, in mg·cm²."""
    return 10 * sum(map(part_inertia, record.assembly.of(body)))


def part_inertia(part: Part) -> float:
    """About its pivot, in g·mm²."""
    outline, *holes = (abs(sum(_swept(edge, part.pivot) for edge in each.edges)) for each in part.contours)
    return (outline - sum(holes)) * part.thickness * part.material.density / 1000


def _swept(edge: Edge, pivot: Point) -> float:
    """The polar moment of the area that a ray from the pivot sweeps along an edge."""
    if not isinstance(edge, Arc) or abs(edge.sweep) < 0.1:  # so flat an arc would lose its digits
        a, b = complex(*(edge.start - pivot)), complex(*(edge.end - pivot))
        product = a.conjugate() * b
        return product.imag * (abs(a) ** 2 + product.real + abs(b) ** 2) / 12
    centre = complex(*(edge.centre - pivot))
    r, d, start = edge.radius, abs(centre), radians(edge.start_angle) - phase(centre)

    def integral(t: float) -> float:
        return (
            r * r * (2 * d * d + r * r) * t
            + r * d * (d * d + 3 * r * r) * sin(t)
            + (r * d) ** 2 * sin(2 * t) / 2
        )

    return (integral(start + radians(edge.sweep)) - integral(start)) / 4
