"""The thinnest wall of a flat part, on shapes whose walls are known."""

import pytest

from zeichnung.geometry import MIRROR_X, ORIGIN, Arc, Circle, Outline, Point, Segment, rotation
from zeichnung.geometry.walls import thinnest_wall


def polygon(*corners):
    return Outline.polygon(*(Point(*xy) for xy in corners))


def circle(x, y, radius):
    return Outline.of(Circle(Point(x, y), radius))


def sector(inner, outer):
    a, b = Arc(ORIGIN, outer, 0, 60), Arc(ORIGIN, inner, 60, -60)
    return Outline((a, Segment(a.end, b.start), b, Segment(b.end, a.start)))


SQUARE = polygon((-10, -10), (10, -10), (10, 10), (-10, 10))
SHAPES = {
    "strip": (polygon((0, 0), (9, 0), (9, 2), (0, 2)), [], 2, (0, 0)),
    "curved strip": (sector(10, 11.5), [], 1.5, (0, 0)),
    "neck": (polygon((-9, -9), (9, -9), (0.5, 0), (9, 9), (-9, 9), (-0.7, 0)), [], 1.2, (0, 0)),
    "hole near an edge": (SQUARE, [circle(7, 1, 2.25)], 0.75, (0, 1)),
    "bore off centre": (circle(0, 0, 10), [circle(3, 4, 4)], 1, (0, 1)),
    "two holes": (SQUARE, [circle(-1.5, -2, 2), circle(1.5, 2, 2.5)], 0.5, (1, 2)),
    "narrow slot": (
        polygon((0, 0), (8.1, 0), (8.1, 9), (3.1, 9), (3.1, 4), (3, 4), (3, 9), (0, 9)),
        [],
        3,
        (0, 0),
    ),
}


@pytest.mark.parametrize("name", SHAPES)
@pytest.mark.parametrize("transform", [rotation(ORIGIN, 0), rotation(ORIGIN, 37).then(MIRROR_X)])
@pytest.mark.parametrize("flattened", [False, True])
def test_the_wall_is_found_however_the_shape_is_drawn(name, transform, flattened):
    outline, holes, thickness, between = SHAPES[name]
    contours = [contour.moved(transform) for contour in (outline, *holes)]
    if flattened:
        contours = [Outline.polygon(*contour.flattened(2e-3)[:-1]) for contour in contours]
    wall = thinnest_wall(contours[0], contours[1:], 3.5)
    assert wall.thickness == pytest.approx(thickness, abs=5e-3 if flattened else 1e-9)
    assert wall.contours == between
    assert thinnest_wall(contours[0], contours[1:], 0.99 * thickness) is None


def test_a_taper_is_no_wall():
    assert thinnest_wall(polygon((-3, 0), (3, 0), (0.05, 30), (-0.05, 30)), [], 5) is None
