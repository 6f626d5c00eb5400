"""STL meshes, STEP text, and the parts' places in the assembly."""

import re
import tomllib
from collections import Counter
from itertools import combinations

import numpy as np
import pytest
from designs import built
from shapes import face_of, shared_height

import zeichnung
from zeichnung.formats.step.assembly import assembly_step, piece_step
from zeichnung.formats.stl import piece_stl
from zeichnung.model.piece import Piece

ESCAPEMENTS = [
    "stoppok",
    "lever",
    "giebel",
    "playtner",
    "english-lever",
    "printed-lever",
    "graham",
    "graham-26",
]


def face(part):
    return face_of(part, 1e-6 * part.outline.box.width)


@pytest.mark.parametrize("rotation", ["clockwise", "anticlockwise"])
@pytest.mark.parametrize("template", ["stoppok", "english-lever", "printed-lever", "graham"])
def test_meshes_are_watertight_and_face_outward(template, rotation):
    for part in built(template, rotation=rotation).parts.values():
        data = piece_stl(Piece.of(part))
        assert not data.startswith(b"solid")
        facets = np.frombuffer(data, [("n", "<f4", 3), ("v", "<f4", (3, 3)), ("", "<u2")], offset=84)
        assert int.from_bytes(data[80:84], "little") == len(facets)
        triangles = [[corner.tobytes() for corner in facet] for facet in facets["v"]]
        sides = Counter(side for a, b, c in triangles for side in ((a, b), (b, c), (c, a)))
        assert all(count == sides[b, a] == 1 for (a, b), count in sides.items())
        euler = len({a for a, _ in sides}) - len(sides) // 2 + len(facets)
        assert euler == 2 - 2 * len(part.holes)
        a, b, c = facets["v"].astype(float).transpose(1, 0, 2)
        assert np.sum(a * np.cross(b, c)) / 6 == pytest.approx(face(part).area * part.thickness, rel=2e-3)
        assert np.all(np.sum(np.cross(b - a, c - a) * facets["n"], axis=1) > 0)


@pytest.mark.parametrize("template", ESCAPEMENTS)
def test_no_two_parts_overlap(template):
    parts = zeichnung.construct(template).parts.values()
    faces = {part.name: face(part) for part in parts}
    for a, b in combinations(parts, 2):
        if shared_height(a, b) > 1e-9:
            common = faces[a.name] & faces[b.name]
            assert common.buffer(-1e-5 * max(a.outline.box.width, b.outline.box.width)).is_empty, (
                a.name,
                b.name,
            )


@pytest.mark.parametrize("template", ["stoppok", "printed-lever"])
def test_parts_that_work_together_share_a_plane(template):
    parts = zeichnung.construct(template).parts
    pairs = (
        "guard-pin safety-roller, impulse-pin lever, impulse-pin roller, wheel lever, lever banking-pin-left"
    )
    for a, b in ([parts[name] for name in pair.split()] for pair in pairs.split(",")):
        assert shared_height(a, b) >= 0.7 * min(a.thickness, b.thickness)


def test_the_printed_lever_has_no_wall_thinner_than_three_lines_of_a_nozzle():
    for part in zeichnung.construct("printed-lever").parts.values():
        core = face(part).buffer(-1.2 / 2)
        assert core.geom_type == "Polygon", part.name
        assert len(core.interiors) == len(part.holes), part.name


def strings_of(text):
    def decoded(match):
        return bytes.fromhex(match[2]).decode("utf-16-be" if match[1] == "2" else "utf-32-be")

    return [re.sub(r"\\X([24])\\([0-9A-F]+)\\X0\\", decoded, s) for s in re.findall("'([^']*)'", text)]


def test_a_title_stays_text_in_step():
    title = "It's '); #1=X(\\X2\\ \"Größe\" 時計 😀 /*"
    record = built("lever", title=title)
    for data in (
        assembly_step(record.mounting.pieces.values(), title, record.design_text),
        piece_step(record.mounting.pieces["wheel"], title, record.design_text),
    ):
        _, _, description, name, *_ = data.decode("ascii").splitlines()
        assert strings_of(name)[0] == title
        design = tomllib.loads("\n".join(strings_of(description)[:-1]))
        assert design == {"format": 1, "kind": "lever", "teeth": 15, "centre_distance": 2.85, "title": title}


@pytest.mark.parametrize("title", ["A long title. " * 14, "Größe ä 時計 " * 18], ids=["plain", "coded"])
def test_no_string_of_a_steps_header_is_too_long_and_the_design_is_whole(title):
    record = built("lever", title=title.strip())
    data = piece_step(record.mounting.pieces["roller"], 2 * title, record.design_text)
    _, _, description, name, *_ = data.decode("ascii").splitlines()
    assert max(map(len, re.findall("'[^']*'", description + name))) <= 256
    assert strings_of(name)[0].startswith(title[:40])
    assert "\n".join(strings_of(description)[:-1]).replace("\\\n", "") + "\n" == record.design_text
