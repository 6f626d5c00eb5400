"""The files, read back by other libraries."""

import base64
import io
import math
import os
import re
import shutil
import subprocess
import sys
import tomllib
from xml.etree import ElementTree

import ezdxf
import pytest
from designs import built
from fontTools.ttLib import TTFont
from pypdf import PdfReader
from pypdf.generic import ContentStream
from sheet_checks import assert_legible, texts

import zeichnung
from zeichnung.drawing.font import font, width
from zeichnung.drawing.model import Sheet, Text
from zeichnung.drawing.select import record_sheet
from zeichnung.formats.dxf.sheet import sheet_dxf
from zeichnung.geometry import Point

SVG = "{http://www.w3.org/2000/svg}"
C = (105, 297 - 110 - 20 * 6.12)
TIP_RADIUS = 48.085


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("stoppok")
    zeichnung.draw("stoppok", folder)
    return folder


@pytest.mark.parametrize("name", ["sheet", "model"])
def test_dxf_is_clean_metric_and_flat(folder, name):
    document = ezdxf.readfile(folder / f"stoppok-{name}.dxf")
    audit = document.audit()
    assert (audit.errors, audit.fixes) == ([], [])
    assert (document.dxfversion, document.units, document.header["$MEASUREMENT"]) == ("AC1024", 4, 1)
    assert len(document.paperspace()) == 0
    assert document.header.custom_vars.get("centre_distance") == "2.85"


def test_dxf_sheet(folder):
    space = ezdxf.readfile(folder / "stoppok-sheet.dxf").modelspace()
    assert {e.dxf.layer for e in space} == {
        "OUTLINE",
        "CONSTRUCTION",
        "CENTRE",
        "DIMENSIONS",
        "TEXT",
        "FRAME",
    }
    circles = [(*e.dxf.center.vec2, e.dxf.radius) for e in space.query("CIRCLE")]
    assert pytest.approx((*C, TIP_RADIUS), abs=5e-4) in circles
    for y in (187, 121.6, 64.6):
        assert pytest.approx((105, y, 57.3)) in circles


def test_dxf_dimensions_measure_what_they_say(folder):
    dimensions = ezdxf.readfile(folder / "stoppok-sheet.dxf").modelspace().query("DIMENSION")
    assert {"2.85", "3.27", "60°", "57.5°", "24°", "12°", "13.5°", "R2.404"} <= {
        d.dxf.text for d in dimensions
    }
    for entity in dimensions:
        factor = 1 if entity.dimtype == 2 else entity.override()["dimlfac"]
        assert entity.get_measurement() * factor == pytest.approx(
            float(entity.dxf.text.strip("RØ°")), abs=5e-4
        )


def test_model_has_a_closed_contour_layer_for_each_part(folder):
    space = ezdxf.readfile(folder / "stoppok-model.dxf").modelspace()
    assert all(e.dxftype() == "CIRCLE" or (e.dxftype() == "LWPOLYLINE" and e.closed) for e in space)
    parts = "WHEEL LEVER ENTRY-PALLET EXIT-PALLET GUARD-PIN ROLLER SAFETY-ROLLER IMPULSE-PIN BALANCE PLATE"
    assert set(parts.split()) <= {e.dxf.layer for e in space}
    rim = max(space.query('LWPOLYLINE[layer=="WHEEL"]'), key=len)
    assert sum(abs(math.hypot(x, y) - 2.46599) < 1e-5 for x, y in rim.vertices()) == 15


def test_svg_is_true_to_scale_and_carries_its_font_and_design(folder):
    root = ElementTree.parse(folder / "stoppok-sheet.svg").getroot()
    assert [root.get(name) for name in ("width", "height", "viewBox")] == ["210mm", "297mm", "0 0 210 297"]
    circles = [tuple(float(c.get(name)) for name in ("cx", "cy", "r")) for c in root.iter(f"{SVG}circle")]
    assert pytest.approx((C[0], 297 - C[1], TIP_RADIUS), abs=5e-4) in circles
    assert tomllib.loads(root.findtext(f"{SVG}desc"))["teeth"] == 15
    faces = re.findall(r"base64,([^)]+)", "".join(style.text for style in root.iter(f"{SVG}style")))
    letters = {
        chr(code) for face in faces for code in TTFont(io.BytesIO(base64.b64decode(face))).getBestCmap()
    }
    assert set("".join(text.text for text in root.iter(f"{SVG}text"))) <= letters


def test_pdf_is_true_to_scale_and_carries_its_font_and_design(folder):
    reader = PdfReader(folder / "stoppok-sheet.pdf")
    page = reader.pages[0]
    assert [float(size) * 25.4 / 72 for size in page.mediabox[2:]] == pytest.approx([210, 297], abs=1e-3)
    assert reader.viewer_preferences["/PrintScaling"] == "/None"
    assert tomllib.loads(reader.metadata.subject)["teeth"] == 15
    fonts = [entry.get_object() for entry in page["/Resources"]["/Font"].values()]
    assert fonts and all("/FontFile2" in entry["/FontDescriptor"] for entry in fonts)
    operations = ContentStream(page.get_contents(), reader).operations
    to_mm = max(float(numbers[0]) for numbers, name in operations if name == b"cm") * 25.4 / 72
    ends = [(float(n[4]) * to_mm, float(n[5]) * to_mm) for n, name in operations if name == b"c"]
    assert sum(abs(math.dist(end, C) - TIP_RADIUS) < 5e-4 for end in ends) >= 12


