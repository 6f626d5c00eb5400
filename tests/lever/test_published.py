"""The levers against printed values, and against a separate calculation of Stoppok's construction."""

import math
from functools import cache

import pytest
from separate_stoppok import construction

import zeichnung

construct = cache(zeichnung.construct)

POINTS = {
    "tooth_tip": (-1.24725, 2.05541),
    "tooth_heel": (-1.44075, 2.00133),
    "heel_end": (-1.40811, 1.96345),
    "tooth_foot": (-1.17418, 1.48101),
    "entry_locking_corner": (-1.22603, 2.02303),
    "entry_letoff_corner": (-0.96803, 2.02848),
    "exit_locking_corner": (1.25527, 2.29112),
    "exit_letoff_corner": (1.36791, 2.05181),
    "banking_pin_left": (-0.53200, 4.26745),
    "El": (-0.23066, 5.48643),
    "slot_corner_left": (-0.41400, 5.46392),
    "slot_corner_right": (-0.04619, 5.49610),
    "pin_flat": (-0.25181, 5.42833),
    "guard_tip": (-0.24949, 5.70168),
    "crescent_edge": (-0.26861, 5.74657),
    "crescent_centre": (-0.20498, 5.55696),
    "horn_centre": (-0.28662, 6.12603),
    "A": (0, 6.12),
    "B": (0, 2.85),
    "C": (0, 0),
}
RADII = {
    "Zs": 2.40424, "Zf": 2.46599, "h1": 1.47886, "h2": 1.26964, "h3": 1.37407, "h4": 1.58375,
    "WE": 0.80091, "WA": 0.89776, "s": 0.21493, "u": 0.97789, "Ml": 2.86257, "R": 2.80043, "Ga": 2.6465,
}  # fmt: skip
GIEBEL_LENGTHS = {
    "centre_distance": 1.18456,
    "locking_radius": 0.59284,
    "heel_radius": 1.0207,
    "measured_diameter": 2.0190,
    "inner_radius": 0.4681,
    "outer_radius": 0.71677,
    "tooth_lift_radius": 0.9574,
    "entry_lift_radius": 0.2559,
    "exit_lift_radius": 0.3525,
    "exit_pallet_width": 0.13418,
    "anchor_height": 0.34817,
    "segment_height": 1.06494,
}
GIEBEL_ANGLES = {
    "entry_grinding_angle": (102, 4, 11),
    "exit_grinding_angle": (114, 28, 49),
    "entry_anchor_angle": (112, 27, 51),
    "exit_anchor_angle": (124, 2, 9),
}


def test_the_separate_calculation_gives_these_points_and_radii():
    points, radii = construction()
    assert points == pytest.approx({name: complex(*point) for name, point in POINTS.items()}, abs=1e-5)
    assert radii == pytest.approx(RADII, abs=1e-5)
    assert points == pytest.approx(
        {name: complex(*construct("stoppok").points[name]) for name in points}, abs=1e-9
    )


@pytest.mark.parametrize("name", POINTS)
def test_stoppoks_points(name):
    assert construct("stoppok").points[name] == pytest.approx(POINTS[name], abs=1e-5)


@pytest.mark.parametrize("name", RADII)
def test_stoppoks_circles(name):
    assert construct("stoppok").figures[name].shape.radius == pytest.approx(RADII[name], abs=1e-5)


@pytest.mark.parametrize(
    ("name", "value", "within"),
    [
        ("tip_radius", 2.404, 5e-4),
        ("slot_width", 0.37, 5e-3),
        ("pin_diameter", 0.35, 5e-3),
        ("entry_pallet_width", 0.244, 5e-4),
        ("exit_pallet_width", 0.232, 5e-4),
        ("pin_height", 0.23644, 1e-5),
        ("balance_lift_angle", 40.009, 5e-4),
    ],
)
def test_stoppoks_dimensions(name, value, within):
    assert construct("stoppok").dimensions[name] == pytest.approx(value, abs=within)


def test_the_53_steps_draw_the_articles_letters():
    steps = construct("stoppok").steps
    assert [s.number for s in steps] == [f"5.4.{n}" for n in range(1, 35)] + [
        f"5.5.{n}" for n in range(1, 20)
    ]
    assert all(step.names and step.caption.en != step.caption.de for step in steps)
    letters = "a b c d e f g h i k l m n o p q r s t u v v' h1 h2 h3 h4 Zs Zf WE WA D D' E"
    letters += " Gm Ga Gsi Gsa Hs Ms Ml F F' Se He Si K L T R El"
    assert set(letters.split()) <= {name for step in steps for name in step.names}


def test_the_stones_lean_as_drawn():
    record = construct("stoppok")
    for side, from_upright, length in (("entry", 20.5, 0.95), ("exit", -36, 1.05)):
        longest = max(record.parts[f"{side}-pallet"].outline.edges, key=lambda edge: edge.length)
        assert longest.heading(0) % 180 == pytest.approx(90 + from_upright)
        assert longest.length == pytest.approx(length)


@pytest.mark.parametrize("name", GIEBEL_LENGTHS)
def test_giebels_lengths(name):
    found = construct("giebel").dimensions
    assert found[name] / found["tip_radius"] == pytest.approx(GIEBEL_LENGTHS[name], abs=2e-4)


@pytest.mark.parametrize("name", GIEBEL_ANGLES)
def test_giebels_angles(name):
    degrees, minutes, seconds = GIEBEL_ANGLES[name]
    printed = degrees + minutes / 60 + seconds / 3600
    assert construct("giebel").dimensions[name] == pytest.approx(printed, abs=1 / 60)


def test_playtner():
    found = construct("playtner").dimensions
    assert found["centre_distance"] == pytest.approx(4.33, abs=0.005)
    assert found["fork_length"] == pytest.approx(4.33, abs=0.005)
    balance = 2 * math.asin(found["fork_length"] / found["pin_orbit"] * math.sin(math.radians(10.25 / 2)))
    assert math.degrees(balance) == pytest.approx(28, abs=0.01)
