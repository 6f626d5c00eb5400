"""Offsets against closed forms, and against shapely's buffer on the real parts."""

import random
from math import pi, sqrt

import pytest
import shapely
from designs import built
from shapes import corners_of

import zeichnung
from zeichnung.geometry import MIRROR_X, ORIGIN, Arc, Circle, Outline, Point, Tracer, rotation, stray_crossing
from zeichnung.geometry.offset import offset


def polygon(*corners):
    return Outline.polygon(*(Point(*corner) for corner in corners))


SQUARE = polygon((0, 0), (10, 0), (10, 10), (0, 10))
SLOTTED = polygon((0, 0), (10, 0), (10, 10), (6, 10), (6, 4), (4, 4), (4, 10), (0, 10))
BOTTLE = polygon(
    *(
        (0, 0),
        (10, 0),
        (10, 10),
        (5.5, 10),
        (5.5, 8),
        (8, 8),
        (8, 2),
        (2, 2),
        (2, 8),
        (4.5, 8),
        (4.5, 10),
        (0, 10),
    )
)


def rounded_square(radius):
    tracer = Tracer(ORIGIN).rounded(radius)
    for corner in ((10, 0), (10, 10), (0, 10)):
        tracer.line(Point(*corner)).rounded(radius)
    return tracer.close()


@pytest.mark.parametrize("turn", [0, 17, 90, 233])
@pytest.mark.parametrize(
    ("outline", "by", "area", "edges"),
    [
        (SQUARE, 1, 140 + pi, 8),
        (SQUARE, -1, 64, 4),
        (rounded_square(1), 2, 14**2 - (4 - pi) * 9, 8),
        (rounded_square(1), -0.5, 81 - (4 - pi) / 4, 8),
        (rounded_square(1), -1, 64, 4),  # the fillets shrink to points
        (rounded_square(1), -2, 36, 4),  # and vanish
        (SLOTTED, 0.5, 88 + 52 * 0.5 + 6 * pi / 16 - 2 * 0.25, 14),
        (Outline.of(Circle(Point(1, 2), 3)), -1, 4 * pi, 1),
    ],
)
def test_areas_are_the_closed_forms(outline, by, area, edges, turn):
    turned = outline.moved(rotation(Point(3, -7), turn))
    for shape, right in ((turned, by), (turned.moved(MIRROR_X), -by)):
        (loop,) = offset(shape, right).loops
        assert abs(loop.area) == pytest.approx(area, abs=1e-9)
        assert (loop.area > 0) == (shape.area > 0)
        assert len(loop.edges) == edges


@pytest.mark.parametrize("by", [-5, -5.001, -80])
def test_a_hole_can_vanish(by):
    assert offset(SQUARE, by).loops == offset(Outline.of(Circle(ORIGIN, 5)), by).loops == ()


def test_a_closed_mouth_leaves_a_cavity():
    outer, cavity = offset(BOTTLE, 1).loops
    assert outer.area > 100
    assert cavity.area == pytest.approx(-16, abs=0.05)


def test_a_slot_as_wide_as_the_tool_leaves_no_spike():
    (loop,) = offset(SLOTTED, 1).loops
    assert loop.area == pytest.approx(140 + pi - 2 * (1 - pi / 4))
    assert stray_crossing([loop]) is None


def test_a_square_corner_keeps_root_two_less_one_radii():
    pockets = offset(SLOTTED, 0.5).pockets
    assert len(pockets) == 2
    for pocket in pockets:
        corner = pocket.stretch.edges[0].end
        assert (round(corner.x), corner.y) in {(4, 4), (6, 4)}
        assert pocket.stretch.length == pytest.approx(1)
        assert pocket.rim.at(0.5).distance(corner) == pytest.approx(0.5 * (sqrt(2) - 1))


@pytest.mark.parametrize("kink", [1e-9, 1e-7, 1e-5, 1e-4, 1e-3, 1e-2, 0.1])
@pytest.mark.parametrize("by", [0.3, -0.3])
def test_edges_that_almost_touch_tangentially(kink, by):
    dome = Arc.spanning(Point(2, 0), Point(-2, 0), 180 + 2 * kink)
    assert_as_shapely(Tracer(Point(2, -5)).line(dome.start).add(dome).line(Point(-2, -5)).close(), by)


def assert_as_shapely(contour, by):
    def area_of(outline):
        return shapely.Polygon(corners_of(outline, abs(by) / 1000))

    loops = offset(contour, by).loops
    assert stray_crossing(loops) is None
    found = shapely.Polygon()
    for loop in loops:
        found ^= area_of(loop)
        for edge, following in zip(loop.edges, (*loop.edges[1:], loop.edges[0]), strict=True):
            assert edge.end.distance(following.start) < 1e-8
    expected = area_of(contour).buffer(by, quad_segs=32)
    # shapely itself may simplify by a hundredth of the distance. No sliver may be thicker.
    assert (found ^ expected).buffer(-0.006 * abs(by)).is_empty


@pytest.mark.parametrize(
    ("template", "changes"),
    [
        ("stoppok", {}),
        ("english-lever", {"rotation": "anticlockwise"}),
        ("printed-lever", {}),
        ("graham", {}),
        ("graham-26", {}),
    ],
)
def test_real_parts_agree_with_shapely(template, changes):
    rng = random.Random(template)
    for part in built(template, **changes).parts.values():
        for contour in part.contours[:3]:
            size = contour.box.width
            fillets = [e.radius for e in contour.edges if isinstance(e, Arc) and e.radius < size / 10]
            for by in [size * 10 ** rng.uniform(-3.5, -1) for _ in range(2)] + fillets[:1]:
                assert_as_shapely(contour, by)
                assert_as_shapely(contour, -by)


def test_three_hundred_pointed_teeth():
    design = zeichnung.load("graham", teeth=300, wheel_diameter=200, span=40.5, drop="auto", lift="auto")
    wheel = zeichnung.construct(design).parts["wheel"]
    for by in (0.05, 0.6):
        assert_as_shapely(wheel.outline, by)
