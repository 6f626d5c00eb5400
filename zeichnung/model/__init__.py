"""An assembly: parts in bodies that turn on pivots. It knows nothing of how they were drawn."""

from zeichnung.model.assembly import Assembly, level_with, sharing
from zeichnung.model.part import Body, Layer, Material, Part

__all__ = ["Assembly", "Body", "Layer", "Material", "Part", "level_with", "sharing"]
