"""shapely's view of the computed motion."""

from math import radians

import pytest
from check.damage import shifted
from check.placed import gap, overlap, placed, polygons
from designs import built

from zeichnung.analysis.report import report
from zeichnung.kinematics.motion import motion
from zeichnung.model import Body

BLUR = 3e-6  # of the wheel's diameter: the polygons' own error, with room to spare
TOUCHING = {
    "swing": [(Body.WHEEL, Body.ANCHOR), (Body.ANCHOR, Body.PLATE)],
    "unlocking": [(Body.WHEEL, Body.ANCHOR), (Body.ANCHOR, Body.BALANCE)],
    "drop": [],
}


@pytest.mark.parametrize("template", ["stoppok", "giebel", "english-lever", "printed-lever", "graham"])
def test_parts_touch_and_do_not_overlap(template):
    record = built(template)
    shapes, blur = polygons(record), BLUR * record.number("wheel_diameter")
    stretches = motion(report(record).trace)
    for stretch in stretches:
        frames = [frame for _, frame in stretch.frames]
        for frame in frames[:: max(len(frames) // 5, 1)] + frames[-1:]:
            pose = placed(shapes, *frame)
            assert overlap(pose) < blur, stretch.phase
            for bodies in TOUCHING.get(stretch.phase, [(Body.WHEEL, Body.ANCHOR)]):
                if record.kind == "lever" or Body.WHEEL in bodies:
                    assert gap(pose, *bodies) < blur, (stretch.phase, bodies)
    first, last = stretches[0].frames[0][1], stretches[-1].frames[-1][1]
    assert last == pytest.approx(first._replace(wheel=first.wheel - 360 / record.number("teeth")), abs=1e-6)


def test_the_wheel_is_free_in_the_drop():
    record = built("stoppok")
    shapes = polygons(record)
    for stretch in motion(report(record).trace):
        if stretch.phase == "drop":
            (_, a), (_, b) = stretch.frames
            midway = placed(shapes, (a.wheel + b.wheel) / 2, a.anchor, a.balance)
            assert gap(midway, Body.WHEEL, Body.ANCHOR) > 0.3 * radians(2.7) * 2.4
            assert overlap(placed(shapes, b.wheel - 0.01, b.anchor, b.balance)) > 0


@pytest.mark.parametrize("template", ["stoppok", "giebel"])
def test_a_jolted_lever_is_held_at_every_balance_angle(template):
    record = built(template)
    measured = report(record).measured
    shapes = [(part, shape) for part, shape in polygons(record) if part.body in (Body.ANCHOR, Body.BALANCE)]
    drawn = record.number("balance_lift_angle") / 2

    def shake(balance):
        """By bisection, from the drawn lever toward the line of centres."""
        free, blocked_interval = 0.0, 2.0
        for _ in range(11):
            middle = (free + blocked_interval) / 2
            hit = overlap(placed(shapes, 0, -middle, drawn - balance)) > 0
            free, blocked_interval = (free, middle) if hit else (middle, blocked_interval)
        return free

    assert max(map(shake, range(23, 50, 2))) == pytest.approx(measured["entry_horn_shake"], abs=0.01)
    for balance in (80, 180, 280):
        assert shake(balance) == pytest.approx(measured["entry_guard_shake"], abs=0.002)
    knocking = drawn - measured["entry_knocking_angle"]
    assert overlap(placed(shapes, 0, measured["entry_run"], knocking + 0.05)) == 0
    assert overlap(placed(shapes, 0, measured["entry_run"], knocking - 0.05)) > 0


@pytest.mark.parametrize(
    "make",
    [
        lambda: built("giebel", pallet_width_angle=7.45, tooth_width_angle=4.5),
        lambda: built("graham", drop=0.1),
        lambda: built("stoppok", root_diameter=4.36, rim_diameter=4),
        lambda: shifted(built("stoppok"), "banking-pin-right", -0.03, 0),
    ],
    ids=["back", "graham's back", "rim", "banking"],
)
def test_a_faulty_escapement_stops_where_its_parts_meet(make):
    record = make()
    *_, moving, stuck = motion(report(record).trace)
    assert stuck.phase == "stuck"
    shapes, blur = polygons(record), BLUR * record.number("wheel_diameter")
    before, last = (frame for _, frame in moving.frames[-2:])
    assert overlap(placed(shapes, *last)) < blur
    # On along the same way for a twentieth of a degree, the wheel keeping to the locking or impulse face.
    reach = 0.05 / abs(last.anchor - before.anchor)
    assert (
        overlap(placed(shapes, *(b + (b - a) * reach for a, b in zip(before, last, strict=True)))) > 5 * blur
    )
