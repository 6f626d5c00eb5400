"""The curves against separately computed values, and against Phillips's conditions by quadrature."""

import random
from itertools import pairwise
from math import atan, degrees, tau

import numpy as np
import pytest
from designs import built
from shapely import LineString

import zeichnung
from zeichnung.geometry import wrap_angle

FIXED = ["two-thirds", "two-arc", "one-arc", "quarter-circles"]


def spring(**keys):
    return built("strasser-1", **{"form": "auto", "radius": 1} | keys)


def moment(chain):
    """∫(x + iy) ds by Gauss and Legendre."""
    nodes, weights = np.polynomial.legendre.leggauss(20)
    return sum(
        complex(*edge.at((node + 1) / 2)) * weight * edge.length / 2
        for edge in chain.edges
        for node, weight in zip(nodes, weights, strict=True)
    )


def assert_smooth(edges, size):
    for a, b in pairwise(edges):
        assert a.end.distance(b.start) < 1e-12 * size
        assert abs(wrap_angle(b.heading(0) - a.heading(1))) < 1e-8


def assert_sound(record, layer="OUTER-CURVE"):
    curve, way = record.curves[layer], 1 if layer == "OUTER-CURVE" else -1
    start, a = complex(*curve.edges[0].start), record.given["pitch"] / tau
    r = abs(start)
    wanted = way * complex(-2 * r * a, r * r - 1.5 * a * a)
    assert abs(moment(curve) * r / start - wanted) < 1e-10 * r * r
    assert_smooth(curve.edges, record.given["radius"])
    assert LineString(curve.flattened(1e-4 * r)).is_simple


@pytest.mark.parametrize(
    ("keys", "sweeps"),
    [
        ({}, [23.8091, 92.3582, 81.8935, 35.4381, 60]),
        ({"pitch": 0.05, "junction": "radial"}, [23.4260, 94.2382, 82.3210, 36.1029, 60]),
        ({"pitch": 0.05}, [24.3315, 94.2506, 82.3147, 36.1081, 60]),
        ({"form": "two-thirds"}, [50.2628, 60, 60, 9.7372, 58.9755]),
        ({"form": "two-thirds", "solution": 2}, [8.4148, 60, 60, 51.5852, 107.1769]),
        ({"form": "two-thirds", "end_angle": 107.2}, [8.4148, 60, 60, 51.5852, 107.1769]),
        ({"form": "four-arc"}, [40.1938, 97.1193, 38.9466, 35.3470]),
        ({"end_radius": 0.75}, [40.1938, 97.1193, 38.9466, 35.3470]),
        ({"end_radius": 0.75, "end_angle": 35.347}, [40.1938, 97.1193, 38.9466, 35.3470]),
        ({"form": "two-arc"}, [180, 82.6947]),
        ({"form": "one-arc"}, [242.426]),
    ],
)
def test_computed_angles(keys, sweeps):
    assert [piece["sweep"] for piece in spring(**keys).extras["outer_curve"]] == pytest.approx(
        sweeps, abs=1e-3
    )


def test_computed_inner_curve():
    record = spring(radius=3, pitch=0.15, junction="radial", inner_radius=0.7, inner_end_radius=0.35)
    sweeps = [piece["sweep"] for piece in record.extras["inner_curve"]]
    assert sweeps == pytest.approx([25.5360, 84.3141, 79.1650, 32.7595, 60], abs=1e-3)


def test_classical_radii():
    assert spring(form="one-arc").extras["outer_curve"][0]["radius"] == pytest.approx(0.826789, abs=1e-6)
    assert spring(form="two-arc").dimensions["end_radius"] == pytest.approx(0.664763, abs=1e-6)
    first, straight, last = spring(form="quarter-circles").extras["outer_curve"]
    assert (first["radius"], straight["length"], last["radius"]) == pytest.approx((0.5, 1, 0.5))
    assert (first["sweep"], last["sweep"]) == pytest.approx((90, 90))


def test_auto_covers_its_whole_range():
    rng = random.Random(6)
    corners = [(e, p) for e in (0.25, 0.69, 0.6906301055, 0.691, 0.693, 0.695, 0.86) for p in (0, 0.08)]
    for e, pitch in corners + [(rng.uniform(0.25, 0.86), rng.uniform(0.002, 0.08)) for _ in range(120)]:
        r, junction = rng.uniform(0.5, 40), rng.choice(["tangent", "radial"])
        record = spring(radius=r, end_radius=e * r, pitch=pitch * r, junction=junction)
        assert_sound(record)
        first, *_, last = record.curves["OUTER-CURVE"].edges
        assert (*first.start, *last.centre, last.radius) == pytest.approx((r, 0, 0, 0, e * r), abs=1e-11 * r)
        lean = degrees(atan(pitch / tau)) if junction == "tangent" else 0
        assert first.heading(0) == pytest.approx(90 - lean, abs=1e-9)


