"""The finished outlines, moved against each other with shapely and plain trigonometry."""

import random
from functools import partial
from math import atan2, cos, degrees, hypot, radians, sin, sqrt

import pytest
from designs import graham
from shapely import Point, Polygon, affinity
from shapes import face_of

import zeichnung


def edge_of(touches, free, blocked):
    """The angle between two others at which contact begins."""
    assert not touches(free)
    assert touches(blocked)
    for _ in range(16):
        middle = (free + blocked) / 2
        free, blocked = (free, middle) if touches(middle) else (middle, blocked)
    return free


class Bench:
    """Angles are from the drawing: the anchor's anticlockwise, the wheel's forward."""

    def __init__(self, record):
        self.g = g = record.given
        self.r, self.B, self.pitch = g["wheel_diameter"] / 2, record.points["B"], 360 / g["teeth"]
        self.error = 1e-5 * self.r * radians(self.pitch)
        self.anchor = face_of(record.parts["anchor"], self.error)
        self.wheel = face_of(record.parts["wheel"], self.error)
        self.rim = Polygon(self.wheel.exterior)

    def anchor_at(self, turn, forward):
        """The anchor as the wheel sees it."""
        return affinity.rotate(affinity.rotate(self.anchor, turn, tuple(self.B)), forward, (0, 0))

    def touches(self, turn, forward):
        return self.rim.intersects(self.anchor_at(turn, forward))

    def stop(self, turn, start):
        """How far the wheel gets from a free place, in steps too small to pass through a pallet."""
        step = self.g["drop"] / 4
        while not self.touches(turn, start + step):
            start += step
            assert start < 2 * self.pitch
        return edge_of(partial(self.touches, turn), start, start + step)


