"""The usual materials of the parts."""

from zeichnung.design import Givens
from zeichnung.language import Words
from zeichnung.model import Material

STEEL = Material(Words("Steel, hardened", "Stahl, gehärtet"), "#dde3ea", 7.85)
PALE_STEEL = STEEL._replace(tint="#f2f5f8")  # for a part that lies behind others of steel
BRASS = Material(Words("Brass, hard", "Messing, hart"), "#fbf3dc", 8.5)
RUBY = Material(Words("Ruby", "Rubin"), "#f5c4cc", 4.0)

CHOSEN = {
    "steel": STEEL,
    "brass": BRASS,
    "plastic": Material(Words("Plastic", "Kunststoff"), "#ffffff", 1.24),
}


def material(g: Givens, usual: Material) -> Material:
    """A part keeps its usual tint in any material, so that the parts can still be told apart."""
    return CHOSEN.get(g.word("material"), usual)._replace(tint=usual.tint)
