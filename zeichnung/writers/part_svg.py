"""A part's contours as SVG at true size, for cutters: hairlines and nothing else."""

from collections.abc import Sequence
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from zeichnung.geometry import Box, Outline
from zeichnung.writers.svg import Canvas

HAIRLINE = 0.025  # mm; laser drivers engrave a wider line instead of cutting it


def contours_svg(contours: Sequence[Outline], title: str, design_text: str) -> bytes:
    """The contours keep their origin and their order. SVG's y runs down, so its sign changes."""
    canvas = Canvas(0.0, digits=6)
    box = Box.around([contour.box for contour in contours])
    size = max(box.width, box.height)
    page = box.grown(size / 50)
    left, top, across, down = map(canvas.number, (page.left, -page.top, page.width, page.height))
    frame = {"width": f"{across}mm", "height": f"{down}mm", "viewBox": f"{left} {top} {across} {down}"}
    root = Element("svg", {"xmlns": "http://www.w3.org/2000/svg", "version": "1.1", **frame})
    SubElement(root, "title").text = title
    SubElement(root, "desc").text = design_text
    # On each element, as importers do not all pass a group's style down.
    pen = {"fill": "none", "stroke": "#000000", "stroke-width": canvas.number(min(HAIRLINE, size / 500))}
    for contour in contours:
        if circle := contour.circle:
            x, y = canvas.pair(circle.centre)
            SubElement(root, "circle", {"cx": x, "cy": y, "r": canvas.number(circle.radius), **pen})
        else:
            SubElement(root, "path", {"d": canvas.path(contour.edges, True), **pen})
    indent(root)
    return f'<?xml version="1.0" encoding="utf-8"?>\n{tostring(root, "unicode")}\n'.encode()
