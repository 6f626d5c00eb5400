"""DXF files, built with ezdxf alone."""

import gzip
import random
from math import pi
from pathlib import Path

import ezdxf
import pytest

from zeichnung import DesignWarning, InputError, diff, draw


@pytest.fixture
def compared(tmp_path):
    """Compares what two functions draw."""

    def compare(first, second, units=4, **options):
        for name, fill, unit in (("a", first, 4), ("b", second, units)):
            document = ezdxf.new(units=unit)
            fill(document.modelspace())
            document.saveas(tmp_path / f"{name}.dxf")
        return diff(tmp_path / "a.dxf", tmp_path / "b.dxf", **options)["differences"]

    return compare


def slot(space):
    return space.add_lwpolyline([(0, 0, 0), (10, 0, 1), (10, 4, 0), (0, 4, 1)], "xyb", close=True)


def slot_in_pieces(space):
    space.add_arc((10, 2), 2, 10, 90)
    space.add_line((0, 4), (10, 4))
    space.add_line((7, 0), (0, 0))
    space.add_line((10, 0), (3, 0))
    space.add_arc((10, 2), 2, -90, 10)
    space.add_arc((0, 2), 2, -90, 90, dxfattribs={"extrusion": (0, 0, -1)})


def slot_in_a_block(space):
    block = space.doc.blocks.new("SLOT", base_point=(1, 1))
    block.add_lwpolyline([(1, 1, 0), (1, 6, -1), (3, 6, 0), (3, 1, -1)], "xyb", close=True)
    space.add_blockref("SLOT", (0, 0), {"xscale": -2, "yscale": 2, "rotation": -90})


def old_polyline(space):
    space.add_polyline2d([(0, 0, -1), (0, 4, 0), (10, 4, -1), (10, 0, 0)], "xyb", close=True)


@pytest.mark.parametrize("other", [slot_in_pieces, slot_in_a_block, old_polyline])
def test_order_direction_and_splitting_do_not_count(compared, other):
    assert compared(slot, other, tolerance=1e-6) == compared(other, slot, tolerance=0) == []


def test_a_circle_is_two_arcs_or_an_ellipse_but_no_polygon(compared):
    def circle(space):
        return space.add_circle((3, 4), 50)

    assert not compared(circle, lambda s: [s.add_arc((3, 4), 50, a, b) for a, b in ((33, 200), (200, 33))])
    assert not compared(circle, lambda s: s.add_ellipse((3, 4), (30, 40), 1, 0, 2 * pi))
    assert not compared(circle, lambda s: circle(s).to_spline())
    corners = [ezdxf.math.Vec2.from_deg_angle(angle, 50) + ezdxf.math.Vec2(3, 4) for angle in range(360)]
    (found,) = compared(circle, lambda s: s.add_lwpolyline(corners, close=True))
    assert found["distance"] == pytest.approx(0.0019038, abs=1e-6)  # 50 (1 − cos 0.5°)


def test_units(compared):
    assert not compared(
        lambda s: s.add_circle((254, 0), 25.4), lambda s: s.add_circle((10, 0), 1), 1, tolerance=1e-7
    )
    assert not compared(slot, slot, units=0)
    assert compared(slot, slot, units=6)


ENTITIES = {
    "line": lambda space: space.add_line((0, 0), (100, 0)),
    "circle": lambda space: space.add_circle((0, 0), 48),
    "arc": lambda space: space.add_arc((0, 0), 5000, 89, 91),
    "contour": slot,
    "point": lambda space: space.add_point((1, 2)),
    "filled area": lambda space: space.add_solid([(0, 0), (2, 0), (1, 1)]),
    "text": lambda space: space.add_text("Zs"),
    "text “Z": lambda space: space.add_mtext("Zs"),
}


@pytest.mark.parametrize("way", [(1, 0), (0, -1), (0.6, 0.8)])
@pytest.mark.parametrize("name", ENTITIES)
def test_the_tolerance_is_sharp(compared, name, way):
    def moved(by):
        return lambda space: ENTITIES[name](space).translate(way[0] * by, way[1] * by, 0)

    assert not compared(moved(0), moved(0.0009))
    (found,) = compared(moved(0), moved(0.0011))
    assert found["message"].startswith(f"moved: {name}")
    assert found["distance"] == pytest.approx(0.0011)


