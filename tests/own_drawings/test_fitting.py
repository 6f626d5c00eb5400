"""Arcs are found again in their facets, and corners stay."""

import pytest
import shapely
from designs import built

from zeichnung.geometry import ORIGIN, Arc, Outline, Point, Segment
from zeichnung.geometry.fitting import circle_through, fitted


def faceted(outline, error, digits=12):
    return Outline.polygon(
        *(Point(round(x, digits), round(y, digits)) for x, y in outline.flattened(error)[:-1])
    )


@pytest.mark.parametrize(("error", "digits", "noise"), [(1e-3, 12, 1e-6), (1e-4, 4, 2e-4), (5e-3, 3, 1.5e-3)])
def test_the_fit_stays_within_its_tolerance_and_keeps_the_corners(error, digits, noise):
    anchor = built("graham").parts["anchor"].outline
    facets = faceted(anchor, error, digits)
    fit = fitted(facets, noise, 1.1 * error + noise)
    assert len(fit.edges) < 1.4 * len(anchor.edges) < len(facets.edges)
    assert max(fit.distance(edge.start) for edge in facets.edges) <= noise
    rings = (shapely.LinearRing(each.flattened(1e-5)) for each in (fit, facets))
    assert shapely.hausdorff_distance(*rings) <= 1.1 * error + 2 * noise
    for before, after in zip(anchor.edges, anchor.edges[1:], strict=False):
        if 5 < (after.heading(0) - before.heading(1)) % 360 < 355:
            assert min(edge.start.distance(after.start) for edge in fit.edges) <= noise


def test_a_polygon_that_is_meant_stays_one():
    octagon = Outline.polygon(*(ORIGIN.polar(5, 45 * n) for n in range(8)))
    assert [type(edge) for edge in fitted(octagon, 1e-4, 0.01).edges] == [Segment] * 8


def test_the_centre_of_a_hole_with_a_keyway():
    rim = Arc(Point(3, 4), 2, 20, 320).flattened(0.01)
    circle = circle_through([*rim, Point(5.8, 3.3), Point(5.8, 4.7)])
    assert (*circle.centre, circle.radius) == pytest.approx((3, 4, 2))
