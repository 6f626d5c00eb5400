"""Captions followed to the letter, with nothing but their own figures."""

import re
from math import dist, hypot, sqrt

import pytest
from designs import built


def caption(record, number):
    return next(step.caption.en for step in record.steps if step.number == number)


def figures(text):
    return [float(number) for number in re.findall(r"(?<![\w.])\d+(?:\.\d+)?", text)]


@pytest.mark.parametrize("name", ["strasser-1", "strasser-2", "strasser-3"])
def test_p_can_be_found_on_a_sheet_at_ten_to_one(name):
    record = built(name)
    text, P = caption(record, "1.3"), record.points["P"]
    off = round(figures(text)[-1], 2)  # a tenth of a millimetre on the sheet
    from_O = round(min(figures(text)[:2]), 2)
    assert "to which the curve sets out" in text and record.points["B"].y > 0
    if name == "strasser-2":  # P stands over O, where its circle about N fixes it
        from_N = round(figures(text)[0], 2)
        found = record.points["N"].x - sqrt(from_N**2 - off**2), off
    else:
        found = -sqrt(from_O**2 - off**2), off
    assert dist(found, P) < 0.015


@pytest.mark.parametrize("name", ["graham", "graham-26"])
def test_the_chords_of_a_graham_s_pallets_end_where_the_arms_begin(name):
    record = built(name)
    p, chords = record.points, figures(caption(record, "8.15"))
    corners = ("entry_locking_corner", "exit_letoff_corner", "entry_letoff_corner", "exit_locking_corner")
    ends = []
    for corner, chord in zip(map(p.get, corners), chords, strict=True):
        # Of the two points that lie a chord away on the circle about B, the one further from the wheel.
        x, y = corner - p["B"]
        cos = 1 - chord**2 / (2 * (x * x + y * y))
        turned = [(x * cos - y * sin, x * sin + y * cos) for sin in (sqrt(1 - cos**2), -sqrt(1 - cos**2))]
        ends.append(max(((u, v + p["B"].y) for u, v in turned), key=lambda end: hypot(*end)))
    entry_outer, exit_outer, entry_inner, exit_inner = ends
    # The arms are alike, and as wide as the pallets are thick, with arm_width along the outer circle.
    assert dist(entry_outer, entry_inner) == pytest.approx(dist(exit_outer, exit_inner), abs=0.002)
    across = hypot(record.number("arm_width"), record.dimensions["pallet_thickness"])
    assert dist(exit_outer, exit_inner) == pytest.approx(across, rel=0.05)


@pytest.mark.parametrize(
    ("name", "changes"),
    [
        ("english-lever", {}),
        ("english-lever", {"method": "giebel", "off_tangent": 0, "spokes": 0}),
        ("lever", {"pallet_offset": 0, "off_tangent": 0, "spokes": 0, "heel_length": 0}),
        ("graham", {"spokes": 0, "undercut": 0}),
    ],
)
def test_no_caption_asks_for_a_length_or_an_angle_of_nothing(name, changes):
    captions = [caption for step in built(name, **changes).steps for caption in step.caption]
    assert [text for text in captions if re.search(r"(?<![\w.,])0(?![.,]?\d)", text)] == []
