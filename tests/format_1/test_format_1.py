"""Files of format 1 open whole in every release. The values are the published or separately computed ones."""

import tomllib
from pathlib import Path

import pytest

import zeichnung

HERE = Path(__file__).parent


@pytest.mark.parametrize("kind", ["lever", "graham", "overcoil"])
def test_every_key_is_still_read(kind):
    path = HERE / f"{kind}-every-key.toml"
    stated = tomllib.loads(path.read_text("utf-8"))
    del stated["format"]
    assert stated.items() <= zeichnung.calc(path)["given"].items()
    assert zeichnung.check(path)["ok"]


def test_lever():
    result = zeichnung.calc(HERE / "lever.toml")
    assert result["points"]["exit_letoff_corner"] == pytest.approx([-1.36791, 2.05181], abs=1e-5)
    assert result["points"]["guard_tip"] == pytest.approx([0.24949, 5.70168], abs=1e-5)
    assert result["given"]["title"] == "Kaliber 19 – Übung"


def test_graham():
    found = zeichnung.calc(HERE / "graham.toml")["dimensions"]
    assert (found["centre_distance"], found["segment_height"]) == pytest.approx((23.17, 37.93), abs=0.005)


def test_overcoil():
    sweeps = [piece["sweep"] for piece in zeichnung.calc(HERE / "overcoil.toml")["outer_curve"]]
    assert sweeps == pytest.approx([23.4260, 94.2382, 82.3210, 36.1029, 60], abs=0.001)
