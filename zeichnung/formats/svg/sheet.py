"""A sheet as SVG, in millimetres, with a group for each layer and the font embedded."""

from collections.abc import Iterable, Sequence
from functools import lru_cache
from html import escape
from math import isfinite

from zeichnung.drawing.clipping import Stroked, edges_of
from zeichnung.drawing.font import lettered
from zeichnung.drawing.model import DASHES, Fill, Pen, Sheet, Stroke, Text, texts_among
from zeichnung.formats.svg.webfont import EM, font_face
from zeichnung.geometry import Arc, Circle, Edge, Outline, Point

# Bottom to top.
_ORDER = ("TINT", "CONSTRUCTION", "CENTRE", "OUTLINE", "DIMENSIONS", "TEXT", "FRAME")
_EMBEDDED = "ZeichnungSans"
_PAGE_STYLE = (
    'style="background:#fff" fill="none" stroke-linecap="round" stroke-linejoin="round" '
    f'font-family="{_EMBEDDED},Arial,Helvetica,sans-serif"'
)
_NOT_FINITE = "a drawing has a number that is not finite"

Ink = Pen | str  # of a stroke, or the colour of a fill or a text


class Canvas:
    """Writes points with y up on a page whose y runs down."""

    def __init__(self, height: float, digits: int = 4) -> None:
        self.height, self._format = height, f"%.{digits}f"

    def number(self, value: float) -> str:
        if not isfinite(value):
            raise ValueError(_NOT_FINITE)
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
        if not isfinite(sum(numbers)):
            raise ValueError(_NOT_FINITE)
        return form.replace("#", self._format) % tuple(numbers) + (" Z" if closed else "")


def sheets_svg(sheets: Sequence[Sheet]) -> list[bytes]:
    """They carry the same letters, since cutting the font down takes longer than writing a sheet."""
    texts = [text for sheet in sheets for text in texts_among(sheet.marks)]
    return [sheet_svg(sheet, texts) for sheet in sheets]


def sheet_svg(sheet: Sheet, letters_of: Sequence[Text] = ()) -> bytes:
    """Written out directly: a library's elements would take longer than all the geometry."""
    canvas = Canvas(sheet.height)
    across, down = canvas.number(sheet.width), canvas.number(sheet.height)
    lines = [
        '<?xml version="1.0" encoding="utf-8"?>',
        f'<svg xmlns="http://www.w3.org/2000/svg" version="1.1" width="{across}mm" height="{down}mm" '
        f'viewBox="0 0 {across} {down}" {_PAGE_STYLE}>',
        f"<title>{escape(sheet.title, quote=False)}</title>",
        f"<desc>{escape(sheet.design_text, quote=False)}</desc>",
    ]
    marks = sheet.flat()
    texts = letters_of or [mark for mark in marks if isinstance(mark, Text)]
    for bold in (False, True):
        if letters := "".join([lettered(text.text) for text in texts if text.bold == bold]):
            lines.append(f"<style>{font_face(_EMBEDDED, frozenset(letters), bold)}</style>")
    for layer, runs in _layers(canvas, marks).items():
        if runs:
            lines.append(f'<g id="{layer}">')
            for ink, elements in runs:
                lines += (f"<g {_style(ink)}>", *elements, "</g>")
            lines.append("</g>")
    return "\n".join((*lines, "</svg>\n")).encode()


def _layers(canvas: Canvas, marks: Iterable[Stroke | Fill | Text]) -> dict[str, list[tuple[Ink, list[str]]]]:
    """The elements of each layer, in runs of one ink."""
    layers: dict[str, list[tuple[Ink, list[str]]]] = {layer: [] for layer in _ORDER}
    filled: dict[int, str] = {}  # most contours of a part are filled and then stroked
    ink: Ink
    for mark in marks:
        more = f' data-step="{mark.step}"' if mark.step else ""
        if isinstance(mark, Stroke):
            ink, runs = mark.pen, layers[mark.pen.layer]
            element = _stroke(canvas, mark.shape, more, filled)
        elif isinstance(mark, Text):
            ink, runs, element = mark.colour, layers[mark.layer], _text(canvas, mark, more)
        else:
            paths = {id(contour): canvas.path(contour.edges, True) for contour in mark.contours}
            filled |= paths
            ink, runs = mark.colour, layers[mark.layer]
            element = f'<path d="{" ".join(paths.values())}"{more}/>' if paths else ""
        if runs and runs[-1][0] == ink:
            runs[-1][1].append(element)
        else:
            runs.append((ink, [element]))
    return layers


@lru_cache(maxsize=64)
def _style(ink: Ink) -> str:
    if isinstance(ink, str):
        return f'fill="{ink}" fill-rule="evenodd"'
    dashes = " ".join(map(str, DASHES[ink.dash]))
    dashed = f' stroke-dasharray="{dashes}" stroke-linecap="butt"' if dashes else ""
    return f'stroke="{ink.colour}" stroke-width="{ink.width}"{dashed}'


def _text(canvas: Canvas, text: Text, more: str) -> str:
    words, at, size, anchor, angle, bold = text[:6]
    x, y = canvas.pair(at)
    more += "" if anchor == "start" else f' text-anchor="{anchor}"'
    more += ' font-weight="600"' if bold else ""
    more += f' transform="rotate({canvas.number(-angle)} {x} {y})"' if angle else ""
    letters = escape(lettered(words), quote=False)
    return f'<text x="{x}" y="{y}" font-size="{canvas.number(EM * size)}"{more}>{letters}</text>'


def _stroke(canvas: Canvas, shape: Stroked, more: str, filled: dict[int, str]) -> str:
    if isinstance(shape, Outline):
        if not (circle := shape.circle):
            return f'<path d="{filled.get(id(shape)) or canvas.path(shape.edges, True)}"{more}/>'
        shape = circle
    if isinstance(shape, Circle):
        x, y = canvas.pair(shape.centre)
        return f'<circle cx="{x}" cy="{y}" r="{canvas.number(shape.radius)}"{more}/>'
    return f'<path d="{canvas.path(edges_of(shape))}"{more}/>'
