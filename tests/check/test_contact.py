"""Contacts whose angles follow from school geometry, and random ones against shapely."""

import random
from math import acos, asin, degrees, radians

import pytest
from shapely import Polygon, affinity

from zeichnung.geometry import Circle, Outline, Point, Tracer
from zeichnung.kinematics.contact import Profile, faces_of, touches


def profile(outline):
    return Profile(faces_of(outline))


def disc(x, y, radius):
    return Outline.of(Circle(Point(x, y), radius))


WALL = Outline.polygon(Point(-9, 3), Point(9, 3), Point(9, 9), Point(-9, 9))
DART = Outline.polygon(Point(0, -0.1), Point(5, 0), Point(0, 0.1))


@pytest.mark.parametrize(
    ("turning", "standing", "angle"),
    [
        (DART, WALL, asin(3 / 5)),
        (disc(4, 0, 1), WALL, asin(2 / 4)),
        (disc(4, 0, 1), disc(0, 3, 2), radians(90) - acos((16 + 9 - 9) / 24)),
        (Outline.polygon(Point(1, -1), Point(9, -1), Point(9, 0), Point(1, 0)), disc(0, 4, 2), radians(60)),
    ],
    ids=["corner on flat", "round on flat", "round on round", "flat on round"],
)
def test_first_contact(turning, standing, angle):
    found = min(touch.angle for touch in touches(profile(turning), profile(standing), 0j) if touch.angle > 0)
    assert found == pytest.approx(angle, abs=1e-12)


def blob(rng, x, y):
    """Corners, rounded corners and a hollow."""
    corners = [Point(x, y).polar(rng.uniform(0.8, 1.3), 90 * n + rng.uniform(-20, 20)) for n in range(4)]
    hollow = corners[2].between(corners[3]).between(Point(x, y), -2.5)
    tracer = Tracer(corners[0]).line(corners[1]).rounded(0.3).line(corners[2])
    radius = hollow.distance(corners[2])
    end = hollow.polar(radius, hollow.bearing(corners[3]))
    return tracer.arc(end, about=hollow, clockwise=True).close()


@pytest.mark.parametrize("seed", range(25))
def test_first_and_last_touch_bound_the_overlap(seed):
    rng = random.Random(seed)
    turning, standing = blob(rng, 5, 0), blob(rng, 0, rng.uniform(4, 6))
    angles = [degrees(touch.angle) for touch in touches(profile(turning), profile(standing), 0j)]
    own, other = (Polygon(outline.flattened(1e-7)) for outline in (turning, standing))
    for angle, inward in ((min(angles), 1), (max(angles), -1)):
        assert affinity.rotate(own, angle + 0.001 * inward, (0, 0)).intersects(other)
        for away in (0.001, 0.5, 5):
            assert not affinity.rotate(own, angle - away * inward, (0, 0)).intersects(other)
