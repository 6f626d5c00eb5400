import pytest

import zeichnung


def test_a_resized_template_is_the_same_escapement(tmp_path):
    path = zeichnung.new("stoppok", tmp_path / "larger.toml", resize=("centre_distance", "3,42"))
    record = zeichnung.construct(path)
    assert (record.given["centre_distance"], record.given["root_diameter"]) == (3.42, 4.536)  # 1.2 × 3.78
    assert record.warnings == ()
    before, after = (zeichnung.check(design)["measured"] for design in ("stoppok", record))
    for name in ("entry_lock", "inner_drop", "entry_draw"):
        assert after[name] == pytest.approx(before[name], abs=1e-3)
    assert after["entry_lock_depth"] == pytest.approx(1.2 * before["entry_lock_depth"], rel=1e-3)


@pytest.mark.parametrize(
    ("template", "key", "value"),
    [("stoppok", "wheel_diameter", 6), ("graham", "centre_distance", 40), ("lever", "root_diameter", 7.77)],
)
def test_a_derived_length_serves_too(tmp_path, template, key, value):
    path = zeichnung.new(template, tmp_path / "a.toml", resize=(key, value))
    assert zeichnung.construct(path).given[key] == pytest.approx(value, rel=1e-4)


@pytest.mark.parametrize(
    ("resize", "told"),
    [
        (("teeth", 20), "teeth is none"),
        (("centre_distance", "auto"), "above zero"),
        (("centre_distance", -1), "too small"),
        (("centre_distance", 1900), "too large"),
    ],
)
def test_what_cannot_be_resized_writes_nothing(tmp_path, resize, told):
    with pytest.raises(zeichnung.InputError, match=told):
        zeichnung.new("stoppok", tmp_path / "a.toml", resize=resize)
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize(
    ("template", "changes", "key"),
    [
        ("stoppok", {"centre_distance": 3.4}, "root_diameter"),
        ("graham", {"root_diameter": 15}, "root_diameter"),
        ("lever", {"centre_distance": 3, "balance_distance": 9}, "balance_distance"),
    ],
)
def test_one_size_changed_alone_is_warned_of(template, changes, key):
    with pytest.warns(zeichnung.DesignWarning, match=f"{key} = .*--resize.*{key}=auto"):
        zeichnung.calc(zeichnung.load(template, **changes))


def test_the_templates_are_in_proportion():
    warnings = [text.en for name in zeichnung.templates() for text in zeichnung.construct(name).warnings]
    assert [text for text in warnings if "--resize" in text] == []
