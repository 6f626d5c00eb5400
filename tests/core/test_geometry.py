"""Seeded properties of the geometry, with shapely as the independent witness."""

import math
import random

import pytest
from shapely import LinearRing, Polygon
from shapely import Point as Spot

from zeichnung.drawing.clipping import clipped, clipped_area, edges_of
from zeichnung.geometry import (
    MIRROR_X,
    ORIGIN,
    Arc,
    Box,
    Chain,
    Circle,
    Line,
    Outcome,
    Outline,
    Point,
    Ray,
    Segment,
    Tracer,
    bisect,
    crossing,
    distance,
    divided,
    farthest,
    leaving,
    left_of,
    nearest,
    placing,
    reflection,
    right_of,
    stray_crossing,
    tangent_points,
    wrap_angle,
)


@pytest.fixture
def rng():
    return random.Random(1861)


def point(rng):
    return Point(rng.uniform(-5, 5), rng.uniform(-5, 5))


def edge(rng):
    if rng.random() < 0.4:
        return Segment(point(rng), point(rng))
    return Arc(
        point(rng), rng.uniform(0.5, 6), rng.uniform(-400, 400), rng.uniform(5, 350) * rng.choice((1, -1))
    )


def motion(rng):
    placed = placing(point(rng), point(rng), scale=rng.uniform(0.1, 30), turn=rng.uniform(0, 360))
    return placed.then(reflection(point(rng), rng.uniform(0, 360))) if rng.random() < 0.5 else placed


def blob(rng, wild=25):
    """A star of lines and arcs; the wilder the arcs, the more often it crosses itself."""
    corners = [ORIGIN.polar(rng.uniform(2, 5), 45 * n + rng.uniform(-12, 12)) for n in range(8)]
    pairs = zip(corners, corners[1:] + corners[:1], strict=True)
    bends = [rng.choice((0, rng.uniform(2, wild), -rng.uniform(2, wild))) for _ in corners]
    return Outline(
        tuple(leaving(a, a.bearing(b) + bend, b) for (a, b), bend in zip(pairs, bends, strict=True))
    )


def polygon(outline):
    return Polygon(outline.flattened(1e-5)[:-1])


def test_a_tangent_touches_its_circle_once_in_every_direction():
    circle = Circle(Point(0.3, 2.85), 2.40424)
    for angle in range(360):
        found = crossing(Line(circle.at(angle), angle + 90), circle)
        assert found.outcome is Outcome.TOUCHING
        assert found.points[0] == pytest.approx(circle.at(angle), abs=1e-9)


def test_named_outcomes():
    unit = Circle(ORIGIN, 5)
    assert crossing(unit, Circle(Point(8, 0), 5)).points == (pytest.approx((4, 3)), pytest.approx((4, -3)))
    assert crossing(unit, Circle(Point(8, 0), 3)).outcome is Outcome.TOUCHING
    assert crossing(unit, Circle(Point(2, 0), 3)).outcome is Outcome.TOUCHING
    assert crossing(unit, Circle(Point(1, 0), 3)).outcome is Outcome.NONE
    assert crossing(unit, unit).outcome is Outcome.NONE
    assert crossing(Line(ORIGIN, 30), Line(Point(0, 1), 210)).outcome is Outcome.NONE
    assert crossing(Ray(ORIGIN, 0), unit) == (Outcome.ONE, (Point(5, 0),))
    assert crossing(Ray(Point(6, 0), 0), unit).outcome is Outcome.NONE


def test_picks_choose_by_meaning():
    points, up = (Point(-3, 4), Point(3, 4)), Line(ORIGIN, 90)
    assert (left_of(up)(points), right_of(up)(points)) == points
    assert (nearest(Point(-1, 0))(points), farthest(Point(-1, 0))(points)) == points
    assert left_of(Line(Point(-9, 0), 90))(points) is None


def test_crossings_agree_with_shapely_and_survive_any_motion(rng):
    from shapely import LineString, get_num_geometries

    met = 0
    for _ in range(400):
        a, b, move = edge(rng), edge(rng), motion(rng)
        points = crossing(a, b).points
        shared = LineString(a.flattened(1e-5)).intersection(LineString(b.flattened(1e-5)))
        assert len(points) == (0 if shared.is_empty else get_num_geometries(shared))
        assert all(distance(a, p) < 1e-9 and distance(b, p) < 1e-9 for p in points)
        again = crossing(b.moved(move).reversed(), a.moved(move)).points
        assert len(again) == len(points)
        assert all(min(p.moved(move).distance(q) for q in again) < 1e-7 for p in points)
        met += len(points)
    assert met > 100


def test_boxes_hug_their_edges(rng):
    for _ in range(200):
        shape = edge(rng)
        assert shape.box == pytest.approx(Box.of(*shape.flattened(1e-6)), abs=1e-5)


