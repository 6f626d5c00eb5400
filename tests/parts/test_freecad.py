"""The real FreeCAD opens the files. One run surveys them all; sizes are compared with shapely's."""

import json
import os
import shutil
import subprocess
import warnings
from pathlib import Path

import pytest
from designs import built
from shapes import face_of

import zeichnung
from zeichnung.geometry import Arc, Box

FREECAD = shutil.which("freecadcmd") or shutil.which("FreeCADCmd")
pytestmark = pytest.mark.skipif(not FREECAD, reason="FreeCAD's freecadcmd is not installed")

TITLE = "Größe 'a', \\b \"時計\" 😀"
# Each folder's template, changes and kerf.
CASES = {
    "lever": ("stoppok", {"title": TITLE}, 0),
    "grooved": ("vienna", {"teeth": 20, "span": 5.5}, 0),
    "cut": ("printed-lever", {"rotation": "anticlockwise"}, 0.3),
}


def freecad(script, folder):
    """FreeCAD keeps its settings in the folder, and runs on its own Python rather than this one."""
    places = dict.fromkeys(("HOME", "FREECAD_USER_HOME"), str(folder / ".home"))
    (folder / ".home").mkdir(exist_ok=True)
    settings = {"PATH": os.defpath, "LANG": "C.UTF-8", "PYTHONDONTWRITEBYTECODE": "1", "SURVEY": str(folder)}
    return subprocess.run(
        [FREECAD, script],
        env=places | settings,
        capture_output=True,
        text=True,
        errors="replace",
        timeout=600,
    )


def holds(mounting):
    """Each piece, what holds it, and the widest gap that their fit allows."""
    found = []
    for name, piece in mounting.pieces.items():
        for holder in piece.held_by:
            plays = [fit.clearance.high for fit in mounting.fits_of(name) if fit in mounting.fits_of(holder)]
            found.append((name, holder, max([0, *plays]) / 2 + 1e-6))
    return found


@pytest.fixture(scope="module")
def reports(tmp_path_factory):
    root, mountings = tmp_path_factory.mktemp("freecad"), {}
    for name, (template, changes, kerf) in CASES.items():
        record = built(template, **changes)
        with warnings.catch_warnings(action="ignore", category=zeichnung.DesignWarning):
            zeichnung.parts(record, root / name, formats="dxf,step", kerf=kerf)
        (root / name / "holds.json").write_text(json.dumps(holds(record.mounting)))
        mountings[name] = record
    zeichnung.parts("strasser-1", root / "lone", formats="step")
    result = freecad(Path(__file__).with_name("freecad_survey.py"), root)
    assert (root / "report.json").exists(), result.stdout[-2000:] + result.stderr
    return mountings, json.loads((root / "report.json").read_text())


@pytest.fixture(scope="module")
def survey(reports):
    records, report = reports
    return [(records[name], report[name], kerf) for name, (_, _, kerf) in CASES.items()]


def assert_solid(found, piece, *, placed=False):
    piece = piece if placed else piece.alone()
    left, bottom, right, top = Box.around([slab.outline.box for slab in piece.slabs])
    assert (found["valid"], found["solids"]) == (True, 1), piece.name
    assert found["volume"] == pytest.approx(piece.volume, rel=2e-5), piece.name
    assert found["box"] == pytest.approx([left, bottom, piece.bottom, right, top, piece.top], abs=1e-4), (
        piece.name
    )


def test_every_dxf_closes_and_pads_at_true_size(survey):
    for record, report, kerf in survey:
        assert set(report["dxf"]) > {name for name, part in record.parts.items() if not part.stock}
        for name, found in report["dxf"].items():
            part = record.mounting.pieces[name].flat or record.parts[name]
            face = face_of(part, 1e-7 * part.outline.box.width).buffer(kerf / 2, quad_segs=128)
            assert found["closed"] == [True] * len(part.contours), name
            assert (found["valid"], found["solids"]) == (True, 1), name
            assert found["volume"] == pytest.approx(face.area, rel=1e-4 if kerf else 1e-5), name
            box = [found["box"][n] + part.pivot[n % 3] for n in (0, 1, 3, 4)]
            assert box == pytest.approx(face.bounds, abs=1e-4), name


def test_every_step_is_a_valid_solid_with_true_cylinders_and_cones(survey):
    for record, report, _ in survey:
        pieces = record.mounting.pieces
        assert set(report["step"]) == {name for name, piece in pieces.items() if not piece.bought}
        for name, found in report["step"].items():
            assert_solid(found, pieces[name])
            assert set(found["surfaces"]) <= {"Plane", "Cylinder", "Cone"}
            walls = (
                wall for shape in pieces[name].shapes for wall in shape.walls() if wall.lower == wall.upper
            )
            for arc in (edge for wall in walls for edge in wall.lower.edges if isinstance(edge, Arc)):
                assert pytest.approx(arc.radius, abs=1e-9) in found["radii"]


def test_the_assembly_has_every_piece_by_name_in_its_place_and_none_overlap(survey):
    for record, report, _ in survey:
        assembly = report["assembly"]
        assert set(assembly["parts"]) == set(record.mounting.pieces) > set(record.parts)
        assert record.title.en in assembly["labels"]
        for name, found in assembly["parts"].items():
            assert_solid(found, record.mounting.pieces[name], placed=True)
        assert assembly["overlap"] < 1e-7


def test_every_piece_touches_what_holds_it_or_lies_within_their_fit(survey):
    for record, report, _ in survey:
        mounting = record.mounting
        assert {name for name, *_ in holds(mounting)} == set(mounting.pieces) - {"plate"}
        for (name, holder, most), gap in zip(holds(mounting), report["assembly"]["gaps"], strict=True):
            assert gap <= most, (name, holder)


def test_the_macro_saves_pads_and_revolutions_that_reopen(survey):
    for record, report, _ in survey:
        document, pieces = report["document"], record.mounting.pieces
        assert set(document) == set(pieces)
        for name, found in document.items():
            assert_solid(found, pieces[name], placed=True)
        edges = [e for contour in pieces["plate"].flat.contours if not contour.circle for e in contour.edges]
        halved = sum(isinstance(edge, Arc) and abs(edge.sweep) > 180.001 for edge in edges)
        assert document["plate"]["joints"] == len(edges) + halved
    steps = [survey[0][1]["document"][name]["steps"] for name in ("wheel", "wheel-cock-screw", "wheel-arbor")]
    assert steps == [["Pad"], ["Revolution"], ["Revolution", "Pad", "Revolution"]]


def test_the_macro_names_a_lone_part_after_itself(reports):
    assert list(reports[1]["lone"]["document"]) == ["template"]


@pytest.mark.filterwarnings("ignore::zeichnung.DesignWarning")
def test_the_macro_bears_a_large_wheel_overwrites_nothing_and_fails_aloud(tmp_path):
    design = zeichnung.load("graham", teeth=100, span=20.5, drop="auto", lift="auto")
    zeichnung.parts(design, tmp_path, formats="step", force=True)
    (tmp_path / "graham.FCStd").write_text("a day's work")
    result = freecad(tmp_path / "graham.FCMacro", tmp_path)
    assert result.returncode == 0
    assert "wheel has too many edges for a sketch" in result.stdout + result.stderr
    assert (tmp_path / "graham.FCStd").read_text() == "a day's work"
    assert (tmp_path / "graham-2.FCStd").read_bytes().startswith(b"PK")
    (tmp_path / "graham.step").unlink()
    result = freecad(tmp_path / "graham.FCMacro", tmp_path)
    assert result.returncode == 1
    assert "graham.step is missing" in result.stderr
