"""What the sheets print, against publications and against measurements of the outlines."""

import re
from itertools import groupby
from math import asin, atan2, copysign, cos, degrees, dist, hypot, pi, sin, tan

import pytest
from designs import built
from shapely import LineString, MultiLineString, Polygon, affinity
from shapely import Point as Dot
from sheet_checks import assert_legible, texts, words

from zeichnung.api.designs import construct
from zeichnung.api.part_drawings import part_drawings, part_sheets
from zeichnung.construction import Angle, Distance
from zeichnung.drawing.clipping import edges_of
from zeichnung.drawing.model import RED, Dimension, Fill, Stroke
from zeichnung.drawing.part_drawings.pages import workshop_sheets
from zeichnung.geometry import Arc, Point

DESIGNS = [
    ("stoppok", {}),
    ("printed-lever", {"rotation": "anticlockwise"}),
    ("english-lever", {"wheel_diameter": 1.5, "paper": "Letter"}),
    ("playtner", {"fit_clearance": 0.01, "spokes": 5, "rotation": "anticlockwise"}),
    ("graham", {}),
    ("graham-26", {"wheel_diameter": 150, "rotation": "anticlockwise", "paper": "A3"}),
]


def sheets_of(template, lang="en", **changes):
    return part_sheets(built(template, **changes), lang)


def figures(sheet):
    return [float(found) for word in words(sheet) for found in re.findall(r"\d+\.?\d*", word)]


def number(text):
    return float(re.search(r"−?[\d.]+", text.split("× ")[-1])[0].replace("−", "-"))


def rounding(value):
    return 5.1e-4 if value < 100 else 5.1e-3


@pytest.fixture(scope="module", params=DESIGNS, ids=[name for name, _ in DESIGNS])
def drawn(request):
    record = built(request.param[0], **request.param[1])
    return record, part_sheets(record, "en")


def test_each_figure_is_what_a_rule_reads_between_its_arrows(drawn):
    for sheet in drawn[1].values():
        edges = [edge for mark in sheet.marks if isinstance(mark, Stroke) for edge in edges_of(mark.shape)]
        lines = MultiLineString([edge.flattened(0.002) for edge in edges])
        centres = [edge.centre for edge in edges if isinstance(edge, Arc)]
        for mark in (mark for mark in sheet.marks if isinstance(mark, Dimension)):
            tips = [arrow.contours[0].edges[0].start for arrow in mark.marks if isinstance(arrow, Fill)]
            printed, callout = number(mark.label.text), mark.callout
            if isinstance(callout, Distance):
                assert printed == pytest.approx(dist(*tips) / mark.scale, abs=rounding(printed))
                for end in (callout.start, callout.end):
                    assert min([lines.distance(Dot(end)), *(dist(end, centre) for centre in centres)]) < 0.01
            elif isinstance(callout, Angle):
                chord = dist(*tips) / dist(tips[0], callout.vertex)
                assert printed == pytest.approx(degrees(2 * asin(chord / 2)), abs=5.1e-3)
                assert lines.distance(Dot(callout.vertex)) < 0.01
            else:
                met = [e for e in edges if isinstance(e, Arc) and dist(e.nearest(tips[0]), tips[0]) < 0.01]
                sizes = [arc.radius * (2 if "Ø" in mark.label.text else 1) / mark.scale for arc in met]
                assert any(abs(size - printed) < rounding(printed) for size in sizes), mark.label.text


def table_of_corners(sheet):
    """Rows of x, y and the radius's text, read off the sheet as a person would."""
    heads = [text for text in texts(sheet) if text.text == "No."]
    cells = [text for text in texts(sheet) if text.at.y < heads[0].at.y - 1]

    def place(text):
        return sum(head.at.x <= text.at.x for head in heads), -round(text.at.y, 3)

    ordered = sorted(cells, key=lambda text: (*place(text), text.at.x))
    rows = [[text.text for text in row] for _, row in groupby(ordered, place)]
    assert [int(row[0]) for row in rows] == list(range(1, len(rows) + 1))
    return [(number(row[1]), number(row[2]), "".join(row[3:])) for row in rows]