def test_motions_compose_and_mirror(rng):
    for _ in range(100):
        first, second, shape = motion(rng), motion(rng), edge(rng)
        once = shape.moved(first.then(second))
        assert once.at(0.3) == pytest.approx(shape.at(0.3).moved(first).moved(second), abs=1e-8)
    assert Point(1.25, 2).moved(MIRROR_X) == (-1.25, 2)


def test_area_and_containment_agree_with_shapely(rng):
    for _ in range(40):
        outline = blob(rng).moved(motion(rng))
        witness = polygon(outline)
        assert abs(outline.area) == pytest.approx(witness.area, rel=1e-4)
        assert outline.anticlockwise().area > 0
        left, bottom, right, top = outline.box
        spots = [Point(rng.uniform(left, right), rng.uniform(bottom, top)) for _ in range(40)]
        spots += [Point(rng.uniform(left, right), e.start.y) for e in outline.edges]
        for spot in spots:
            if witness.exterior.distance(Spot(spot)) > 1e-4:
                assert outline.contains(spot) == witness.contains(Spot(spot))


def test_a_point_on_a_chord_is_inside():
    halves = Tracer(Point(-1, 0)).arc(Point(1, 0), about=ORIGIN).arc(Point(-1, 0), about=ORIGIN).close()
    assert halves.contains(ORIGIN)


def test_self_crossing_agrees_with_shapely(rng):
    verdicts = []
    for _ in range(150):
        outline = blob(rng, wild=110)
        verdicts.append(stray_crossing([outline]) is None)
        assert verdicts[-1] == LinearRing(outline.flattened(1e-6)[:-1]).is_simple
    assert 20 < sum(verdicts) < 130


def test_an_arc_that_hooks_back_through_the_edge_before_it_is_found():
    # The circle about (1.5, 1) through (2, 0) meets the x axis again at (1, 0).
    line, centre = Segment(ORIGIN, Point(2, 0)), Point(1.5, 1)
    hook = Arc.about(centre, line.end, centre.polar(centre.distance(line.end), 200), clockwise=True)
    for chain in (Chain((line, hook)), Chain((line, hook)).reversed()):
        assert stray_crossing([chain]) == pytest.approx((1, 0))
    assert stray_crossing([Chain((line, hook.piece(0, 0.3)))]) is None


def test_a_rounded_square_has_the_area_it_should():
    tracer = Tracer(ORIGIN).rounded(1)
    for corner in (Point(4, 0), Point(4, 4), Point(0, 4)):
        tracer.line(corner).rounded(1)
    assert tracer.close().area == pytest.approx(16 - (4 - math.pi))


def test_rounded_corners_are_smooth_and_closed(rng):
    for _ in range(60):
        rough = blob(rng)
        tracer = Tracer(rough.edges[0].start)
        for piece in rough.edges:
            tracer.add(piece).rounded(rng.uniform(0.1, 9))
        edges = tracer.close().edges
        for before, after in zip(edges, edges[1:] + edges[:1], strict=True):
            assert before.end.distance(after.start) < 1e-9
            assert abs(wrap_angle(after.heading(0) - before.heading(1))) <= 0.5


def test_tangent_points():
    assert tangent_points(Point(25 / 3, 0), Circle(ORIGIN, 5)) == (
        pytest.approx((3, -4)),
        pytest.approx((3, 4)),
    )
    assert tangent_points(Point(1, 0), Circle(ORIGIN, 5)) == ()


def test_dividing_and_clipping_agree_with_shapely(rng):
    for _ in range(40):
        outline, shape, window = blob(rng), edge(rng), Box.of(point(rng), point(rng))
        assert sum(piece.length for piece in divided(shape, [outline])) == pytest.approx(shape.length)
        pane, witness = Polygon(window.corners), polygon(outline)
        inside = sum(e.length for piece in clipped(outline, window) for e in edges_of(piece))
        assert inside == pytest.approx(witness.exterior.intersection(pane).length, abs=5e-3)
        area = clipped_area(outline, window)
        assert (area.area if area else 0) == pytest.approx(witness.intersection(pane).area, abs=1e-3)


def test_bisect():
    assert bisect(lambda x: 2 - x * x, 0, 2) == pytest.approx(math.sqrt(2), abs=1e-14)
    assert bisect(lambda x: 2 + x * x, 0, 2) is None


def test_polar_moments_are_the_closed_forms():
    disc, pivot = Outline.of(Circle(Point(3, 4), 2)), ORIGIN
    assert disc.polar_moment(pivot) == pytest.approx(math.pi * 2**4 / 2 + 4 * math.pi * 5**2, rel=1e-9)
    oblong = Outline.polygon(Point(0, 0), Point(3, 0), Point(3, 2), Point(0, 2))
    assert oblong.reversed().polar_moment(pivot) == pytest.approx(-6 * (3**2 + 2**2) / 3, rel=1e-12)
    # Half a disc, about one end of its diameter.
    half = Outline((Arc(ORIGIN, 1, 0, 180), Segment(Point(-1, 0), Point(1, 0))))
    assert half.polar_moment(Point(1, 0)) == pytest.approx(math.pi / 4 + math.pi / 2, rel=1e-9)
