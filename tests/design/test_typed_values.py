"""Values as people type them, bare and quoted in files and as changes."""

import random
from decimal import Decimal
from fractions import Fraction

import numpy as np
import pytest

from zeichnung import InputError, load
from zeichnung.api.designs import from_bytes


def ways(key, text):
    yield f"kind = lever\n{key} = {text}\n".encode(), {}
    yield f'kind = lever\n{key} = "{text}"  # a "remark"\n'.encode(), {}
    yield f"kind = lever\n{key} = „{text}“\n".encode(), {}
    yield b"kind = lever", {key: text}
    yield b"kind = lever", {key: f' "{text}" '}


MEANINGS = [
    (
        "centre_distance",
        2.85,
        "2,85|2.85 mm|2,85MM|2,850|2.850|+2.85|285e-2|0,285 cm|2850 µm|2850 μm|２.８５",
    ),
    ("centre_distance", 2.85, "2,85\u00a0mm|2,85\u202fmm|2.85\u200b|2.85,|2 850 um|0.00285 m"),
    ("centre_distance", 6.35, '0.25 in|.25in|0,25 Zoll|¼"|1/4 inch|0.25″|250 thou|0.25 in.'),
    ("centre_distance", 1234.5, "1.234,5|1,234.5|1 234,5|1'234.5|1_234.5"),
    ("banking_radius", 1.514, "1,514|1,514 mm"),
    ("wheel_diameter", 5.0, "5|Ø5|⌀ 5 mm|5."),
    ("balance_diameter", 1000.0, "443.296 lignes|443,296‴"),
    ("span", 2.5, "2½|2 ½|2 1/2|2-1/2|5/2|2 1⁄2|2¹⁄₂|2\u00a01/2"),
    ("lock", 1.5, "1°30'|1°30′|1° 30’|1º30´|1,5°|1½°|1 1/2 °|1.5 deg|1,5 Grad|90'|1 deg 30 min"),
    ("lock", 1.5125, "1°30'45\"|1° 30′ 45″|1°30'45''|1°30,75'"),
    ("entry_draw", 12.0, "12°|12|12 degrees"),
    ("off_tangent", -0.5, "-0°30'|−0,5|–½°|- 0.5"),
    ("teeth", 15, "15|15.0|15,0|015|0xF|0o17|0b1111|1_5"),
    ("lever_ratio", 3.95, "1:3,95|3.95:1|1 : 3.95|79/20"),
    ("pallet_offset", 0.25, "25 %|¼"),
    ("wheel_torque", 50.0, "50|50 µN·m|50 uNm|0.05 mN·m|0,05 Nmm|5e-5 N m|50 mN*mm"),
    ("wheel_torque", 98.0665, "1 g·cm|10 p mm|1 gf-cm"),
    ("one_piece", True, "true|TRUE|True|yes|Ja|1"),
    ("one_piece", False, "false|FALSE|nein|0"),
    (
        "rotation",
        "anticlockwise",
        "ANTICLOCKWISE|Anti-Clockwise|counterclockwise|counter clockwise|linksdrehend",
    ),
    ("paper", "A4", "a4|DIN A4"),
    ("paper", "Letter", "LETTER|us-letter"),
    ("scale", "20:1", "20:1|20 : 1|20/1|20|20x|M 20:1|40:2|20,0:1"),
    ("scale", "1:2.5", "1:2,5|0.4|2:5|1:2½"),
    ("lock", None, "auto|AUTO|Auto"),
]


@pytest.mark.parametrize(
    ("key", "value", "text"), [(k, v, t) for k, v, ts in MEANINGS for t in ts.split("|")]
)
def test_a_spelling_gives_the_exact_value(key, value, text):
    for data, changes in ways(key, text):
        found = from_bytes(data, "x", changes).stated.get(key)
        assert (found, type(found)) == (value, type(value))


