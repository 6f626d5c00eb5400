"""Masses, inertias, moduli and large counts, as people type them."""

import pytest

from zeichnung import InputError
from zeichnung.design import Unit, number
from zeichnung.design.values import value_of


def read(unit, text, low=1e-6):
    return value_of(number("key", unit, ("", ""), ("", ""), (low, 1e9), "none"), text)


@pytest.mark.parametrize(
    ("unit", "value", "texts"),
    [
        (Unit.MASS, 1500, "1500|1500 g|1,5 kg|1 500 g"),
        (Unit.MASS, 453.59237, "1 lb|16 oz"),
        (Unit.INERTIA, 14, "14|14 mg·cm²|14 mg cm2|1.4e-9 kg*m^2|1,4 g mm²|0.014 gcm2"),
        (Unit.MODULUS, 200, "200|200 GPa|200000 N/mm²|200000 N/mm2|2e5 MPa|2e11 Pa"),
        (Unit.MODULUS, 206.8427188, "30e6 psi"),
    ],
)
def test_spellings(unit, value, texts):
    assert [read(unit, text) for text in texts.split("|")] == pytest.approx([value] * len(texts.split("|")))


def test_a_comma_before_three_digits_is_taken_only_where_one_reading_is_possible():
    assert read(Unit.NUMBER, "18,000", low=360) == 18000
    with pytest.raises(InputError, match="two ways"):
        read(Unit.NUMBER, "5,000")
    with pytest.raises(InputError, match="two ways"):
        read(Unit.MASS, "1,500 g")