def designs():
    dice = random.Random(3)
    yield {"teeth": 30, "span": 6.5, "wheel_diameter": 40}
    yield {"teeth": 26, "span": 8.5, "wheel_diameter": 24, "drop": 4 / 3, "lift": 1.5, "tooth_land": 0}
    yield {"teeth": 30, "span": 6.5, "wheel_diameter": 40, "centre_distance": 30, "overswing": 3}
    for teeth in (15, 60, *dice.sample(range(16, 60), 6)):
        diameter, span = dice.uniform(10, 400), dice.randint(teeth // 7, int(0.34 * teeth)) + 0.5
        w = span * 180 / teeth
        off = dice.choice([0, dice.uniform(-0.3 * min(w, 40), 12)])
        distance = diameter / 2 * cos(radians(off)) / cos(radians(w + off))
        sizes = {"wheel_diameter": diameter} | ({"centre_distance": distance} if off else {})
        yield {"teeth": teeth, "span": span, **sizes}


@pytest.fixture(scope="module", params=list(designs()), ids=lambda keys: f"{keys['teeth']}-{keys['span']}")
def record(request):
    return graham(**request.param)


def test_outlines_are_sound_and_nothing_is_warned_of(record):
    assert list(record.parts) == ["wheel", "anchor", "plate"]
    assert all(face_of(part, 1e-3).is_valid for part in record.parts.values())
    assert record.warnings == ()


def test_the_pose_is_the_drop_onto_the_entry_pallet(record):
    bench, p = Bench(record), record.points
    assert bench.anchor.exterior.distance(Point(p["tooth_tip"])) < 2 * bench.error
    assert bench.wheel.exterior.distance(Point(p["tooth_tip"])) < 1e-9
    assert hypot(*p["exit_letoff_corner"]) == pytest.approx(bench.r)
    assert bench.wheel.exterior.distance(Point(p["tooth_heel"])) < 1e-9


def test_the_wheel_stands_dead_from_the_locking_corner_through_the_overswing(record):
    bench = Bench(record)
    lift, lock, overswing, drop = (bench.g[key] for key in ("lift", "lock", "overswing", "drop"))
    for at_drop, inward, rest in ((0, 1, 0), (-lift - lock, -1, bench.pitch / 2)):
        for beyond in (-0.98 * lock, 0, overswing):
            stop = bench.stop(at_drop + inward * beyond, rest - 0.6 * drop)
            assert stop == pytest.approx(rest, abs=1e-4 * bench.pitch)
        # Just past the designed lock the tip is on the impulse face, and the wheel moves on.
        assert not bench.touches(at_drop - inward * (lock + 0.05 * lift), rest + 1e-3 * bench.pitch)


def test_each_pallet_gives_the_lift_and_leaves_the_drop_less_the_land(record):
    bench = Bench(record)
    lift, lock, drop, land = (bench.g[key] for key in ("lift", "lock", "drop", "tooth_land"))
    for letoff, inward, rest in ((0, -1, 0), (-lift - lock, 1, bench.pitch / 2)):
        # A hair before let-off the corner is still in the tips' way, and meets the heel if the wheel backs.
        early = letoff + inward * 2e-4 * lift
        if land:
            heel = edge_of(partial(bench.touches, early), rest - 0.2 * drop, rest - drop + land / 2)
            assert rest - heel == pytest.approx(drop - land, rel=2e-3)
        # A hair after it the tooth is free, up to the other pallet.
        assert bench.stop(letoff - inward * 2e-3 * lift, rest - 1.02 * drop) == pytest.approx(
            rest, abs=0.01 * drop
        )


def test_nothing_fouls_through_a_whole_beat(record):
    """The wheel follows the anchor; wherever it stops, it is a tip that is held, and it never backs."""
    bench = Bench(record)
    lift, lock, overswing, drop = (bench.g[key] for key in ("lift", "lock", "overswing", "drop"))
    hair, swing = 1e-3 * bench.pitch, lift + lock
    out = [
        overswing,
        0,
        *(-lock - lift * n / 4 for n in (0, 1, 2, 3, 3.9)),
        -swing - 0.01 * lift,
        -swing - overswing,
    ]
    forward = 0.0
    for turn in (*out, *(-swing - turn for turn in out[1:])):
        forward = bench.stop(turn, forward - hair)
        overlap = bench.rim.intersection(bench.anchor_at(turn, forward + hair))
        assert hypot(*overlap.centroid.coords[0]) > bench.r * (1 - radians(0.1 * drop))
    assert forward == pytest.approx(bench.pitch, abs=hair)


@pytest.mark.parametrize("distance", [23.0, 25.7, 28.0, 33.0])
def test_off_the_secants_each_pallet_has_its_own_lift_circle(distance):
    found = graham(span=6.5, wheel_diameter=40, centre_distance=distance, lift=2).dimensions

    def from_arbor(at_wheel):
        x, y = 20 * sin(radians(at_wheel)), distance - 20 * cos(radians(at_wheel))
        return hypot(x, y), degrees(atan2(x, y))

    (outer, far), (inner, near) = from_arbor(39 + 2.25), from_arbor(39 - 2.25)

    def lift_circle(between):
        """Twice the area of the triangle of arbor and corners, over the face."""
        face = sqrt(outer**2 + inner**2 - 2 * outer * inner * cos(radians(between)))
        return outer * inner * abs(sin(radians(between))) / face

    assert (found["outer_radius"], found["inner_radius"]) == pytest.approx((outer, inner))
    assert found["entry_lift_radius"] == pytest.approx(lift_circle(2 + far - near))
    assert found["exit_lift_radius"] == pytest.approx(lift_circle(2 - far + near))


def test_the_action_keeps_its_proportions_at_any_size():
    small, large = graham(teeth=37, wheel_diameter=11), graham(teeth=37, wheel_diameter=11 * 33.3)
    for name, (x, y) in small.points.items():
        assert large.points[name] == pytest.approx((33.3 * x, 33.3 * y), abs=1e-9)
    assert large.parts["wheel"].outline.area == pytest.approx(33.3**2 * small.parts["wheel"].outline.area)


def test_anticlockwise_mirrors_the_whole():
    usual, mirrored = graham(wheel_diameter=40), graham(wheel_diameter=40, rotation="anticlockwise")
    assert mirrored.dimensions == usual.dimensions
    for name, part in usual.parts.items():
        image = affinity.scale(face_of(part, 1e-3), -1, 1, origin=(0, 0))
        assert image.symmetric_difference(face_of(mirrored.parts[name], 1e-3)).area < 1e-6


@pytest.mark.parametrize(
    ("keys", "turn", "named"),
    [
        ({"undercut": 0}, 1, "undercut"),
        ({"root_diameter": 38.8}, 1, "root_diameter"),
        ({"overswing": 6, "pallet_length": 0.5}, 6, "pallet_length"),
    ],
)
def test_a_warning_of_fouling_is_true(keys, turn, named):
    record = graham(span=6.5, wheel_diameter=40, **keys)
    assert any(named in warning.en and named in warning.de for warning in record.warnings)
    assert Bench(record).touches(turn, -0.005)


def test_a_warning_of_fouled_backs_is_true():
    record = graham(span=6.5, wheel_diameter=40, drop=0.3, lock=2)
    assert ["back of the tooth" in warning.en for warning in record.warnings] == [True]
    # The entry pallet lets go of its lock while the exit pallet comes down behind a tooth.
    assert Bench(record).touches(-2, -0.005)


def test_four_hundred_teeth():
    record = graham(teeth=400, wheel_diameter=400)
    assert face_of(record.parts["wheel"], 1e-3).is_valid
    assert record.warnings == ()


def test_check_measures_the_design_and_finds_nothing(record):
    g, result = record.given, zeichnung.check(zeichnung.load("graham", **record.given))
    assert result["findings"] == []
    free = g["drop"] - g["tooth_land"]
    wanted = {"entry_lock": g["lock"], "exit_lock": g["lock"], "inner_drop": free, "outer_drop": free}
    wanted |= {"entry_recoil": 0, "exit_recoil": 0}
    assert {name: result["measured"][name] for name in wanted} == pytest.approx(wanted, abs=1e-5)
