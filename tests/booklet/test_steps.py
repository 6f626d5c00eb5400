"""The pages of steps, read as a student would read them."""

import re
from functools import cache
from math import radians

import pytest
from designs import built
from pypdf import PdfReader
from shapely import MultiLineString, box
from sheet_checks import assert_legible, texts

from zeichnung.api.steps import booklet_pages
from zeichnung.construction import Angle
from zeichnung.drawing.clipping import edges_of
from zeichnung.drawing.model import RED, Dimension, Stroke
from zeichnung.drawing.space import strokes
from zeichnung.geometry import Segment

CASES = {
    "stoppok": ("stoppok", "en", {}),
    "giebel": ("giebel", "de", {"rotation": "anticlockwise", "paper": "Letter"}),
    "pointed": ("english-lever", "en", {"one_piece": True, "paper": "A3"}),
    "graham": ("graham", "de", {"paper": "Letter"}),
    "breguet": ("breguet", "en", {"rotation": "anticlockwise"}),
    "four-arc": ("strasser-3", "de", {"paper": "A3"}),
}


@cache
def made(case):
    name, lang, changes = CASES[case]
    record = built(name, **changes)
    return record, lang, booklet_pages(record, lang)[0]


def row(case, number):
    """The marks beside a step's number, down to the next number: those of its words, and of its pictures."""
    record, _, pages = made(case)
    numbers = {step.number for step in record.steps}
    for page in pages:
        heads = [text for text in texts(page) if text.text in numbers and text.size > 5]
        if head := next((head for head in heads if head.text == number), None):
            top = head.at.y + 5
            bottom = max((other.at.y + 5 for other in heads if other.at.y < head.at.y), default=0)
            found = [text for text in texts(page) if bottom < text.at.y < top and text is not head]
            words = [text for text in found if text.anchor == "start" and text.at.x < head.at.x + 20]
            marks = [mark for mark in page.marks if getattr(mark, "step", "") == number]
            return words, [text for text in found if text not in words], marks
    raise AssertionError(f"no step {number}")


def prose(words):
    return " ".join(text.text for text in words).replace("\u00a0", " ")


@pytest.mark.parametrize("case", CASES)
def test_no_text_touches_another_or_leaves_the_page(case):
    for page in made(case)[2]:
        assert_legible(page)


@pytest.mark.parametrize("case", CASES)
def test_every_step_has_its_whole_caption_a_scale_and_something_new(case):
    record, lang, _ = made(case)
    for step in record.steps:
        words, lettering, marks = row(case, step.number)
        assert prose(words).startswith(step.caption.say(lang))
        assert min(text.size for text in words) > 2.7
        assert any(re.fullmatch(r"[\d.,]+:[\d.,]+", text.text) for text in lettering)
        # Pointed teeth have no face to draw.
        if (case, step.number) != ("pointed", "5.4.16"):
            assert any(isinstance(mark, Stroke) and mark.pen.colour == RED for mark in marks), step.number


@pytest.mark.parametrize("case", CASES)
def test_every_figure_that_a_caption_names_is_lettered(case):
    record = made(case)[0]
    labels = set()
    for step in record.steps:
        labels |= {label for figure in step.figures for label in figure.label.split("|")}
        # German has no word of one letter, so each one is a name, unless a size follows it.
        caption = re.sub(r"R \d|\w+ =|Ankerhöhe h|Segmenthöhe s", "", step.caption.de)
        named = labels & set(re.findall(r"[\w′]+", caption))
        assert named <= {text.text for text in row(case, step.number)[1]}, step.number


@pytest.mark.parametrize(
    ("case", "number", "expected"),
    [
        ("stoppok", "5.4.3", {"B", "C", "c", "d"}),
        ("stoppok", "5.4.13", {"c", "m", "C", "Zs", "tip"}),
        ("stoppok", "5.4.33", {"locking face", "line of draw", "locking corner"}),
        ("giebel", "11.2", {"Zuglinie", "B1", "Abfallkante"}),
    ],
)
def test_figures_without_a_letter_are_named_in_words(case, number, expected):
    assert expected <= {text.text for text in row(case, number)[1]}


def test_words_that_look_like_names_letter_nothing():
    # "a pallet", and "R 2.404" long before there is a circle R
    assert "a" not in {text.text for text in row("stoppok", "5.4.20")[1]}
    assert "R" not in {text.text for text in row("stoppok", "5.5.18")[1]}


@pytest.mark.parametrize(
    ("case", "number", "angle"),
    [("stoppok", "5.5.5", 1), ("stoppok", "5.5.10", 1), ("stoppok", "5.4.10", 1.25), ("graham", "8.8", 0.5)],
)
def test_a_small_angle_is_dimensioned_where_its_legs_are_well_apart(case, number, angle):
    shown = [mark for mark in row(case, number)[2] if isinstance(mark, Dimension)]
    gaps = [
        radians(angle) * mark.callout.vertex.distance(mark.through)
        for mark in shown
        if isinstance(mark.callout, Angle) and mark.callout.value == pytest.approx(angle)
    ]
    assert gaps and min(gaps) > 5


