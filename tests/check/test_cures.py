import re
from dataclasses import replace
from functools import cache

import pytest
from check.faulty import DESIGNS
from designs import built

import zeichnung
from zeichnung.analysis.report import report
from zeichnung.api.check import verdict

CASES = [(template, changes) for _, _, template, changes in DESIGNS] + [
    ("lever", {"crescent_angle": 1}),
    ("lever", {"crescent_angle": 45}),
    ("lever", {"guard_shake": 2.5}),
    ("lever", {"banking_gap": 0.15}),
    ("lever", {"banking_gap": 0}),
    ("lever", {"lever_bore": 0.6}),
    ("english-lever", {"pallet_width_angle": 11.3}),
    ("stoppok", {"friction": 0.184}),
    ("graham", {"lock": 8}),
    ("graham", {"undercut": 0}),
]


@cache
def _findings(template, changes):
    return verdict(built(template, **dict(changes)), "en")["findings"]


def findings(template, **changes):
    return _findings(template, tuple(changes.items()))


@pytest.mark.parametrize(("template", "changes"), CASES, ids=str)
def test_every_cure_that_is_named_helps(template, changes):
    record, ways = built(template, **changes), {}
    before = report(record)
    margins = before.margins

    @cache
    def after(key, value):
        try:
            changed = built(template, **changes | {key: value})
            if (changed.given, changed.parts) == (record.given, record.parts):
                return before
            return report(changed if margins.get("no_room", 0) < 0 else replace(changed, mount=None))
        except zeichnung.InputError:
            return None

    def helped(told, key, value):
        left = after(key, value)
        if left is None:
            return False
        # A finding that is merely worded in another way has not gone, so this goes by the margin too.
        mine = [f for f in left.findings if (f.code, f.side) == (told["code"], told["side"])]
        if not mine:
            return (
                left.margins.get(told["code"], 0) >= 0 or left.margins[told["code"]] > margins[told["code"]]
            )
        way = -1 if told["code"].startswith(("thin", "shallow")) else 1
        alike = [f for f in mine if f.message.en[:12] == told["message"][:12]]
        if not alike:
            return left.margins[told["code"]] > margins[told["code"]]
        return all(way * f.amount < way * told["amount"] - 1e-6 for f in alike)

    assert findings(template, **changes)
    for told in findings(template, **changes):
        assert told["cures"]
        assert not any(helped(told, key, record.number(key)) for key in told["cures"]), "no change is no cure"
        for key, way in told["cures"].items():
            assert key in told["message"]
            assert ways.setdefault(key, way) == way
            # The tooth's front rubs over the whole lock or not at all, so that a nudge shows nothing.
            abrupt = told["code"] == "tooth_front_rubs"
            factors = (1.6, 5, 10) if abrupt else (1.05,)
            start = record.number(key) or (1.0 if abrupt else 0.01)
            assert any(helped(told, key, start * f ** (1 if way == "raise" else -1)) for f in factors), key


@pytest.mark.parametrize(
    ("template", "changes", "first", "never"),
    [
        ("lever", {"crescent_angle": 1}, "crescent_angle", {"crescent_radius", "guard_shake"}),
        ("graham", {"friction": 0.9}, "friction", {"lift"}),
        ("english-lever", {"pallet_width_angle": 11.3}, "pallet_width_angle", {"heel_angle", "undercut"}),
        ("lever", {"banking_gap": 0.15}, "banking_gap", set()),
    ],
)
def test_the_cause_comes_first_and_false_cures_stay_out(template, changes, first, never):
    worst = max(findings(template, **changes), key=lambda told: told["amount"])
    assert next(iter(worst["cures"])) == first
    assert not never & set(worst["cures"])


def test_draw_that_the_run_takes_away_says_so():
    assert "on the banking" in findings("lever", banking_gap=0.15)[0]["message"]


@pytest.mark.parametrize(
    "changes", [{"lock": 0}, {"banking_gap": 0}, {"slot_play": 0}, {"lever_bore": 0.6}], ids=str
)
def test_designs_at_a_limit_print_no_zeros(changes):
    found = report(built("lever", **changes)).findings
    assert found
    assert not [text for each in found for text in each.message if re.search(r"(?<![\d.,])0(°| mm)", text)]


def test_early_letoff_is_what_the_drop_gains():
    record = built("graham", lift=0.05)
    found = report(record)
    usual = record.number("drop") - record.number("tooth_land")
    drops = [found.measured[name] - usual for name in ("inner_drop", "outer_drop")]
    assert [each.amount for each in found.findings if each.code == "early_letoff"] == pytest.approx(
        drops, abs=0.01
    )
