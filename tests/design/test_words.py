"""Other names for keys and kinds: suggested by meaning, and never wrongly."""

import re

import pytest

from zeichnung import InputError, load
from zeichnung.design import synonyms
from zeichnung.design.kinds import kind_of
from zeichnung.design.suggestions import suggestion
from zeichnung.mechanisms import KINDS, groups_of

ALL = ("lever", "brocot", "drawing", "graham", "overcoil", "pin-pallet", "recoil")


def told(design, **changes):
    with pytest.raises(InputError) as refused:
        load(design, **changes)
    (problem,) = refused.value.problems
    return problem.text


def suggested(template, name):
    found = re.search(r"Did you mean (.*?)\?", told(template, **{name: 1}).en)
    return found and found[1]


@pytest.mark.parametrize(
    ("template", "names", "meant"),
    [
        (
            "lever",
            "diameter tip_diameter outside_diameter wheel_radius OD Außendurchmesser",
            "wheel_diameter",
        ),
        (
            "graham",
            "escape_wheel_dia Kopfkreisdurchmesser Raddurchmeser wheel_diamter Rad-Ø",
            "wheel_diameter",
        ),
        ("graham", "tooth_count number_of_teeth numTeeth no_of_teeth wheel_teeth Zahnzahl teeht", "teeth"),
        ("lever", "lift_angle Hebungswinkel Hebewinkel balance_lift", "balance_lift_angle"),
        ("graham", "lift_angle impulse_angle Hebung pallet_lift", "lift"),
        ("graham", "drop_angle Fallwinkel", "drop"),
        (
            "graham",
            "Achsabstand arbor_distance center_to_center pivot_spacing centredistance",
            "centre_distance",
        ),
        ("graham", "teeth_spanned pallet_span Übergriff", "span"),
        ("graham", "Fußkreisdurchmesser root_radius", "root_diameter"),
        ("lever", "draw draw_angle Zugwinkel", "entry_draw or exit_draw"),
        ("lever", "anchor_bore", "lever_bore"),
        ("lever", "crossings number_of_spokes Speichenzahl", "spokes"),
        ("brocot", "pin_size pallet_diameter Stiftdurchmesser", "pin_diameter"),
        ("longcase", "strip_gauge Blechstärke", "strip_thickness"),
        ("breguet", "spring_height blade_width Klingenhöhe", "blade_height"),
        ("breguet", "bph Schlagzahl", "beats_per_hour"),
        ("breguet", "youngs_modulus E-Modul Elastizitätsmodul", "modulus"),
        ("breguet", "diameter outer_radius", "radius"),
        ("breguet", "thickness Klingenstärke spring_thickness", "blade_thickness"),
        ("breguet", "coil_spacing Windungsabstand", "pitch"),
    ],
)
def test_a_name_leads_to_the_key_that_means_it(template, names, meant):
    assert {name: suggested(template, name) for name in names.split()} == dict.fromkeys(names.split(), meant)


def test_a_name_that_only_looks_like_a_key_leads_nowhere():
    names = (
        "pitch_diameter rod_diameter ring_diameter pin_width inner_diameter pallet_depth fork_length "
        "angle width size clock wheel_weight wheel_diameter_inch tooth_shape slot_depth"
    )
    assert {name: guess for name in names.split() if (guess := suggested("lever", name))} == {}


def test_a_value_that_would_have_to_change_is_pointed_out():
    assert "twice the radius" in told("lever", wheel_radius=3).en
    assert "halben Durchmesser" in told("breguet", Durchmesser=9).de
    assert "It is an angle" in told("graham", tip_width=0.2).en
    assert "follows from root_diameter" in told("graham", tooth_height=3).en


@pytest.mark.parametrize("kind", KINDS)
def test_every_key_is_found_by_its_own_words(kind):
    keys = [key for group in groups_of(kind) for key in group.keys]
    for key in keys:
        backward = "_".join(reversed(key.name.split("_")))
        assert suggestion(backward, keys).en == f"Did you mean {key.name}?"


def test_no_word_has_two_meanings():
    words = " ".join((*synonyms.WORDS, *synonyms.WORDS.values(), synonyms.FILLERS)).split()
    assert len(words) == len(set(words))


@pytest.mark.parametrize(
    ("names", "kind"),
    [
        ("deadbeat,Dead-Beat escapement,Grahamgang,ruhende Ankerhemmung", "graham"),
        ("Ankerhemmung,Swiss lever,Schweizer Ankerhemmung,Lever Escapement", "lever"),
        ("hairspring,balance spring,Spiralfeder,Unruhspirale", "overcoil"),
        ("anchor,Hakenhemmung,rückführende Hemmung,ru\u0308ckfu\u0308hrende Hemmung", "recoil"),
        ("pin-pallet,pin_pallet,Pin Pallet,pinpallet,pin\u2011pallet,pin–pallet,“pin-pallet”", "pin-pallet"),
        ("Stiftankerhemmung,Roskopf,pin lever", "pin-pallet"),
        ("Brocot-Hemmung", "brocot"),
    ],
)
def test_a_kind_by_its_other_names(names, kind):
    assert {kind_of(name, ALL) for name in names.split(",")} == {kind}


@pytest.mark.parametrize("kind", KINDS)
def test_a_design_keeps_the_kinds_own_name(kind):
    assert load({"kind": kind.upper().replace("-", " ") + " escapement"}).kind == kind


@pytest.mark.parametrize(
    ("english", "german"),
    [
        ("verge", "Spindelhemmung"),
        ("cylinder", "Zylinderhemmung"),
        ("detent", "Chronometerhemmung"),
        ("pinwheel", "Stiftenhemmung"),
        ("gravity", "Schwerkrafthemmung"),
        ("grasshopper", "Grashüpferhemmung"),
        ("duplex", "Duplexhemmung"),
    ],
)
def test_a_kind_that_is_lacking_is_told_so(english, german):
    for name in (english, german, german.replace("hemmung", "gang")):
        text = told({"kind": name, "teeth": 15})
        assert f"has no {english} escapement" in text.en
        assert f"keine {german}" in text.de
        assert "Did you mean" not in text.en


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("", "lacks its value. Choose lever"),
        ('""', "lacks its value. Choose lever"),
        ("English lever", "zeichnung new english-lever"),
        ("half deadbeat", "zeichnung new half-deadbeat"),
        ("dedbeat", "Did you mean graham?"),
        ("coil", "is unknown. Choose"),
    ],
)
def test_other_kinds_that_are_refused(name, words):
    text = told({"kind": name}).en
    assert words in text
    assert "auto" not in text
