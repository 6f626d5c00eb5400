"""The usual materials of the parts."""

from zeichnung.construction import Material
from zeichnung.design import Givens
from zeichnung.language import Words

STEEL = Material(Words("Steel, hardened", "Stahl, gehärtet"), "#dde3ea")
PALE_STEEL = STEEL._replace(tint="#f2f5f8")  # for a part that lies behind others of steel
BRASS = Material(Words("Brass, hard", "Messing, hart"), "#fbf3dc")
RUBY = Material(Words("Ruby", "Rubin"), "#f5c4cc")
PLASTIC = Material(Words("Plastic", "Kunststoff"), "#e6f0e8")

BY_WORD = {"steel": STEEL, "brass": BRASS, "plastic": PLASTIC}


def material(g: Givens, usual: Material) -> Material:
    return BY_WORD.get(g.word("material"), usual)
