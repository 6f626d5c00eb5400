"""Whole design files: encodings, TOML's own rules, and mistakes."""

import random
import tomllib

import pytest

import zeichnung
from zeichnung import InputError, load, new
from zeichnung.api.designs import from_bytes, template_files
from zeichnung.design.writing import design_text

CLEAN = 'kind = "lever"\ntitle = "Anker für Müller"\ncentre_distance = 2.85\nlock = 1°30\'\n'
MEANING = {"title": "Anker für Müller", "centre_distance": 2.85, "lock": 1.5}


def read(data, **changes):
    return from_bytes(data.encode() if isinstance(data, str) else data, "x", changes)


def problems(data, **changes):
    with pytest.raises(InputError) as caught:
        read(data, **changes)
    return caught.value.problems


@pytest.mark.parametrize("end", ["\n", "\r\n", "\r", "\r\r\n"], ids=repr)
@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
def test_encodings_and_line_ends(encoding, end):
    assert read(CLEAN.replace("\n", end).encode(encoding)).stated == MEANING
    (problem,) = problems((CLEAN + "teeth = 3").replace("\n", end).encode(encoding))
    assert problem.text.en.startswith("Line 5:")


@pytest.mark.parametrize(
    "typed",
    [
        f"```toml\n{CLEAN}```\n",
        "# Анкерный ход\n".encode("cp1251") + CLEAN.encode("cp1252"),
        f"~~~\n{CLEAN}~~~",
        f"// note\n; note\n\ufeff{CLEAN}\x1a",
        CLEAN.replace("\n", "\u2028"),
        CLEAN.replace(" = ", "\u00a0=\u00a0").replace("\n", "\u00a0\n\t"),
        CLEAN.replace(" = ", ": "),
        CLEAN.replace('"', ""),
        CLEAN.replace('= "', "= “").replace('"', "”"),
        CLEAN.replace("centre_distance", "Center Distance").replace('kind = "lever"', "KIND=Lever"),
        CLEAN.replace("centre_distance", "centre-distance"),
        CLEAN + "centre_distance = 2.85\n",
        CLEAN.encode().replace("°".encode(), b"\xb0"),
    ],
)
def test_forgiven_forms(typed):
    assert read(typed).stated == MEANING


@pytest.mark.parametrize(
    "line",
    [
        r'title = "a \"b\" \\ \u00e4 \U0001F570 # c" # d "e"',
        r"title = 'C:\temp\new # 1'",
        'title = """\none \\\n    line = 2"""',
        'title = """a ""b"" """""',
        "title = '''\n```it's'''' # c",
        'title = "  auto, \u00a0“so” "',
        'title = "auto"',
        'title = ""',
        '"tee\\u0074h" = 2_0#c',
        "'teeth'=0x1_0",
        "wheel_torque = 1_000.000_1e-0_2",
        "wheel_torque = 1.500",
        "# lock = 3\u2028teeth = 20\nlock = +1E0",
    ],
)
def test_toml_means_what_toml_says(line):
    assert read(f'{line}\nkind = "lever"').stated == tomllib.loads(line)


@pytest.mark.parametrize("name", template_files())
def test_templates_and_new_files_read_as_toml(name, tmp_path):
    for path in (template_files()[name], new(name, tmp_path / "new.toml", lang="de")):
        design = load(path)
        values = {key: v for key, v in tomllib.loads(path.read_text("utf-8")).items() if v != "auto"}
        assert {"format": 1, "kind": design.kind, **design.stated} == {"format": 1, **values}


def test_titles_survive_being_written():
    chance = random.Random(3)
    bits = [*"\"'\\#=[]{} „“\u00a0\u200bä時🕰", '"""', "auto", "\\P", "%%c", "```"]
    for _ in range(500):
        title = "x".join(chance.choices(bits, k=chance.randint(2, 6)))
        design = load("lever", title=title)
        assert design.stated["title"] == read(design_text(design)).stated["title"] == title


def test_titles_are_one_line():
    assert read('kind = lever\ntitle = """\nAnker\n  Nr.\t3\n"""').stated["title"] == "Anker Nr. 3"
    assert load("lever", title="a\r\nb\u2028c").stated["title"] == "a b c"


def test_loose_titles():
    assert read('kind = lever\ntitle = "The "small" one\\P"').stated["title"] == 'The "small" one\\P'
    assert read("kind = lever\ntitle = 1,50 # price").stated["title"] == "1,50"
    assert read("kind = lever\ntitle = Auto").stated == read(CLEAN[:14], title="AUTO").stated == {}


@pytest.mark.parametrize("letter", "\0\x07\x1b\x7f\x9b\udc80\uffff", ids=ascii)
def test_titles_with_what_no_drawing_can_hold(letter):
    (problem,) = problems(CLEAN, title=f"a{letter}b")
    assert f"U+{ord(letter):04X}" in problem.text.en
    assert problem.text.en.isprintable()


