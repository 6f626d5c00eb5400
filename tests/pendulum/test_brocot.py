"""Brocot's escapement against a simulation with polygons made beforehand, and the traps that it showed."""

from math import pi, radians, sin

import pytest
from check.damage import changed
from designs import built
from pendulum.bench import errors, made, pair
from simulation import Jammed, simulate

import zeichnung
from zeichnung.analysis.report import report
from zeichnung.geometry import Circle, Outline, rotation, shift

pytestmark = pytest.mark.filterwarnings("ignore::zeichnung.DesignWarning")
# Span, amplitude; then the centre distance, lift, recoil and shake.
SIMULATED = [
    (7.5, 4.5, 1.414, 4.69, (0.13, 0.22), 0.87),
    (9.5, 3.5, 1.836, 3.05, (0.19, 0.31), 0.84),
    (10.5, 3.5, 2.203, 2.39, (0.28, 0.49), 0.82),
    (11.5, 3.5, 2.790, 1.80, (0.42, 0.80), 0.78),
]


def brocot(**keys):
    return made("brocot", **{"span": 9.5, "lock": 0.3} | keys)


def with_pins(record, change):
    for side, centre in (("entry", "E"), ("exit", "X")):
        record = changed(record, f"{side}-pallet", lambda part, at=record.points[centre]: change(part, at))
    return record


@pytest.mark.parametrize(("span", "amplitude", "distance", "lift", "recoil", "shake"), SIMULATED)
def test_simulated_values(span, amplitude, distance, lift, recoil, shake):
    record = brocot(span=span, overswing=amplitude - (lift + 0.3) / 2)
    assert report(record).findings == []
    assert record.dimensions["centre_distance"] == pytest.approx(distance, abs=1e-3)
    assert record.dimensions["pin_diameter"] == pytest.approx(0.164, abs=1e-3)
    assert pair(record, "lock") == pytest.approx((0.3, 0.3), abs=1e-6)
    assert pair(record, "lift") == pytest.approx((lift, lift), abs=0.03)
    assert pair(record, "recoil") == pytest.approx(recoil, abs=0.03)
    assert min(pair(record, "shake")) == pytest.approx(shake, abs=0.03)
    inner, outer = pair(record, "drop")
    assert inner == pytest.approx(outer, abs=0.01) and 0.9 < inner < 1.01


def test_the_exported_outlines_run_in_shapely():
    record = built("brocot")
    run = simulate(record, record.dimensions["amplitude"])
    assert (run.advance, run.escaping_arc) == pytest.approx((12, 3.35), abs=0.01)
    assert run.drops == pytest.approx((1.28, 1.28), abs=0.05)
    assert run.recoils == pytest.approx(pair(record, "recoil"), abs=0.03)


def test_the_pins_radius_is_a_grahams_pallet_thickness():
    graham = made("graham", span=9.5, drop=1.3).dimensions["pallet_thickness"]
    assert brocot().dimensions["pin_diameter"] / 2 == pytest.approx(graham, rel=2e-3)


def test_a_stock_pin_sets_the_drop():
    record = brocot(wheel_diameter=24, pin_diameter=2)
    assert 24 * sin(radians(6 - record.given["drop"])) == pytest.approx(2)
    assert report(record).findings == []


def test_a_pin_of_nine_tenths_of_the_pitch_leaves_little_shake():
    record = brocot(pin_diameter=0.9 * 2 * pi / 30, tooth_land=0.3, overswing=1.6)
    assert min(pair(record, "shake")) == pytest.approx(0.14, abs=0.05)
    assert "thin_drop" in {finding.code for finding in report(record).findings}


def test_whole_pins_jam():
    record = with_pins(brocot(), lambda part, at: part._replace(outline=Outline.of(Circle(at, 0.082))))
    assert "tooth_back_fouls" in errors(record)
    with pytest.raises(Jammed):
        simulate(record, 3.5)


def test_pins_on_the_tip_circle_with_the_anchor_central_jam():
    record = brocot()
    half = record.dimensions["swing"] / 2
    places = {
        record.points[name]: record.points[T].moved(rotation(record.points["B"], half))
        for name, T in (("E", "T1"), ("X", "T2"))
    }
    assert "tooth_back_fouls" in errors(
        with_pins(record, lambda part, at: part._replace(outline=part.outline.moved(shift(places[at] - at))))
    )


def test_a_flat_whose_inner_edge_is_turned_ahead_fouls():
    record = with_pins(brocot(), lambda part, at: part._replace(outline=part.outline.moved(rotation(at, 15))))
    assert errors(record) & {"tooth_back_fouls", "no_drop"}


def test_undercut_teeth_turn_the_recoil_into_draw():
    for undercut, forward in ((0, False), (10, True)):
        beat = report(brocot(undercut=undercut, flank_angle=undercut + 8)).trace.beats[0]
        assert (beat.running[-1].wheel > beat.running[0].wheel) == forward


def test_the_swing_is_limited():
    assert 3.5 < report(brocot()).measured["greatest_swing"] < 8


@pytest.mark.parametrize(
    ("keys", "named"),
    [
        ({"pin_diameter": 2 * pi / 30}, "pin_diameter"),
        ({"pin_diameter": 0.16, "drop": 2}, "contradicts drop"),
        ({"span": 10}, "9.5 or 10.5"),
        ({"lift": 2}, "lift"),
    ],
)
def test_refusals_name_the_key(keys, named):
    with pytest.raises(zeichnung.InputError, match=named):
        brocot(**keys)


def test_both_pins_lock_on_a_wheel_of_very_few_teeth():
    measured = report(
        zeichnung.construct({"kind": "brocot", "teeth": 8, "wheel_diameter": 50, "lock": 1})
    ).measured
    assert (measured["entry_lock"], measured["exit_lock"]) == pytest.approx((1, 1), abs=0.15)
