"""The usual materials of the parts."""

from zeichnung.design import Givens
from zeichnung.language import Words
from zeichnung.model import Material

STEEL = Material(Words("Steel, hardened", "Stahl, gehärtet"), "#dde3ea")
PALE_STEEL = STEEL._replace(tint="#f2f5f8")  # for a part that lies behind others of steel
BRASS = Material(Words("Brass, hard", "Messing, hart"), "#fbf3dc")
RUBY = Material(Words("Ruby", "Rubin"), "#f5c4cc")

NAMES = {"steel": STEEL.name, "brass": BRASS.name, "plastic": Words("Plastic", "Kunststoff")}


def material(g: Givens, usual: Material) -> Material:
    """A part keeps its usual tint in any material, so that the parts can still be told apart."""
    return usual._replace(name=NAMES.get(g.word("material"), usual.name))
