"""The values that Giebel prints, to the last digit that he gives, and the sizes that follow from others."""

from math import cos, pi, radians

import pytest
from designs import built, graham

import zeichnung


def test_problem_8():
    found = zeichnung.calc("graham-26")["dimensions"]
    assert found["centre_distance"] == pytest.approx(23.17, abs=0.005)
    assert found["outer_radius"] == pytest.approx(20.412, abs=0.0005)
    assert 2 * found["inner_radius"] == pytest.approx(38.48, abs=0.005)
    assert 2 * found["entry_lift_radius"] == pytest.approx(16.06, abs=0.005)
    assert 2 * found["exit_lift_radius"] == pytest.approx(16.06, abs=0.005)
    assert found["anchor_height"] == pytest.approx(17.514, abs=0.0005)
    assert found["segment_height"] == pytest.approx(37.93, abs=0.005)


@pytest.mark.parametrize(("lift", "circle"), [(1, 0.143), (1.5, 0.210), (2, 0.273), (2.5, 0.331), (3, 0.383)])
def test_problem_9(lift, circle):
    found = built("graham", lift=lift).dimensions
    assert found["centre_distance"] / 20 == pytest.approx(1.286, abs=0.0005)
    assert found["outer_radius"] / 20 == pytest.approx(0.8484, abs=0.00005)
    assert found["inner_radius"] / 20 == pytest.approx(0.7699, abs=0.00005)
    assert found["entry_lift_radius"] / 20 == pytest.approx(circle, abs=0.0005)
    assert found["exit_lift_radius"] == pytest.approx(found["entry_lift_radius"])


def test_the_centre_distance_alone_puts_the_arbor_on_the_secants():
    found = graham(centre_distance=50).dimensions
    assert found["tip_radius"] == pytest.approx(50 * cos(radians(45)) / cos(radians(2.25)))
    assert found["off_secant"] == 0


def test_a_restorers_measurements_give_the_span_and_are_kept():
    reading = 18 * (1 + cos(pi / 25))
    record = graham(teeth=25, measured_diameter=reading, centre_distance=31)
    assert record.given["span"] == 7.5  # 18 / cos 54° is 30.6; its neighbours need 26.3 and 37.4
    assert record.dimensions["tip_radius"] == pytest.approx(18)
    assert record.points["B"] == pytest.approx((0, 31))
    assert "off the secants" in record.through("8.4")[-1].caption.en


def test_stating_every_derived_value_changes_nothing():
    first = graham(teeth=35, wheel_diameter=52)
    second = graham(**first.given)
    assert second.dimensions == pytest.approx(first.dimensions, abs=1e-9)
    assert second.parts["anchor"].outline.area == pytest.approx(first.parts["anchor"].outline.area)


@pytest.mark.parametrize(
    ("keys", "named", "cure"),
    [
        ({"span": 7}, {"span"}, "6.5 or 7.5"),
        ({"span": 14.5}, {"span", "teeth"}, "at most 13.5"),
        ({"span": 0.5}, {"span"}, "among the teeth"),
        ({"drop": 6}, {"drop", "teeth"}, "About 1.5°"),
        ({"tooth_land": 1.5}, {"tooth_land", "drop"}, "about 0.25°"),
        ({"measured_diameter": 41}, {"measured_diameter", "wheel_diameter"}, "measured_diameter = 40"),
        ({"centre_distance": 19}, {"centre_distance", "wheel_diameter"}, "inside the wheel"),
        ({"centre_distance": 60}, {"centre_distance", "wheel_diameter", "span"}, "wider span"),
        ({"wheel_diameter": "auto"}, {"centre_distance", "wheel_diameter"}, "no size"),
        ({"root_diameter": 41}, {"root_diameter"}, "no height"),
        ({"undercut": 50, "root_diameter": 25}, {"undercut", "root_diameter"}, "8.12"),
        ({"anchor_bore": 12}, {"anchor_bore"}, "5.715 mm from the tip circle"),
        ({"pallet_length": 40}, {"pallet_length"}, "round the arbor"),
    ],
)
def test_a_refusal_names_the_keys_and_what_would_work(keys, named, cure):
    with pytest.raises(zeichnung.InputError) as caught:
        built("graham", **keys)
    assert named <= set(caught.value.problems[0].keys)
    assert cure in str(caught.value)
    assert all(key in caught.value.say("de") for key in named)


def test_too_little_lift_for_a_wide_pallet_is_warned_of():
    # The tip circle bulges through the face below α² r / 2ri: (10° in radians)² / (2 × 0.488) is 1.79°.
    design = {"teeth": 15, "span": 2.5, "drop": 2, "wheel_diameter": 40}
    assert graham(**design, lift=1.85).warnings == ()
    assert ["too flat" in warning.en for warning in graham(**design, lift=1.73).warnings] == [True]