def arc_points(a, b, radius):
    """From a to b, anticlockwise if the radius is positive."""
    half, heading = asin(min(dist(a, b) / 2 / abs(radius), 1)), atan2(b[1] - a[1], b[0] - a[0])
    turns = (half * n / 40 for n in range(41))
    chords = ((2 * abs(radius) * sin(turn), heading + copysign(half - turn, -radius)) for turn in turns)
    return [(a[0] + length * cos(angle), a[1] + length * sin(angle)) for length, angle in chords]


def outline_from(rows):
    points = []
    for n, (x, y, radius) in enumerate(rows):
        before, after = rows[n - 1][:2], rows[(n + 1) % len(rows)][:2]
        if radius.startswith("R"):
            points += arc_points((x, y), after, number(radius))
        elif radius:
            arriving, leaving = atan2(y - before[1], x - before[0]), atan2(after[1] - y, after[0] - x)
            turn = (leaving - arriving + pi) % (2 * pi) - pi
            back = number(radius) * tan(abs(turn) / 2)
            ends = (
                (x - back * cos(arriving), y - back * sin(arriving)),
                (x + back * cos(leaving), y + back * sin(leaving)),
            )
            points += arc_points(*ends, copysign(number(radius), turn))
        else:
            points.append((x, y))
    return Polygon(points)


def test_the_table_of_corners_rebuilds_the_outline(drawn):
    record, sheets = drawn
    name, hand = "lever" if record.kind == "lever" else "anchor", record.given["rotation"] == "clockwise"
    rows, part = table_of_corners(sheets[name]), record.parts[name]
    # Both are drawn in mid-swing.
    true = affinity.translate(LineString(part.outline.flattened(1e-5)), -part.pivot.x, -part.pivot.y)
    true = affinity.rotate(true, record.dimensions["swing"] / (-2 if hand else 2), (0, 0))
    size = max(hypot(x, y) for x, y, _ in rows)
    assert outline_from(rows).exterior.hausdorff_distance(true) < (1.5e-3 if size < 20 else 1.5e-2)


@pytest.mark.parametrize(
    ("template", "page", "published", "within"),
    [
        # Stoppok's givens and printed results; the tip circle is twice his 2.404.
        ("stoppok", "wheel", [4.808, 3.78, 3.4, 0.2, 24, 0.05], 0.001),
        ("stoppok", "lever", [0.37], 0.005),
        ("stoppok", "impulse-pin", [0.35], 0.005),
        ("stoppok", "roller", [1.84], 0),
        ("stoppok", "safety-roller", [0.92, 0.2], 0),
        ("stoppok", "balance", [6.8, 6.1, 0.4, 3], 0),
        ("stoppok", "plate", [2.85, 3.27, 0.532], 0),
        # Giebel's problems 10 and 11: lift circles and the heel circle as diameters.
        ("giebel", "wheel", [2.0414, 2.019, 1.9148], 0.001),
        ("giebel", "lever", [0.5118, 0.705, 0.3482, 1.0649, 0.5928, 0.4681, 0.7168, 0.1342], 0.001),
        ("giebel", "lever", [112.464, 124.036], 0.02),
        ("giebel", "entry-pallet", [102.07], 0.02),
        ("giebel", "exit-pallet", [114.48, 0.134], 0.02),
        # His problem 8.
        ("graham-26", "anchor", [20.41, 19.24, 16.06, 17.514, 37.93], 0.02),
        ("graham-26", "plate", [23.17], 0.01),
    ],
)
def test_published_figures_are_on_their_sheets(template, page, published, within):
    size = {"wheel_diameter": 2} if template == "giebel" else {}  # he prints them for a radius of 1
    printed = figures(sheets_of(template, **size)[page])
    nearest = [min(printed, key=lambda figure: abs(figure - value)) for value in published]
    assert nearest == pytest.approx(published, abs=within + 1e-9)


