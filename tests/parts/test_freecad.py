"""The real FreeCAD opens the files. One run surveys them all; sizes are compared with shapely's."""

import json
import os
import shutil
import subprocess
import warnings
from pathlib import Path

import pytest
from shapes import face_of

import zeichnung
from zeichnung.geometry import Arc

FREECAD = shutil.which("freecadcmd") or shutil.which("FreeCADCmd")
pytestmark = pytest.mark.skipif(not FREECAD, reason="FreeCAD's freecadcmd is not installed")

TITLE = "Größe 'a', \\b \"時計\" 😀"
# Each folder's template, changes and kerf.
CASES = {
    "lever": ("stoppok", {"title": TITLE}, 0),
    "graham": ("graham", {}, 0),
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


@pytest.fixture(scope="module")
def survey(tmp_path_factory):
    root, records = tmp_path_factory.mktemp("freecad"), {}
    for name, (template, changes, kerf) in CASES.items():
        design = zeichnung.load(template, **changes)
        with warnings.catch_warnings(action="ignore", category=zeichnung.DesignWarning):
            zeichnung.parts(design, root / name, formats="dxf,step", kerf=kerf)
        records[name] = zeichnung.construct(design)
    result = freecad(Path(__file__).with_name("freecad_survey.py"), root)
    assert (root / "report.json").exists(), result.stdout[-2000:] + result.stderr
    report = json.loads((root / "report.json").read_text())
    return [(records[name], report[name], kerf) for name, (_, _, kerf) in CASES.items()]


def assert_solid(found, part, *, placed=False, kerf=0):
    error = 1e-7 * part.outline.box.width
    face = face_of(part, error)
    if kerf:
        face = face.buffer(kerf / 2, quad_segs=128)
    x, y, z = (0, 0, part.level) if placed else (*part.pivot, 0)
    left, bottom, right, top = face.bounds
    box = [left - x, bottom - y, z, right - x, top - y, z + part.thickness]
    assert (found["valid"], found["solids"]) == (True, 1), part.name
    assert found["volume"] == pytest.approx(face.area * part.thickness, rel=1e-4 if kerf else 1e-5), part.name
    assert found["box"] == pytest.approx(box, abs=1e-4), part.name


def test_every_dxf_closes_and_pads_at_true_size(survey):
    for record, report, kerf in survey:
        assert set(report["dxf"]) == {name for name, part in record.parts.items() if not part.stock}
        for name, found in report["dxf"].items():
            part = record.parts[name]
            assert found["closed"] == [True] * len(part.contours), name
            assert_solid(found, part._replace(thickness=1), kerf=kerf)


def test_every_step_is_a_valid_solid_with_true_cylinders(survey):
    for record, report, _ in survey:
        assert set(report["step"]) == set(report["dxf"])
        for name, found in report["step"].items():
            part = record.parts[name]
            assert_solid(found, part)
            assert set(found["surfaces"]) <= {"Plane", "Cylinder"}
            for arc in (edge for contour in part.contours for edge in contour.edges if isinstance(edge, Arc)):
                assert pytest.approx(arc.radius, abs=1e-9) in found["radii"]


def test_the_assembly_has_every_part_by_name_in_its_place(survey):
    for record, report, _ in survey:
        assembly = report["assembly"]
        assert set(assembly["parts"]) == set(record.parts)
        assert record.title.en in assembly["labels"]
        for name, found in assembly["parts"].items():
            assert_solid(found, record.parts[name], placed=True)
        assert assembly["overlap"] < 1e-7


def test_the_macro_saves_padded_sketches_that_reopen(survey):
    for record, report, _ in survey:
        assert set(report["document"]) == set(record.parts)
        for name, found in report["document"].items():
            assert found["tip"] == "PartDesign::Pad"
            assert_solid(found, record.parts[name], placed=True)
        assert report["document"]["plate"]["joints"] == len(record.parts["plate"].outline.edges)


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
