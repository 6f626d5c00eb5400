"""Locking friction against the article's formulas, worked by hand."""

from math import cos, hypot, radians, sin, tan

import pytest
from designs import built

import zeichnung
from zeichnung.mechanisms.escapement.friction import with_friction


def calc(**keys):
    return zeichnung.calc(
        zeichnung.load("graham", **{"wheel_torque": 200, "lock": 0.5, "overswing": 1} | keys)
    )


def moment_on_the_secants(w):
    """T is 10 mN, and the mean of the two locking radii is c sin w, at α = 2.25°."""
    return 0.14 * 20 * cos(radians(2.25)) * tan(radians(w)) * 10 / cos(radians(2.25))


def test_without_a_torque_nothing_is_reported():
    found = zeichnung.calc("graham")
    assert [name for name in (*found, *found["dimensions"]) if "friction" in name] == []


def test_on_the_secants():
    found, moment = calc()["dimensions"], moment_on_the_secants(39)
    assert found["tangential_force"] == pytest.approx(10)
    assert found["locking_friction_moment"] == pytest.approx(moment)
    assert found["locking_friction_work"] == pytest.approx(moment * radians(1.5))
    assert found["locking_friction_work_per_beat"] == pytest.approx(moment * radians(2.5))


def test_the_articles_300_g_give_42_g_on_the_tangent():
    # The entry locking point lies at 41.25°, and the tangent there passes through the arbor.
    found = calc(wheel_torque=300 * 20, centre_distance=20 / cos(radians(41.25)))["dimensions"]
    assert found["entry_obliquity"] == pytest.approx(0, abs=1e-9)
    assert found["entry_friction_moment"] / found["outer_radius"] == pytest.approx(42)


@pytest.mark.parametrize("distance", [23, 32])
def test_off_the_tangent_the_normal_force_balances_the_torque(distance):
    found = calc(centre_distance=distance, rotation="anticlockwise")["dimensions"]
    for side, angle in (("entry", radians(41.25)), ("exit", radians(36.75))):
        arm = hypot(20 * sin(angle), distance - 20 * cos(angle))
        leverage = distance * 20 * sin(angle) / arm  # from C to the line from the arbor to the tip
        assert found[f"{side}_normal_force"] == pytest.approx(200 / leverage)
        assert found[f"{side}_friction_moment"] == pytest.approx(0.14 * arm * 200 / leverage)


def test_the_table_of_spans():
    rows = calc()["locking_friction_by_span"]
    assert [row["span"] for row in rows] == [4.5, 5.5, 6.5, 7.5, 8.5]
    assert [row["moment"] for row in rows] == pytest.approx(
        [moment_on_the_secants(6 * row["span"]) for row in rows]
    )


def test_each_place_in_the_table_is_what_that_design_gives():
    rows = calc(centre_distance=27)["locking_friction_by_place"]
    assert len(rows) == 6
    assert [row["centre_distance"] for row in rows if row["ratio"] == 1] == [pytest.approx(27)]
    for row in rows:
        moved = calc(centre_distance=row["centre_distance"])["dimensions"]
        assert (row["off"], row["work"]) == pytest.approx(
            (moved["off_secant"], moved["locking_friction_work"]), abs=1e-9
        )


def test_no_friction_loses_nothing():
    assert calc(friction=0)["dimensions"]["locking_friction_work_per_beat"] == 0


def test_a_levers_draw_tilts_the_normal():
    """Playtner's arbor is on the tangents, so that α is the draw and R is r tan 30°."""
    record = built("playtner", wheel_torque=3.75)
    found = with_friction(record, 0.5, draws=(12, 12)).dimensions
    assert (found["entry_obliquity"], found["exit_obliquity"]) == pytest.approx((12, 12))
    assert found["locking_friction_moment"] == pytest.approx(
        0.14 * 3.75 * tan(radians(30)) / cos(radians(12))
    )


def test_calc_prints_both_tables_in_german(run):
    text = run("calc", "graham", "--set", "wheel_torque=200", "--lang", "de").stdout
    assert "bei anderem Übergriff" in text
    assert "Über den Sekanten" in text
    assert f"{moment_on_the_secants(39):.2f}".replace(".", ",") in text


def test_a_levers_own_row_stands_at_its_off_tangent():
    found = zeichnung.calc(zeichnung.load("stoppok", wheel_torque=0.5))
    own = [
        (row["off"], row["centre_distance"])
        for row in found["locking_friction_by_place"]
        if row["ratio"] == 1
    ]
    assert own == [pytest.approx((2.5, 2.85))]
    assert [row["span"] for row in found["locking_friction_by_span"]] == [1.5, 2.5, 3.5, 4.5]
