"""SVG's lengths and viewports."""

import re
from xml.etree.ElementTree import Element

from zeichnung.formats.scene import Affine
from zeichnung.formats.svg.paths import NUMBER, numbers

PIXEL = 25.4 / 96  # millimetres
_PIXELS = {"": 1, "px": 1, "in": 96, "pt": 96 / 72, "pc": 16, "mm": 1 / PIXEL, "cm": 10 / PIXEL}
Size = tuple[float, float]


def length(text: str, whole: float, em: float = 16.0) -> float:
    """In user units; `whole` is what 100 % is."""
    found = re.fullmatch(rf"\s*({NUMBER})\s*(px|in|pt|pc|mm|cm|em|%|)\s*", text.lower())
    if not found:
        raise ValueError(text)
    return float(found[1]) * (_PIXELS | {"%": whole / 100, "em": em})[found[2]]


def page_size(root: Element) -> Size:
    """In pixels. A side that is not given follows from the other, or from the viewBox."""
    *_, across, down = numbers(root.get("viewBox", "0 0 300 150"))
    width, height = (
        None if (text := root.get(side, "auto")).endswith(("%", "auto")) else length(text, 0)
        for side in ("width", "height")
    )
    scale = width / across if width else height / down if height else 1
    return width or scale * across, height or scale * down


def viewport(element: Element, size: Size) -> tuple[Affine, Size]:
    """The map from an element's viewBox to a rectangle of this size, and the viewBox's own size."""
    if "viewBox" not in element.attrib:
        return Affine(), size
    left, top, across, down = numbers(element.attrib["viewBox"])
    fit = element.get("preserveAspectRatio", "")
    sx, sy = size[0] / across, size[1] / down
    if "none" not in fit:
        sx = sy = max(sx, sy) if "slice" in fit else min(sx, sy)
    x, y = (0 if f"{axis}Min" in fit else 1 if f"{axis}Max" in fit else 0.5 for axis in "xY")
    e, f = x * (size[0] - sx * across) - sx * left, y * (size[1] - sy * down) - sy * top
    return Affine(sx, 0, 0, sy, e, f), (across, down)
