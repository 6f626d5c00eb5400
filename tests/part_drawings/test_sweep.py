"""Over many designs: the sheets can be read, and nothing that was asked for is missing."""

import random
from collections import Counter
from functools import cache

import pytest
from shapely import LineString, Polygon, STRtree
from shapely import Point as Dot
from sheet_checks import assert_legible, texts

from zeichnung.api.designs import construct, load
from zeichnung.api.part_drawings import part_drawings, part_sheets
from zeichnung.drawing.clipping import edges_of
from zeichnung.drawing.dimensioning import dimension_text
from zeichnung.drawing.font import corners, missing
from zeichnung.drawing.model import BLUE, RED, Dimension, Stroke
from zeichnung.drawing.part_drawings.corners import corners_of
from zeichnung.drawing.scales import STANDARD

TEMPLATES = ("stoppok", "printed-lever", "english-lever", "graham", "graham-26")


def drawn_at_random(seed):
    dice = random.Random(seed)
    changes = {
        "wheel_diameter": round(1.5 * 100 ** dice.random(), 2),
        "paper": dice.choice(["A4", "A3", "Letter"]),
        "rotation": dice.choice(["clockwise", "anticlockwise"]),
        "spokes": dice.choice([0, 3, 4, 5, 6]),
    }
    if seed % 3 == 0:
        teeth = dice.randint(20, 60)
        return "graham", changes | {
            "teeth": teeth,
            "span": round(teeth * dice.uniform(0.15, 0.33)) + 0.5,
            "drop": "auto",
        }
    changes |= {
        "centre_distance": "auto",
        "teeth": dice.randint(12, 21),
        "method": dice.choice(["stoppok", "giebel"]),
        "one_piece": dice.random() < 0.4,
    }
    return "lever", changes | ({"tooth_width_angle": 0} if dice.random() < 0.3 else {})


@cache
def case(name):
    template, changes = (name, {}) if name in TEMPLATES else drawn_at_random(name)
    record, lang = construct(load(template, **changes)), "de" if len(str(changes) + template) % 2 else "en"
    return record, lang, part_drawings(record), part_sheets(record, lang)


cases = pytest.mark.parametrize("name", [*TEMPLATES, *range(18)])


def struck_through(sheet):
    """Texts with a line through the body of their letters."""
    strokes = [mark for mark in sheet.flat() if isinstance(mark, Stroke)]
    tree = STRtree([LineString(edge.flattened(0.05)) for mark in strokes for edge in edges_of(mark.shape)])
    return [
        text.text
        for text in texts(sheet)
        if len(tree.query(Polygon(corners(text)).buffer(-0.22 * text.size), "intersects"))
    ]


@cases
def test_every_text_can_be_read(name):
    for page, sheet in case(name)[3].items():
        assert_legible(sheet)
        assert (page, struck_through(sheet)) == (page, [])
        assert missing("".join(text.text for text in texts(sheet))) == []
        assert min(text.size for text in texts(sheet)) >= 2.2


@cases
def test_every_dimension_is_placed_at_a_standard_scale(name):
    record, lang, drawings, sheets = case(name)
    assert next(iter(sheets)) == "assembly"
    assert set(sheets) - {"assembly"} == {part.name for part in record.parts.values() if not part.stock}
    for page, sheet in sheets.items():
        placed = [mark for mark in sheet.marks if isinstance(mark, Dimension)]
        asked = Counter(dimension_text(c, lang) for view in drawings[page].views for c in view.callouts)
        shown = Counter(mark.label.text for mark in placed)
        assert asked - shown == Counter()
        thickness = [float(text.replace(",", ".")) for text in (shown - asked).elements()]
        assert thickness == pytest.approx(
            [] if page == "assembly" else [record.parts[page].thickness], abs=5e-3
        )
        scales = [round(mark.scale, 9) for mark in placed]
        assert min(scales) in STANDARD
        assert set(scales) <= {*STANDARD, 3, 30, 300}  # a detail may take these too
        assert not [text for text in texts(sheet) if text.colour == RED]


@cases
def test_every_corner_and_item_has_its_number(name):
    record, _, drawings, sheets = case(name)
    page = "lever" if record.kind == "lever" else "anchor"
    numbers = sorted(int(text.text) for text in texts(sheets[page]) if text.colour == BLUE)
    assert numbers == list(range(1, len(corners_of(drawings[page].parts[0].outline)) + 1))
    balloons = [text for text in texts(sheets["assembly"]) if text.bold and text.text.isdigit()]
    assert len(balloons) == len(record.parts)
    assert {int(text.text) for text in balloons} == set(range(1, len(sheets) + (record.kind == "lever")))


@cases
def test_balloons_point_at_what_is_seen_of_their_parts(name):
    record, _, drawings, _ = case(name)
    shapes = {
        part.name: Polygon(part.outline.flattened(1e-4), [hole.flattened(1e-4) for hole in part.holes])
        for part in record.parts.values()
    }
    for item, point in drawings["assembly"].items:
        under = [name for name, shape in shapes.items() if shape.distance(Dot(point)) < 2e-4]
        in_front = min(under, key=lambda name: (name == "plate" != item, record.parts[name].level))
        assert in_front == item
