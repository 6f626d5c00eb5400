"""What the sheets ask for can be measured, and adds up to no more than the tolerance study allows."""

import re
from math import dist, radians, sin

import pytest
from designs import built
from shapely import LineString
from sheet_checks import words

from zeichnung.api.part_drawings import part_drawings, part_sheets
from zeichnung.construction import Distance
from zeichnung.drawing.model import Dimension, Stroke
from zeichnung.drawing.part_drawings.balloons import PEN
from zeichnung.geometry import Segment
from zeichnung.mechanisms.escapement.corners import pallet_corners


def prose(template, lang="en", **changes):
    return {
        page: " ".join(words(sheet)) for page, sheet in part_sheets(built(template, **changes), lang).items()
    }


def toleranced(text, bound):
    return [float(figure) for figure in re.findall(rf"([\d.]+) ±{bound}\b", text)]


def test_guard_pin_and_pallets_are_toleranced_from_the_arbor():
    text, record = (
        prose("stoppok", tolerance_guard_length=0.007, tolerance_pallet_depth=0.009),
        built("stoppok"),
    )
    B = record.points["B"]
    assert toleranced(text["guard-pin"], 0.007) == pytest.approx(
        [dist(B, record.points["guard_tip"])], abs=5e-4
    )
    # A face leans from the square to its corner's radius by the draw: plus the lock on entry, less on exit.
    leans = {
        "entry": record.number("entry_draw") + record.number("lock"),
        "exit": record.number("exit_draw") - record.number("lock"),
    }
    depths = [dist(B, pallet_corners(record, side)[0]) * sin(radians(lean)) for side, lean in leans.items()]
    assert sorted(toleranced(text["lever"], 0.009)) == pytest.approx(sorted(depths), abs=0.002)


def test_pin_hole_and_shank_share_the_bankings_tolerance():
    drawings = part_drawings(built("stoppok", tolerance_banking=0.016))
    plate, lever = (drawings[page].views[0].callouts for page in ("plate", "lever"))
    place = next(c for c in plate if c.value == pytest.approx(0.532))
    (pin,) = (c for c in plate if c.tolerance and not isinstance(c, Distance))
    (shank,) = (c for c in lever if c.tolerance)
    assert place.tolerance + pin.tolerance / 2 + shank.tolerance / 2 == pytest.approx(0.016)


def test_the_general_tolerance_is_marked_and_bounded():
    text = prose("printed-lever")
    assert (
        "marked * ±0.1, others ±0.4, thickness ±0.25, but no dimension out by over a tenth" in text["balance"]
    )
    assert [page for page in text if not re.search(r"\*[ØR]?\d", text[page])] == [
        "assembly",
        "guard-pin",
        "balance",
        "plate",
    ]


def test_the_notes_suit_the_material_and_the_tooth():
    assert "Polish" not in str(prose("printed-lever"))
    assert "polieren" not in str(prose("graham", "de", material="plastic"))
    club = prose("stoppok")
    assert "Polish" in club["safety-roller"]
    assert "heels" in club["wheel"]
    assert "heels" not in prose("english-lever")["wheel"]


def test_the_disc_for_the_segment_height_is_given():
    # Giebel's problem 8 has an outer anchor circle of radius 20.41.
    assert float(re.search(r"disc of Ø(\d+\.\d+)", prose("graham-26")["anchor"])[1]) == pytest.approx(
        40.82, abs=0.02
    )


@pytest.mark.parametrize("template", ["stoppok", "printed-lever", "graham"])
def test_no_tooth_is_measured_to_a_blend(template):
    wheel = part_drawings(built(template))["wheel"]
    edges = wheel.parts[0].outline.edges
    blends = [
        after.start
        for before, after in zip(edges, (*edges[1:], edges[0]), strict=True)
        if abs(sin(radians(after.heading(0) - before.heading(1)))) < 0.1
    ]
    ends = [end for c in wheel.views[1].callouts if isinstance(c, Distance) for end in (c.start, c.end)]
    assert ends
    assert not [end for end in ends for blend in blends if dist(end, blend) < 1e-6]


def test_no_balloons_leader_crosses_a_dimension():
    marks = part_sheets(built("stoppok"), "en")["assembly"].marks

    def lines(found):
        return [LineString(m.shape) for m in found if isinstance(m, Stroke) and isinstance(m.shape, Segment)]

    leaders = lines(mark for mark in marks if isinstance(mark, Stroke) and mark.pen == PEN)
    dimensions = lines(piece for mark in marks if isinstance(mark, Dimension) for piece in mark.marks)
    assert len(leaders) >= 12
    assert not [1 for leader in leaders for line in dimensions if leader.crosses(line)]


def test_details_give_way_to_the_main_view():
    letter = prose("lever", paper="Letter", rotation="anticlockwise", method="giebel", spokes=0)
    assert "Scale 20:1" in letter["lever"]
    large = prose("lever", wheel_diameter=125, centre_distance="auto", one_piece=True)
    assert "Scale 1:2" in large["assembly"]
