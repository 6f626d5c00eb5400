"""An assembly: parts in bodies that turn on pivots. It knows nothing of how they were drawn."""

from zeichnung.model.part import Body, Material, Part

__all__ = ["Body", "Material", "Part"]
