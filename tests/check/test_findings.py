import json
import re

import pytest
from check.damage import changed, corner_moved, outline_moved, shifted
from check.faulty import DESIGNS
from designs import built

import zeichnung
from zeichnung.analysis.report import report
from zeichnung.analysis.wording import RULES
from zeichnung.api.check import verdict
from zeichnung.geometry import rotation


def found(record, code):
    return [finding for finding in report(record).findings if finding.code == code]


@pytest.mark.parametrize(("code", "level", "template", "changes"), DESIGNS, ids=str)
def test_design_provokes_finding(code, level, template, changes):
    checked = report(built(template, **changes))
    assert next(finding.level for finding in checked.findings if finding.code == code) == level
    assert checked.ok == (level == "warning")


def longer_heel(record):
    return corner_moved(record, "wheel", record.points["tooth_heel"], -0.11, -0.07)


def deeper_belly(record):
    return shifted(record, "lever", 0, -0.14)


def pin_too_wide(record):
    fat = built("stoppok", slot_angle=9).parts["impulse-pin"]
    return changed(record, "impulse-pin", lambda _: fat)


def guard_in_another_plane(record):
    return changed(record, "guard-pin", lambda part: part._replace(level=5.0))


def roller_turned_on_its_staff(record):
    return outline_moved(record, "safety-roller", rotation(record.points["A"], 100))


def crescent_beyond_the_horns(record):
    roller = built("stoppok", crescent_angle=45, crescent_radius=0.42, balance_bore=0.05).parts[
        "safety-roller"
    ]
    return changed(record, "safety-roller", lambda _: roller)


DAMAGES = {
    "no_drop": longer_heel,
    "arm_fouls": deeper_belly,
    "jam": pin_too_wide,
    "banking_prevents_letoff": lambda record: shifted(record, "banking-pin-left", 0.03, 0),
    "lands_on_impulse_face": lambda record: shifted(record, "exit-pallet", 0.12, 0.16),
    "pin_butts": lambda record: shifted(record, "impulse-pin", -0.02, -0.06),
    "guard_fouls": lambda record: shifted(record, "guard-pin", -0.007, 0.08),
    "overbanking": lambda record: shifted(record, "guard-pin", 0, -0.2),
    "overbanking, no guard": guard_in_another_plane,
    "guard_unlocks, crescent astray": roller_turned_on_its_staff,
    "overbanking, no horn": lambda record: shifted(
        crescent_beyond_the_horns(record), "impulse-pin", 0.1, 0.28
    ),
    "jam, wheel out of reach": lambda record: shifted(record, "entry-pallet", 0.9, 0.7),
}


@pytest.mark.parametrize("name", DAMAGES)
def test_damage_provokes_error(name):
    result = verdict(DAMAGES[name](built("stoppok")), "en")
    assert not result["ok"]
    assert name.split(",")[0] in {
        finding["code"] for finding in result["findings"] if finding["level"] == "error"
    }
    json.dumps(result, allow_nan=False)


def test_a_banking_moved_in_stops_the_lever_by_as_much():
    (finding,) = found(shifted(built("stoppok"), "banking-pin-left", 0.03, 0), "banking_prevents_letoff")
    # 0.02 mm of gap give a run of 0.79°, so 0.03 mm take half as much again.
    assert (finding.side, finding.amount) == ("entry", pytest.approx(0.79 / 2, abs=0.005))


def test_a_banking_pin_among_the_teeth_collides_with_the_wheel():
    record = built("stoppok")
    way = record.points["tooth_tip"] - record.parts["banking-pin-left"].outline.box.centre
    assert any(
        "lie in one plane" in f.message.en for f in found(shifted(record, "banking-pin-left", *way), "jam")
    )


def test_every_code_is_provoked():
    assert {rule.code for rule in RULES.values()} == {code for code, *_ in DESIGNS} | {
        n.split(",")[0] for n in DAMAGES
    }


def test_cures_name_keys_that_exist():
    keys = {*zeichnung.load("lever").keys, *zeichnung.load("graham").keys}
    cures = " ".join(rule.cure for rule in RULES.values())
    assert {step[1:] for side in ("entry", "exit") for step in cures.format(side=side).split()} <= keys


def test_both_languages_give_the_same_figures():
    for rule in RULES.values():
        assert set(re.findall("{.*?}", rule.text.en)) == set(re.findall("{.*?}", rule.text.de))


@pytest.mark.parametrize("template", [name for name in zeichnung.templates() if name != "stoppok"])
def test_other_templates_pass_clean(template):
    result = zeichnung.check(template)
    assert result["ok"]
    assert result["findings"] == [] or zeichnung.load(template).kind == "overcoil"