def test_missing_extra_and_a_gap(compared):
    def gapped(space):
        space.add_line((0, 0), (37, 0))
        space.add_line((37.003, 0), (100, 0))

    (gap,) = compared(ENTITIES["line"], gapped)
    assert (gap["change"], gap["distance"]) == ("missing", pytest.approx(0.0015))
    assert gap["at"] == pytest.approx([37.0015, 0])
    (extra,) = compared(slot, lambda space: (slot(space), space.add_circle((5, 14), 1)))
    assert (extra["change"], extra["distance"]) == ("extra", pytest.approx(11))
    (gone,) = compared(slot, lambda space: None)
    assert (gone["change"], gone["distance"]) == ("missing", None)


def test_an_arc_that_bulges_more_between_the_same_ends(compared):
    def bowed(bulge):
        return lambda space: space.add_lwpolyline([(0, 0, bulge), (10, 0, 0)], "xyb")

    (found,) = compared(bowed(0.1), bowed(0.1003))
    assert found["distance"] == pytest.approx(0.0015)  # a bulge is the rise over half the chord


@pytest.mark.parametrize(
    "other", [{"text": "2.86"}, {"height": 2.6}, {"rotation": 1}, {"halign": 2, "align_point": (0, 0)}]
)
def test_text_that_looks_different(compared, other):
    assert (
        len(compared(lambda s: s.add_text("2.85"), lambda s: s.add_text("2.85").update_dxf_attribs(other)))
        == 1
    )


def test_text_is_read_as_it_shows(compared):
    assert not compared(lambda s: s.add_text("60° ä"), lambda s: s.add_text("60%%d \\U+00E4"))


def test_blocks_that_never_end(compared):
    def nested(inner):
        def fill(space):
            slot(space.doc.blocks.new("B0"))
            for n in range(1, 40):
                block = space.doc.blocks.new(f"B{n}")
                for x in (0, 1):
                    block.add_blockref(f"B{inner(n)}", (x, 0))
            space.add_blockref("B39", (0, 0))

        return fill

    with pytest.raises(InputError, match="million"):
        compared(slot, nested(lambda n: n - 1))
    with pytest.raises(InputError, match="contain themselves"):
        compared(slot, nested(lambda n: n))


def test_what_is_not_compared_is_named(compared):
    with pytest.warns(DesignWarning, match="Not compared: XLINE"):
        compared(slot, lambda space: (slot(space), space.add_xline((0, 0), (1, 1))))


def test_a_coordinate_that_is_no_number(compared):
    with pytest.raises(InputError, match="not a number"):
        compared(slot, lambda space: space.add_line((0, 0), (float("nan"), 1)))


@pytest.fixture(scope="module")
def sheet(tmp_path_factory):
    return draw("stoppok", tmp_path_factory.mktemp("sheet"), formats="dxf")[0]


def edited(sheet, tmp_path, edit, **saving):
    document = ezdxf.readfile(sheet)
    edit(document.modelspace())
    document.saveas(tmp_path / "edited.dxf", **saving)
    return diff(sheet, tmp_path / "edited.dxf")["differences"]


def test_a_sheet_exploded_shuffled_and_saved_as_binary(sheet, tmp_path):
    def explode(space):
        for entity in space.query("LWPOLYLINE DIMENSION"):
            entity.explode()
        entities = list(space)
        for entity in random.Random(1).sample(entities, len(entities)):
            space.unlink_entity(entity)
            space.add_entity(entity)

    assert edited(sheet, tmp_path, explode, fmt="bin") == []


@pytest.mark.parametrize(
    "edit",
    [
        lambda dimension: dimension.dxf.set("text", "9"),
        lambda dimension: dimension.dxf.set("defpoint", dimension.dxf.defpoint.replace(x=0)),
        lambda dimension: dimension.get_geometry_block().query("SOLID")[0].translate(0.002, 0, 0),
        lambda dimension: dimension.destroy(),
    ],
)
def test_dimensions_count(sheet, tmp_path, edit):
    found = edited(sheet, tmp_path, lambda space: edit(space.query("DIMENSION")[0]))
    assert found
    assert all("DIMENSIONS" in difference["message"] for difference in found)


def test_a_sheet_that_librecad_has_saved_again(tmp_path):
    """The second file is the first after Save As in LibreCAD 2.2.0."""
    ours, theirs = tmp_path / "sheet.dxf", tmp_path / "sheet-librecad.dxf"
    for path in (ours, theirs):
        path.write_bytes(gzip.decompress(Path(__file__).with_name(f"{path.name}.gz").read_bytes()))
    with pytest.warns(DesignWarning, match="redrawn"):
        assert diff(ours, theirs)["differences"] == []
    theirs.write_bytes(theirs.read_bytes().replace(b"\n60%%D", b"\n61%%D"))
    with pytest.warns(DesignWarning, match="redrawn"):
        (found,) = diff(ours, theirs)["differences"]
    assert found["message"].startswith("changed: dimension “60°”")