@pytest.mark.parametrize(
    ("line", "told"),
    [
        ("teth = 15", "Did you mean teeth?"),
        ("Zähnezahl = 15", "Did you mean teeth?"),
        ("zaehne = 15", "Did you mean teeth?"),
        ("hoernerspiel = 1", "Did you mean horn_shake?"),
        ("centre_dist = 3", "Did you mean centre_distance?"),
        ("lever.teeth = 15", "Unknown key “lever.teeth”"),
        ("xyzzy = auto", "Unknown key “xyzzy”"),
        ("{0} = 1", "Unknown key “{0}”"),
        ("bend_radius = 2", "a key of overcoil, not of lever"),
        ("Center_Distance = 3", "another value in line 3"),
        ("[lever]", "no tables"),
        ("teeth 15", "key = value"),
        ("= 15", "key = value"),
        ("teeth = [\n15,\n20,\n]", "one value"),
        ('method = "giebel', "quotation mark"),
        ("format = 0", "too small"),
        ("format = 2\nnovelty = 1", "newer"),
    ],
)
def test_a_mistake_is_one_problem_with_its_line(line, told):
    (problem,) = problems(CLEAN + line)
    assert problem.text.en.startswith("Line 5: ")
    assert told in problem.text.en


def test_a_bare_title_is_not_cut_short_silently():
    (problem,) = problems("kind = lever\ntitle = Calibre #3")
    assert "quotes" in problem.text.en


def test_mistakes_are_reported_together_in_order():
    found = problems('title = """a\nb"""\nlock = 2 mm\n\nteth = 15\n???\nspan = nan\n', teeth=500)
    assert [problem.keys for problem in found] == [("kind",), ("teeth",), ("lock",), ("teth",), (), ("span",)]
    assert [problem.text.en[:7] for problem in found[2:]] == ["Line 3:", "Line 5:", "Line 6:", "Line 7:"]


@pytest.mark.parametrize(
    ("text", "told"), [("", "Add a line"), ("kind = levr", "mean lever?"), ("knd = lever", "mean kind?")]
)
def test_the_kind(text, told):
    (problem,) = problems(f"{text}\nteeth = 15")
    assert told in problem.text.en


def test_a_change_mends_the_file():
    assert read("teeth = many\nspan = 2", KIND="lever", Teeth="20", span="auto").stated == {"teeth": 20}


@pytest.mark.parametrize(
    ("data", "told"),
    [
        (b"%PDF-1.4\n", "PDF"),
        (b"{\\rtf1 kind = lever}", "RTF"),
        (b"  0\nSECTION\n", "DXF"),
        (b"<svg/>", "SVG"),
        (random.Random(4).randbytes(5000), "UTF-8"),
        (CLEAN.encode("utf-16")[:-1], "Line 4 is not text"),
        (CLEAN.encode("cp850"), "UTF-8"),
        ('kind = lever\ntitle = "Анкер"'.encode("cp1251"), "Line 2 is not text in UTF-8"),
        (CLEAN.encode().replace(b"Anker", b"\xc4nker"), "UTF-8"),
    ],
    ids=range(9),
)
def test_files_that_are_no_design(data, told):
    (problem,) = problems(data)
    assert told in problem.text.en


@pytest.mark.parametrize(
    "piece", ["x\n", "k{}=1\n", 'k{}="""\n', "k{}=[\n", '"', "“ ”", " ", "\r", "1", "\\"]
)
def test_a_megabyte_of_rubbish_gets_a_short_refusal(piece):
    text = "lock = " + "".join(piece.format(n) for n in range(900_000 // len(piece.format(99999).encode())))
    found = problems(text)
    assert len("".join(problem.text.en for problem in found)) < 5000


def test_the_command_line_reports_every_mistake(run, tmp_path):
    (tmp_path / "a.toml").write_text(CLEAN + "teth = 15\n", "utf-16")
    result = run("calc", "a.toml", "--set", "lock=2 mm", "--lang", "de")
    assert result.exit_code == 2
    assert [line[:17] for line in result.stderr.splitlines()] == ["Fehler: lock = 2 ", "Fehler: Zeile 5: "]


@pytest.mark.parametrize("title", ["表イゴキ", "畠童表"])
def test_a_title_in_shift_jis_is_not_taken_for_western_text(tmp_path, title):
    (tmp_path / "a.toml").write_bytes(f'kind = "lever"\ntitle = "{title}"\n'.encode("cp932"))
    with pytest.raises(zeichnung.InputError, match="Line 2 is not text"):
        zeichnung.load(tmp_path / "a.toml")
