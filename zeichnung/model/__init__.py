"""An assembly of acting parts on pivots, and its mounting. Neither knows how it was drawn."""

from zeichnung.model.assembly import Assembly, level_with, sharing
from zeichnung.model.part import Body, Layer, Material, Part

__all__ = ["Assembly", "Body", "Layer", "Material", "Part", "level_with", "sharing"]
