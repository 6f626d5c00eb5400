import random
import re

import pytest
from designs import graham
from sheet_checks import assert_legible, words

import zeichnung
from zeichnung.drawing.select import record_sheet


@pytest.mark.parametrize(("lang", "point"), [("en", "."), ("de", ",")])
def test_the_sheet_dimensions_giebels_summary(lang, point):
    sheet = record_sheet(zeichnung.construct("graham-26"), lang)
    assert_legible(sheet)
    # The sheet has three decimals; Giebel prints two, but for h.
    found = [re.fullmatch(rf"([cs] = |Ø)(\d+)[{point}](\d+)", text) for text in words(sheet)]
    rounded = {f"{match[1]}{float(f'{match[2]}.{match[3]}'):.2f}" for match in found if match}
    assert {"c = 23.17", "Ø40.82", "Ø38.48", "Ø16.06", "s = 37.93"} <= rounded
    assert f"h = 17{point}514" in words(sheet)


def test_the_sheet_enlarges_both_pallets():
    found = " ".join(words(record_sheet(zeichnung.construct("graham"), "en")))
    assert "Entry pallet" in found
    assert "Exit pallet" in found


@pytest.mark.parametrize("seed", range(10))
def test_any_size_is_legible_and_shows_the_segment_height(seed):
    dice = random.Random(seed)
    diameter = 10 * 40 ** dice.random()
    sizes = {"centre_distance": diameter * dice.uniform(0.6, 1)} if seed % 2 else {}
    turning = dice.choice(["clockwise", "anticlockwise"])
    record = graham(teeth=dice.randint(15, 60), wheel_diameter=diameter, rotation=turning, **sizes)
    sheet = record_sheet(record, dice.choice(["en", "de"]))
    assert_legible(sheet)
    assert any(text.startswith("s = ") for text in words(sheet))


def test_every_step_draws_something_and_has_both_captions():
    steps = zeichnung.construct("graham").steps
    assert [step.number for step in steps] == [f"8.{n}" for n in range(1, 19)]
    assert all(step.names and step.caption.en != step.caption.de for step in steps)
