"""The construction sheet fills its page at every size."""

import pytest
from designs import built, graham
from sheet_checks import words

import zeichnung
from zeichnung.drawing.construction_sheet import construction_sheet
from zeichnung.drawing.layout import layout
from zeichnung.drawing.scales import ALL, scale_text, scale_value

SIZES = [
    *(("lever", {"centre_distance": size}) for size in (1.6, 2.4, 3.4, 5.5, 28, 75)),
    *(("graham", {"wheel_diameter": size}) for size in (14, 31, 52, 90, 230)),
    *((name, {}) for name in ("brocot", "strip-pallets", "vienna", "pin-pallet", "right-angled-lever")),
]


def paper_used(record):
    """The share of the page's width or height, whichever is more."""
    plan = layout(record)
    corners = [p for part in record.parts.values() if part.shown for p in part.polygon(0.01).exterior.coords]
    width, height = (plan.scale * (max(axis) - min(axis)) for axis in zip(*corners, strict=True))
    return max(width / plan.page.width, height / plan.page.height)


@pytest.mark.parametrize(("name", "changes"), SIZES)
def test_the_parts_fill_every_paper(name, changes):
    records = {paper: built(name, paper=paper, **changes) for paper in ("A4", "Letter", "A3")}
    assert all(paper_used(record) > 0.55 for record in records.values())
    assert layout(records["A3"]).scale >= 1.2 * layout(records["A4"]).scale


@pytest.mark.parametrize("teeth", [12, 30, 60])
def test_a_grahams_wheel_is_large_and_its_inset_smaller_than_the_view(teeth):
    plan = layout(graham(teeth=teeth, wheel_diameter=40))
    assert 40 * plan.scale >= 120
    assert plan.inset.box.width < 40 * plan.scale
    assert plan.inset.to_paper.scale < plan.scale


@pytest.mark.parametrize("name", ["lever", "brocot", "graham", "strip-pallets"])
def test_no_detail_is_crowded_out(name):
    record = built(name)
    lettering = words(construction_sheet(record, "en"))
    assert all(any(text.startswith(detail.title.en) for text in lettering) for detail in record.details)


@pytest.mark.parametrize(
    ("name", "scale"), [("lever", 10), ("lever", 19), ("graham", 2), ("strip-pallets", 5)]
)
def test_a_stated_scale_is_obeyed(name, scale):
    assert layout(built(name, scale=scale)).scale == scale


def test_the_derived_scale_can_be_stated_and_gives_the_same_page():
    assert [scale_value(scale_text(scale)) for scale in ALL] == pytest.approx(ALL, rel=1e-12)
    design = zeichnung.load("graham", wheel_diameter=230)
    stated = zeichnung.load(design, scale=zeichnung.calc(design)["given"]["scale"])
    assert layout(zeichnung.construct(stated)) == layout(zeichnung.construct(design))