def test_text_widths_agree_with_a_font_library():
    witness = TTFont(font().path)
    assert set(font().glyphs) == {chr(code) for code in witness.getBestCmap() if code < 0xFFFF}
    units = sum(witness["hmtx"][witness.getBestCmap()[ord(letter)]][0] for letter in "Größe βP 1°30′")
    assert width("Größe βP 1°30′", 3) == pytest.approx(3 * units / witness["head"].unitsPerEm)


@pytest.mark.parametrize("seed", ["1", "2"])
def test_another_process_writes_the_same_bytes(folder, tmp_path, seed):
    command = [sys.executable, "-m", "zeichnung", "draw", "stoppok", "-o", tmp_path]
    subprocess.run(command, check=True, capture_output=True, env=os.environ | {"PYTHONHASHSEED": seed})
    assert len(list(tmp_path.iterdir())) == 4
    assert [
        path.name for path in tmp_path.iterdir() if path.read_bytes() != (folder / path.name).read_bytes()
    ] == []


@pytest.mark.parametrize(
    "title", ['<script>&"x"</script>]]>', r"A\Pb %%c {c} ^J \U+0041", "Müller – Часы (1)"]
)
def test_a_title_stays_text(tmp_path, title):
    zeichnung.draw(zeichnung.load("stoppok", title=title), tmp_path)
    root = ElementTree.parse(tmp_path / "stoppok-sheet.svg").getroot()
    assert title in [text.text for text in root.iter(f"{SVG}text")]
    assert title in PdfReader(tmp_path / "stoppok-sheet.pdf").pages[0].extract_text()
    space = ezdxf.readfile(tmp_path / "stoppok-sheet.dxf").modelspace()
    assert title.replace(" ", "") in "".join(e.plain_text() for e in space.query("TEXT")).replace(" ", "")


@pytest.mark.parametrize("title", ["50% 2^3", r"C:\new", r"C:\Pläne\~a {\fb;c} 5%%d %<x>% a^ b^", r"\U+0041"])
def test_no_dxf_text_holds_a_code_or_an_escape(title):
    sheet = Sheet(210, 297, (Text(title, Point(105, 200), 7, "middle"),), title, "")
    entities = list(ezdxf.read(io.StringIO(sheet_dxf(sheet).decode())).modelspace())
    assert {entity.dxftype() for entity in entities} == {"TEXT"}
    # LibreCAD shows the raw text, and AutoCAD the plain one.
    for shown in ([e.dxf.text for e in entities], [e.plain_text() for e in entities]):
        assert "".join(shown).replace(" ", "") == title.replace(" ", "")
    assert not [e for e in entities if re.search(r"%%|%<|\\P|\\~|\\U\+|\{\\|\^ *[^ ]", e.dxf.text)]
    places = [entity.dxf.insert.x for entity in entities]
    assert places == sorted(set(places))


@pytest.mark.filterwarnings("error")
def test_loose_accents_and_the_diameter_sign_are_set_as_letters(tmp_path):
    zeichnung.draw(zeichnung.load("strasser-1", title="Mu\u0308ller ⌀5\u2009mm"), tmp_path)
    shown = [
        PdfReader(tmp_path / "strasser-1-sheet.pdf").pages[0].extract_text().splitlines(),
        [text.text for text in ElementTree.parse(tmp_path / "strasser-1-sheet.svg").iter(f"{SVG}text")],
        [e.dxf.text for e in ezdxf.readfile(tmp_path / "strasser-1-sheet.dxf").query("TEXT")],
    ]
    for lines in shown:
        assert "Müller Ø5 mm" in " ".join(" ".join(lines).split())


def test_letters_that_the_font_lacks_are_warned_of(tmp_path):
    with pytest.warns(zeichnung.DesignWarning, match="U\\+6642"):
        zeichnung.draw(zeichnung.load("stoppok", title="時 piece"), tmp_path, formats="pdf")
    assert "? piece" in PdfReader(tmp_path / "stoppok-sheet.pdf").pages[0].extract_text()


@pytest.mark.parametrize("title", ["W" * 200, "A long title " * 15])
def test_a_long_title_stays_in_its_block(title):
    assert_legible(record_sheet(built("stoppok", title=title), "de"))


def test_a_sheet_stops_at_any_step():
    record = zeichnung.construct("stoppok")
    for step in record.steps:
        assert_legible(record_sheet(record, "de", step.number))
    early = {text.text for text in texts(record_sheet(record, "en", "5.4.13"))}
    assert "Zs" in early
    assert "Zf" not in early


@pytest.mark.skipif(not shutil.which("librecad"), reason="LibreCAD is not installed")
def test_librecad_prints_the_sheet_on_a4(folder, tmp_path):
    shutil.copy(folder / "stoppok-sheet.dxf", tmp_path)
    command = ["librecad", "dxf2pdf", "-s", "1", "-f", "0,0,0,0", "stoppok-sheet.dxf"]
    environment = os.environ | {"QT_QPA_PLATFORM": "offscreen", "HOME": str(tmp_path)}
    subprocess.run(command, check=True, capture_output=True, cwd=tmp_path, env=environment, timeout=120)
    page = PdfReader(tmp_path / "stoppok-sheet.pdf").pages[0]
    assert [float(size) * 25.4 / 72 for size in page.mediabox[2:]] == pytest.approx([210, 297], abs=0.3)
    assert len(page.get_contents().get_data()) > 100_000


def test_the_letters_of_a_circle_and_a_line_do_not_make_a_word():
    s, r = (
        next(text for text in texts(record_sheet(built("stoppok"), "en")) if text.text == name)
        for name in "sr"
    )
    assert abs(s.at.y - r.at.y) > s.size or abs(s.at.x - r.at.x) > width("sr", s.size) / 2 + 1