@pytest.mark.parametrize("form", FIXED)
@pytest.mark.parametrize("pitch", [0, 0.03, 0.08])
def test_fixed_forms_meet_the_conditions(form, pitch):
    assert_sound(spring(form=form, radius=7, pitch=7 * pitch))


def test_whole_springs_are_balanced():
    rng = random.Random(7)
    for form in ["auto"] * 12 + FIXED:
        r = rng.uniform(2, 20)
        inner = r * rng.uniform(0.3, 0.5)
        keys = {"inner_end_radius": inner * rng.uniform(0.25, 0.86)} if form == "auto" else {}
        pitch = inner * rng.uniform(0.04, 0.08)
        record = spring(radius=r, pitch=pitch, inner_radius=inner, inner_form=form, **keys)
        assert_sound(record, "INNER-CURVE")
        outer, spiral, inside = record.curves.values()
        assert_smooth((*inside.reversed().edges, *spiral.edges, *outer.edges), r)
        length = sum(curve.length for curve in record.curves.values())
        assert abs(sum(map(moment, record.curves.values()))) / length < 1e-6 * r
        assert record.dimensions["total_length"] == pytest.approx(length, rel=1e-6)
        assert record.dimensions["turns"] == pytest.approx((r - inner) / pitch)


@pytest.mark.parametrize(("r", "pitch", "inner"), [(4.8, 0.25, 1.3), (2, 0.3, 0.6), (900, 90, 200)])
def test_the_spiral_is_archimedean_within_a_tenth_of_a_micron(r, pitch, inner):
    edges = spring(radius=r, pitch=pitch, inner_radius=inner).curves["SPIRAL"].edges
    points = np.array([complex(*edge.at(n / 8)) for edge in edges for n in range(9)])
    angles = np.unwrap(np.angle(points))
    assert np.abs(np.abs(points) - r - pitch * (angles - angles[-1]) / tau).max() < 1e-4
    assert abs(points[0]) == pytest.approx(inner)


@pytest.mark.parametrize("form", ["five-arc", "four-arc", *FIXED])
def test_the_compass_finds_the_solved_curve(form):
    record = spring(form=form, inner_form=form, radius=5, pitch=0.1, inner_radius=1.73)
    for layer, prime in (("OUTER-CURVE", ""), ("INNER-CURVE", "'")):
        curve = record.curves[layer]
        joints = [curve.edges[0].start, *(edge.end for edge in curve.edges)]
        for letter, joint in zip("ABCDEF", joints, strict=False):
            assert record.points[letter + prime].distance(joint) < 1e-9
        assert complex(*record.points["S" + prime]) == pytest.approx(moment(curve) / curve.length)


def test_the_other_hand_is_the_mirror_image():
    usual, other = (built("breguet", rotation=w) for w in ("auto", "anticlockwise"))
    assert other.points == {name: (-x, y) for name, (x, y) in usual.points.items()}
    assert other.dimensions == usual.dimensions
    assert usual.curves["OUTER-CURVE"].edges[0].sweep > 0 > other.curves["OUTER-CURVE"].edges[0].sweep
    assert "go on clockwise" in other.steps[0].caption.en


def test_the_gentlest_curve_comes_first():
    def work(record):
        return sum((1 / arc.radius - 1) ** 2 * arc.length for arc in record.curves["OUTER-CURVE"].edges)

    for keys in ({"end_radius": 0.7}, {"end_radius": 0.72}, {"form": "two-thirds"}):
        assert work(spring(**keys)) < work(spring(solution=2, **keys))


def test_blade_lengths_and_the_coil_used():
    record = spring(radius=5, pitch=0.4)
    pieces, found = record.extras["outer_curve"], record.dimensions
    lengths = [np.radians(piece["sweep"]) * piece["radius"] for piece in pieces]
    assert [*(p["begins_at"] for p in pieces), found["curve_length"]] == pytest.approx(
        np.cumsum([0, *lengths])
    )
    angles = np.linspace(0, np.radians(found["coil_angle"]), 20001)
    unbent = (5 + 0.4 * angles / tau) * np.exp(1j * angles)
    assert np.abs(np.diff(unbent)).sum() == pytest.approx(found["curve_length"])
    assert abs(unbent[-1]) == pytest.approx(found["unbent_radius"])


@pytest.mark.parametrize("name", ["strasser-1", "strasser-2", "strasser-3", "breguet"])
def test_derived_keys_can_be_stated(name):
    record = zeichnung.construct(name)
    given = {k: float(f"{v:.5g}") if isinstance(v, float) else v for k, v in record.given.items()}
    assert built(name, **given).dimensions == pytest.approx(record.dimensions)
