"""A part's contours as SVG at true size, for cutters: hairlines and nothing else."""

from collections.abc import Sequence

import svgwrite

from zeichnung.formats.svg.sheet import Canvas
from zeichnung.geometry import Box, Chain, Outline

HAIRLINE = 0.025  # mm; laser drivers engrave a wider line instead of cutting it


def contours_svg(
    contours: Sequence[Outline], title: str, design_text: str, marks: Sequence[Chain] = ()
) -> bytes:
    """The contours keep their origin and their order. SVG's y runs down, so its sign changes.

    `marks` are blue, to be engraved.
    """
    canvas = Canvas(0.0, digits=6)
    box = Box.around([contour.box for contour in contours])
    size = max(box.width, box.height)
    page = box.grown(size / 50)
    left, top, across, down = map(canvas.number, (page.left, -page.top, page.width, page.height))
    root = svgwrite.Drawing(
        size=(f"{across}mm", f"{down}mm"), viewBox=f"{left} {top} {across} {down}", debug=False
    )
    root.set_desc(title, design_text)
    # On each element, as importers do not all pass a group's style down.
    pen = {"fill": "none", "stroke": "#000000", "stroke_width": canvas.number(min(HAIRLINE, size / 500))}
    for mark in marks:
        root.add(root.path(canvas.path(mark.edges, False), **pen | {"stroke": "#0000ff"}))
    for contour in contours:
        if circle := contour.circle:
            root.add(root.circle(canvas.pair(circle.centre), canvas.number(circle.radius), **pen))
        else:
            root.add(root.path(canvas.path(contour.edges, True), **pen))
    root.elements.remove(root.defs)
    return f'<?xml version="1.0" encoding="utf-8"?>\n{root.tostring()}\n'.encode()