@pytest.mark.parametrize(
    ("template", "error", "pages", "shown"),
    [
        ("stoppok", "centre_distance", "assembly plate", "2.85 ±0.0123"),
        ("stoppok", "balance_distance", "assembly plate", "3.27 ±0.0123"),
        ("stoppok", "wheel_diameter", "wheel", "Ø4.808 ±0.0123"),
        ("stoppok", "tooth_spacing", "wheel", "±0.0123"),
        ("stoppok", "run_out", "wheel", "0.0246"),
        ("stoppok", "wheel_shake", "plate", "0.0246"),
        ("stoppok", "anchor_shake", "plate", "0.0246"),
        ("stoppok", "balance_shake", "plate", "0.0246"),
        ("stoppok", "banking", "lever plate", r"[\d.]+ ±0.006[12]"),
        ("stoppok", "pallet_depth", "lever", r"[\d.]+ ±0.0123"),
        ("stoppok", "guard_length", "guard-pin", r"[\d.]+ ±0.0123"),
        ("printed-lever", "pallet_depth", "lever", r"[\d.]+ ±0.0123"),
        ("graham", "pallet_depth", "anchor", "±0.0123"),
        ("graham", "wheel_diameter", "wheel", "Ø40 ±0.0123"),
    ],
)
def test_a_tolerance_stands_where_it_belongs(template, error, pages, shown):
    sheets = sheets_of(template, **{f"tolerance_{error}": 0.0123})
    assert [
        page for page in sheets if any(re.fullmatch(shown, word) for word in words(sheets[page]))
    ] == pages.split()


def test_no_tolerance_of_the_design_is_forgotten():
    keys = [key for key in construct("stoppok").given if key.startswith("tolerance_")]
    bounds = {key: round(0.0102 + 0.0002 * place, 4) for place, key in enumerate(keys)}
    printed = {figure for sheet in sheets_of("stoppok", **bounds).values() for figure in figures(sheet)}
    assert keys
    assert [
        key
        for key, bound in bounds.items()
        if not {round(share * bound, 4) for share in (0.5, 1, 2)} & printed
    ] == []


def test_german_sheets_have_decimal_commas_and_the_title_as_typed():
    sheets = sheets_of("graham", "de", title="Uhr {x} <b>")
    assert sheets["wheel"].title.endswith("Uhr {x} <b>")
    assert [word for sheet in sheets.values() for word in words(sheet) if re.search(r"\d\.\d", word)] == []


def test_the_parts_list_counts_the_stock_and_names_each_sheet():
    sheets = sheets_of("stoppok")
    rows = {}
    for text in sorted(texts(sheets["assembly"]), key=lambda text: text.at.x):
        rows.setdefault(round(text.at.y, 3), []).append(text.text)
    listed = {row[0].split(" – ")[1]: row for row in rows.values() if re.match(r"\d+ – ", row[0])}
    assert len(listed) == 11
    assert next(row for name, row in listed.items() if name.startswith("Banking pin Ø"))[1::4] == [
        "2",
        "stock",
    ]
    assert listed["Guard pin"][-1] == str(list(sheets).index("guard-pin") + 1)


def test_a_dimension_without_room_is_named_on_the_sheet():
    record = construct("graham")
    plate = part_drawings(record)["plate"]
    astray = Distance(Point(0, 0), Point(0, 4321.5))
    plate = plate._replace(views=(plate.views[0]._replace(callouts=(astray,)),))
    sheet = workshop_sheets(record, {"plate": plate}, "en")["plate"]
    assert_legible(sheet)
    assert [text.text for text in texts(sheet) if text.colour == RED] == ["No room to draw: 4321.5"]