MISTAKES = [
    ("centre_distance", "finite", "nan|NaN|inf|-inf|Infinity|∞"),
    ("centre_distance", "too small", "0|-2.85|−0|1e-999999999|-1e999"),
    ("centre_distance", "too large", "2001|3 m|1e999999999"),
    ("centre_distance", "wrong unit", "2.85°|2.85 kg|2 mil|2²"),
    (
        "centre_distance",
        "cannot be read",
        "2,8,5|2.8.5|1.234.567|2 85|2, 85|1/0|2 3/2|two|true|2-3|--2|2 mm 3",
    ),
    ("centre_distance", "two ways", "1,500 µm"),
    ("wheel_torque", "1.5 or 1500", "1,500"),
    ("span", "10.5 or 2 1/2", "21/2"),
    ("span", "wrong unit", "2.5 mm|2.5°|50 %"),
    ("lock", "wrong unit", '1.5 mm|1.5"'),
    ("lock", "cannot be read", "1°60'|1.5°30'|1°30|1:30"),
    ("teeth", "6 to 400", "401|5|0|-15"),
    ("teeth", "whole", "15.5|15½"),
    ("teeth", "lacks its value", ""),
    ("teeth", "too long", "9" * 5000),
    ("lever_ratio", "cannot be read", "1:0|0:1"),
    ("one_piece", "true or false", "maybe|2"),
    ("method", "Did you mean stoppok?", "stopok"),
    ("scale", "no scale", "0:1|1:0|-20:1|big|nan|1e400:1|5000:1|1:2:3"),
]


@pytest.mark.parametrize(
    ("key", "cause", "text"),
    [(k, c, t) for k, c, ts in MISTAKES for t in ts.split("|")],
    ids=lambda text: text[:20],
)
def test_a_mistake_names_its_key_cause_and_line(key, cause, text):
    for data, changes in ways(key, text):
        with pytest.raises(InputError) as caught:
            from_bytes(data, "x", changes)
        (problem,) = caught.value.problems
        assert problem.keys == (key,)
        assert cause in problem.text.en
        assert problem.text.en.startswith(key if changes else f"Line 2: {key}")
        assert problem.text.de.startswith(key if changes else f"Zeile 2: {key}")


def test_python_values_come_out_canonical():
    changes = {"teeth": np.int64(20), "lock": 2, "span": Fraction(21, 2), "one_piece": np.True_, "scale": 10}
    stated = load("lever", **changes, centre_distance=None, wheel_diameter=Decimal("4.8")).stated
    expected = {"teeth": 20, "lock": 2.0, "span": 10.5, "one_piece": True, "scale": "10:1"}
    assert stated == expected | {"wheel_diameter": 4.8}
    assert all(type(stated[key]) is type(value) for key, value in expected.items())


@pytest.mark.parametrize("value", [True, float("nan"), 10**5000, [2], b"2", 2j, np.ones(2)], ids=type)
def test_python_values_that_are_no_size(value):
    with pytest.raises(InputError, match="centre_distance"):
        load("lever", centre_distance=value)


def test_floats_pass_unchanged():
    chance = random.Random(1)
    for _ in range(200):
        value = 10 ** chance.uniform(-6, 9)
        assert load("lever", wheel_torque=value).stated["wheel_torque"] == value


def test_any_jumble_gives_a_value_in_range_or_a_refusal():
    chance = random.Random(2)
    bits = [*"0123456789" * 2, *".,/:-+e_ °'\"½²x%٣", "mm", "in", "0x", "0b", "inf", "\ud800"]
    keys = load("lever").keys
    names = ["centre_distance", "lock", "teeth", "lever_ratio", "wheel_torque", "scale"]
    accepted = 0
    for _ in range(3000):
        name, text = chance.choice(names), "".join(chance.choices(bits, k=chance.randint(1, 6)))
        try:
            value = load("lever", **{name: text}).stated[name]
        except InputError as error:
            assert name.encode() in str(error).encode()
        else:
            accepted += 1
            assert name == "scale" or keys[name].low <= value <= keys[name].high
    assert accepted > 100
