"""The page that pictures lock, lift and drop, checked with shapely and against the givens."""

import pytest
from designs import built
from shapely import Polygon, union_all

from zeichnung.analysis.first_words import first_turns
from zeichnung.api.steps import booklet_pages
from zeichnung.drawing.model import texts_among
from zeichnung.geometry import rotation
from zeichnung.model import Body


@pytest.mark.parametrize(
    ("template", "hand", "angles"),
    [
        ("stoppok", "clockwise", {"lock": 1.5, "lift": 6.5 + 2}),
        ("graham", "anticlockwise", {"lock": 0.5, "lift": 1.5, "drop": 1.5 - 0.25}),
        ("longcase", "clockwise", {"lift": 4.0}),
        ("brocot", "anticlockwise", {"lock": 0.3}),
    ],
)
def test_the_angles_are_the_givens_and_the_parts_touch_in_each_pose(template, hand, angles):
    record = built(template, rotation=hand)
    turns = {turn.name: turn for turn in first_turns(record)}
    assert {name: turns[name].angle for name in angles} == pytest.approx(angles, abs=0.01)
    near = 1e-5 * record.number("wheel_diameter")

    def shape(body, pose):
        parts = [part for part in record.parts.values() if part.body is body]
        moved = (part.outline.moved(rotation(part.pivot, pose[body])) for part in parts)
        return union_all([Polygon(outline.flattened(near / 4)).buffer(0) for outline in moved])

    for turn in turns.values():
        assert turn.window.centre.distance(turn.end) < turn.window.radius
        assert shape(Body.ANCHOR, turn.after).distance(shape(Body.WHEEL, turn.after)) < near
        assert shape(turn.body, turn.after).distance(Polygon(turn.window.box.corners)) == 0


@pytest.mark.parametrize(
    ("template", "words"), [("graham", "Ruhe Hebung"), ("longcase", "Rückführung Hebung")]
)
def test_the_words_are_pictured_before_the_first_step(template, words):
    second = booklet_pages(built(template), "de")[0][1]
    assert {*words.split(), "Fall"} <= {text.text for text in texts_among(second.marks)}