def test_the_printed_scale_is_that_of_the_picture():
    _, lettering, marks = row("stoppok", "5.4.16")
    scales = sorted(float(text.text[:-2]) for text in lettering if text.text.endswith(":1"))
    faces = {
        round(m.shape.length, 2) for m in marks if isinstance(m, Stroke) and isinstance(m.shape, Segment)
    }
    face = ((1.44075 - 1.24725) ** 2 + (2.05541 - 2.00133) ** 2) ** 0.5  # from tip and heel
    assert len(scales) == 2
    assert {round(face * scale, 2) for scale in scales} <= faces


@pytest.mark.parametrize(
    ("number", "setting"),
    [
        ("5.4.1", "2.85 57 mm"),
        ("5.4.2", "30° chord 29.7 mm"),  # 2 × 57.3 × sin 15°
        ("5.4.13", "R 2.404 R 48.1 mm"),  # Stoppok's tip radius at 20:1
        ("5.5.5", "1° chord 1 mm"),
        ("5.5.11", "Ø 0.92 R 9.2 mm"),
    ],
)
def test_each_step_says_what_to_set_the_compass_to(number, setting):
    assert setting in prose(row("stoppok", number)[0])


def test_a_length_on_the_paper_is_not_enlarged_again():
    assert "On your sheet" not in prose(row("stoppok", "5.4.4")[0])


def test_a_mirrored_caption_names_the_side_that_the_picture_shows():
    words, lettering, _ = row("giebel", "5.5.1")
    first = {text.text: text.at.x for text in reversed(lettering)}
    assert "rechts von BA" in prose(words)
    assert made("giebel")[0].points["El"].x > 0 and first["Gm"] > first["B"] - 3


def test_the_cover_has_the_givens_and_true_page_numbers():
    _, _, pages = made("stoppok")
    cover = [text.text for text in texts(pages[0])]
    assert {"Lever escapement", "Centre distance", "2.85", "Lever ratio", "3.95"} <= set(cover)
    for title in ("The names of the parts", "The phases of the action"):
        page = pages[int(cover[cover.index(title) + 1]) - 1]
        assert title in [text.text for text in texts(page)]


def test_the_cover_says_where_to_start_on_the_paper():
    # Stoppok has A 110 mm below the top of A4, and C lies (3.27 + 2.85) × 20 mm lower: 64.6 mm.
    assert "with C 65 mm above the lower edge" in prose(texts(made("stoppok")[2][0]))


@pytest.mark.parametrize("case", CASES)
def test_no_line_runs_through_a_text_on_the_pages_of_steps(case):
    pages = [
        page for page in made(case)[2] if any(re.match(r"(Steps?|Schritte?) \d", t.text) for t in texts(page))
    ]
    assert len(pages) > 3
    for page in pages:
        edges = [edge for mark in page.flat() if isinstance(mark, Stroke) for edge in edges_of(mark.shape)]
        lines = MultiLineString([edge.flattened(0.02) for edge in edges])
        level = [text for text in texts(page) if not text.angle]
        assert [text.text for text in level if lines.intersects(box(*strokes(text).grown(-0.3)))] == []


def test_two_enlargements_stand_as_their_places_do():
    heights = {text.text: text.at.y for text in row("graham", "8.18")[1]}  # the last of each: the enlarged
    assert heights["B"] > heights["C"]


def test_the_command_writes_one_pdf_on_the_design_s_paper(run, tmp_path):
    title = "{Uhr} <b> " + "sehr lang " * 12
    result = run(
        "steps", "graham", "--lang", "de", "--set", "paper=Letter", "--set", f"title={title}", "-o", "out"
    )
    assert result.exit_code == 0
    assert [path.name for path in (tmp_path / "out").iterdir()] == ["graham-steps.pdf"]
    pages = PdfReader(tmp_path / "out" / "graham-steps.pdf").pages
    assert {(round(page.mediabox.width), round(page.mediabox.height)) for page in pages} == {(612, 792)}
    assert "{Uhr} <b>" in pages[0].extract_text()
    assert "Schritte 8.1 bis 8.3" in pages[2].extract_text()


def test_a_scale_that_does_not_fit_is_refused_and_nothing_is_written(run, tmp_path):
    result = run("steps", "stoppok", "--set", "scale=100:1")
    assert result.exit_code == 2
    assert "does not fit" in result.stderr
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize(
    ("case", "number", "setting"),
    [
        ("graham", "8.12", "4,181 14,6 mm"),  # 40 × sin 6°, at 3.5:1
        ("giebel", "10.8", "5° Sehne 5 mm"),
        ("four-arc", "1.3", "R 1,25 R "),
    ],
)
def test_the_other_constructions_give_their_settings_too(case, number, setting):
    assert setting in prose(row(case, number)[0])


def test_the_end_of_a_spring_s_curve_can_be_found_with_dividers():
    assert "60° chord 57.3 mm" in prose(row("breguet", "1.13")[0])
