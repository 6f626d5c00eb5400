"""A sheet as SVG, in millimetres, with a group for each layer and the font embedded."""

from collections.abc import Sequence
from itertools import groupby
from math import isfinite

from zeichnung.geometry import Arc, Circle, Edge, Outline, Point
from zeichnung.sheets.clipping import edges_of
from zeichnung.sheets.model import DASHES, Fill, Pen, Sheet, Stroke, Text
from zeichnung.writers.webfont import EM, font_face

# Bottom to top.
_ORDER = ("TINT", "CONSTRUCTION", "CENTRE", "OUTLINE", "DIMENSIONS", "TEXT", "FRAME")
_EMBEDDED = "ZeichnungSans"
_PAGE_STYLE = (
    'style="background:#fff" fill="none" stroke-linecap="round" stroke-linejoin="round" '
    f'font-family="{_EMBEDDED},Arial,Helvetica,sans-serif"'
)
_ESCAPES = str.maketrans({"&": "&amp;", "<": "&lt;", ">": "&gt;"})


class Canvas:
    """Writes points with y up on a page whose y runs down."""

    def __init__(self, height: float, digits: int = 4) -> None:
        self.height, self._format = height, f"%.{digits}f"

    def number(self, value: float) -> str:
        if not isfinite(value):
            raise ValueError("a drawing has a number that is not finite")
        text = (self._format % value).rstrip("0").rstrip(".")
        return "0" if text == "-0" else text

    def pair(self, point: Point) -> tuple[str, str]:
        x, y = point
        return self.number(x), self.number(self.height - y)

    def path(self, edges: Sequence[Edge], closed: bool = False) -> str:
        """Path data. Arcs are cut at 90°, where their ends fix the centre well."""
        height, (x, y) = self.height, edges[0].start
        form, numbers = "M # #", [x, height - y]
        for edge in edges:
            if isinstance(edge, Arc):
                for piece in edge.pieces(90) if abs(edge.sweep) > 90 else (edge,):
                    x, y = piece.end
                    form += " A # # 0 0 0 # #" if edge.sweep > 0 else " A # # 0 0 1 # #"
                    numbers += (edge.radius, edge.radius, x, height - y)
            else:
                x, y = edge.end
                form += " L # #"
                numbers += (x, height - y)
        self.number(sum(numbers))  # refuses what is not finite
        return form.replace("#", self._format) % tuple(numbers) + (" Z" if closed else "")


def sheet_svg(sheet: Sheet) -> bytes:
    """Written out directly: a library's elements would take longer than all the geometry."""
    canvas = Canvas(sheet.height)
    across, down = canvas.number(sheet.width), canvas.number(sheet.height)
    lines = [
        '<?xml version="1.0" encoding="utf-8"?>',
        f'<svg xmlns="http://www.w3.org/2000/svg" version="1.1" width="{across}mm" height="{down}mm" '
        f'viewBox="0 0 {across} {down}" {_PAGE_STYLE}>',
        f"<title>{sheet.title.translate(_ESCAPES)}</title>",
        f"<desc>{sheet.design_text.translate(_ESCAPES)}</desc>",
    ]
    marks = sorted(sheet.flat(), key=lambda mark: _ORDER.index(_layer(mark)))
    for bold in (False, True):
        if letters := "".join(m.text for m in marks if isinstance(m, Text) and m.bold == bold):
            lines.append(f"<style>{font_face(_EMBEDDED, frozenset(letters), bold)}</style>")
    for layer, on_layer in groupby(marks, _layer):
        lines.append(f'<g id="{layer}">')
        for ink, alike in groupby(
            on_layer, lambda mark: mark.pen if isinstance(mark, Stroke) else mark.colour
        ):
            lines += (f"<g {_style(ink)}>", *(_element(canvas, mark) for mark in alike), "</g>")
        lines.append("</g>")
    return "\n".join((*lines, "</svg>\n")).encode()


def _layer(mark: Stroke | Fill | Text) -> str:
    return mark.pen.layer if isinstance(mark, Stroke) else mark.layer


def _style(ink: Pen | str) -> str:
    if isinstance(ink, str):
        return f'fill="{ink}" fill-rule="evenodd"'
    dashes = " ".join(map(str, DASHES[ink.dash]))
    dashed = f' stroke-dasharray="{dashes}" stroke-linecap="butt"' if dashes else ""
    return f'stroke="{ink.colour}" stroke-width="{ink.width}"{dashed}'


def _element(canvas: Canvas, mark: Stroke | Fill | Text) -> str:
    more = f' data-step="{mark.step}"' if mark.step else ""
    if isinstance(mark, Fill):
        data = " ".join(canvas.path(contour.edges, True) for contour in mark.contours)
        return f'<path d="{data}"{more}/>' if data else ""
    if isinstance(mark, Text):
        x, y = canvas.pair(mark.at)
        more += "" if mark.anchor == "start" else f' text-anchor="{mark.anchor}"'
        more += ' font-weight="600"' if mark.bold else ""
        more += f' transform="rotate({canvas.number(-mark.angle)} {x} {y})"' if mark.angle else ""
        size = canvas.number(EM * mark.size)
        return f'<text x="{x}" y="{y}" font-size="{size}"{more}>{mark.text.translate(_ESCAPES)}</text>'
    shape = (mark.shape.circle or mark.shape) if isinstance(mark.shape, Outline) else mark.shape
    if isinstance(shape, Circle):
        x, y = canvas.pair(shape.centre)
        return f'<circle cx="{x}" cy="{y}" r="{canvas.number(shape.radius)}"{more}/>'
    return f'<path d="{canvas.path(edges_of(shape), isinstance(shape, Outline))}"{more}/>'
