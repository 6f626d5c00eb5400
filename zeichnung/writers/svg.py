"""A sheet as SVG, in millimetres, with a group for each layer and the font embedded."""

from collections.abc import Iterable
from itertools import groupby
from math import isfinite
from typing import Any

import svgwrite

from zeichnung.geometry import Arc, Circle, Edge, Outline, Point
from zeichnung.sheets.clipping import edges_of
from zeichnung.sheets.model import DASHES, Fill, Sheet, Stroke, Text
from zeichnung.writers.webfont import EM, font_face

# Bottom to top.
_ORDER = ("TINT", "CONSTRUCTION", "CENTRE", "OUTLINE", "DIMENSIONS", "TEXT", "FRAME")
_EMBEDDED = "ZeichnungSans"
_FONTS = f"{_EMBEDDED},Arial,Helvetica,sans-serif"


class Canvas:
    """Writes points with y up on a page whose y runs down."""

    def __init__(self, height: float, digits: int = 4) -> None:
        self.height, self.digits = height, digits

    def number(self, value: float) -> str:
        if not isfinite(value):
            raise ValueError("a drawing has a number that is not finite")
        text = f"{value:.{self.digits}f}".rstrip("0").rstrip(".")
        return "0" if text == "-0" else text

    def pair(self, point: Point) -> tuple[str, str]:
        return self.number(point.x), self.number(self.height - point.y)

    def path(self, edges: Iterable[Edge], closed: bool = False) -> str:
        """Path data. Arcs are cut at 90°, where their ends fix the centre well."""
        words: list[str] = []
        for edge in edges:
            if not words:
                words += ("M", *self.pair(edge.start))
            if isinstance(edge, Arc):
                radius, turn = self.number(edge.radius), "0" if edge.sweep > 0 else "1"
                for piece in edge.pieces(90) if abs(edge.sweep) > 90 else (edge,):
                    words += ("A", radius, radius, "0 0", turn, *self.pair(piece.end))
            else:
                words += ("L", *self.pair(edge.end))
        return " ".join(words) + (" Z" if closed else "")


def sheet_svg(sheet: Sheet, digits: int = 4, background: bool = True) -> bytes:
    canvas = Canvas(sheet.height, digits)
    across, down = canvas.number(sheet.width), canvas.number(sheet.height)
    # Without debug, svgwrite does not check each attribute, which would take most of the time.
    page = svgwrite.Drawing(size=(f"{across}mm", f"{down}mm"), viewBox=f"0 0 {across} {down}", debug=False)
    page.set_desc(title=sheet.title, desc=sheet.design_text)
    page.update(
        {"fill": "none", "stroke-linecap": "round", "stroke-linejoin": "round", "font-family": _FONTS}
    )
    marks = sorted(sheet.flat(), key=lambda mark: _ORDER.index(_layer(mark)))
    for bold in (False, True):
        if letters := "".join(m.text for m in marks if isinstance(m, Text) and m.bold == bold):
            page.embed_stylesheet(font_face(_EMBEDDED, frozenset(letters), bold))
    if background:
        page["style"] = "background:#fff"
    for layer, on_layer in groupby(marks, _layer):
        group = page.add(page.g(id=layer))
        for style, alike in groupby(on_layer, lambda mark: _style(mark, canvas)):
            styled = group.add(page.g(**style))
            for mark in alike:
                element = styled.add(_element(page, canvas, mark))
                if mark.step:
                    element["data-step"] = mark.step
    text: str = page.tostring()
    return f'<?xml version="1.0" encoding="utf-8"?>\n{text}\n'.replace("><g", ">\n<g").encode()


def _layer(mark: Stroke | Fill | Text) -> str:
    return mark.pen.layer if isinstance(mark, Stroke) else mark.layer


def _style(mark: Stroke | Fill | Text, canvas: Canvas) -> dict[str, str]:
    if isinstance(mark, Fill):
        return {"fill": mark.colour, "fill_rule": "evenodd"}
    if isinstance(mark, Text):
        return {"fill": mark.colour}
    style = {"stroke": mark.pen.colour, "stroke_width": str(mark.pen.width)}
    if dashes := DASHES[mark.pen.dash]:
        style |= {"stroke_dasharray": " ".join(map(canvas.number, dashes)), "stroke_linecap": "butt"}
    return style


def _element(page: Any, canvas: Canvas, mark: Stroke | Fill | Text) -> Any:
    if isinstance(mark, Fill):
        return page.path(" ".join(canvas.path(contour.edges, True) for contour in mark.contours))
    if isinstance(mark, Text):
        x, y = canvas.pair(mark.at)
        text = page.text(mark.text, x=[x], y=[y], font_size=canvas.number(EM * mark.size))
        if mark.anchor != "start":
            text["text-anchor"] = mark.anchor
        if mark.bold:
            text["font-weight"] = "600"
        if mark.angle:
            text["transform"] = f"rotate({canvas.number(-mark.angle)} {x} {y})"
        return text
    shape = (mark.shape.circle or mark.shape) if isinstance(mark.shape, Outline) else mark.shape
    if isinstance(shape, Circle):
        return page.circle(canvas.pair(shape.centre), canvas.number(shape.radius))
    return page.path(canvas.path(edges_of(shape), isinstance(shape, Outline)))
