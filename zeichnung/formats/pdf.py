"""Sheets as the pages of a PDF, true to scale, with the font embedded."""

import re
from collections.abc import Sequence
from functools import cache
from io import BytesIO
from math import ceil, cos, radians, sin, tan

from reportlab import rl_config
from reportlab.lib.colors import HexColor
from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont
from reportlab.pdfgen.canvas import Canvas

from zeichnung.drawing.clipping import edges_of
from zeichnung.drawing.font import baseline, font, lettered, width
from zeichnung.drawing.model import DASHES, Fill, Pen, Sheet, Stroke, Text
from zeichnung.geometry import Arc, Circle, Edge, Outline
from zeichnung.version import __version__

MM = 72 / 25.4
# PDF has no arcs. A cubic over 30° strays by 4e-7 of the radius, far below a printer's dot.
WIDEST = 30
rl_config.useA85 = 0  # streams stay binary, which is smaller and much quicker
_ACCENT = re.compile("[\u0300-\u036f]")


def sheets_pdf(sheets: Sequence[Sheet]) -> bytes:
    """The first sheet gives the document its title, and its design as the subject."""
    data = BytesIO()
    canvas = Canvas(data, invariant=1, initialFontName=_font_name(False))  # type: ignore[arg-type]
    canvas.setTitle(sheets[0].title)
    canvas.setSubject(sheets[0].design_text)
    canvas.setAuthor("")
    canvas.setCreator(f"zeichnung {__version__}")
    canvas.setViewerPreference("PrintScaling", "None")
    for sheet in sheets:
        _page(canvas, sheet)
    canvas.save()
    return data.getvalue()


@cache
def _font_name(bold: bool) -> str:
    name = font(bold).path.stem
    pdfmetrics.registerFont(TTFont(name, BytesIO(font(bold).data)))
    return name


def _page(canvas: Canvas, sheet: Sheet) -> None:
    canvas.setPageSize((sheet.width * MM, sheet.height * MM))
    canvas.scale(MM, MM)
    canvas.setLineJoin(1)
    pen: Pen | None = None
    for mark in sorted(sheet.flat(), key=lambda mark: not (isinstance(mark, Fill) and mark.layer == "TINT")):
        if isinstance(mark, Stroke):
            if mark.pen != pen:
                pen = mark.pen
                canvas.setStrokeColor(HexColor(pen.colour))
                canvas.setLineWidth(pen.width)
                canvas.setDash(list(DASHES[pen.dash]))
                canvas.setLineCap(0 if DASHES[pen.dash] else 1)
            canvas.addLiteral(_path(edges_of(mark.shape), isinstance(mark.shape, Outline | Circle)) + "S")
        elif isinstance(mark, Text):
            _write(canvas, mark)
        elif mark.contours:
            canvas.setFillColor(HexColor(mark.colour))
            canvas.addLiteral("".join(_path(contour.edges, True) for contour in mark.contours) + "f*")
    canvas.showPage()


def _path(edges: Sequence[Edge], closed: bool) -> str:
    """Written out directly: the library takes longer over its numbers than all the rest of a page."""
    form, numbers = "# # m ", [*edges[0].start]
    for edge in edges:
        if not isinstance(edge, Arc):
            form += "# # l "
            numbers += edge.end
            continue
        (x, y), radius, first, sweep = edge
        count = max(ceil(abs(sweep) / WIDEST), 1)
        step, angle = radians(sweep) / count, radians(first)
        handle, a, b = 4 / 3 * tan(step / 4), radius * cos(angle), radius * sin(angle)
        for n in range(1, count + 1):
            c, d = radius * cos(angle + n * step), radius * sin(angle + n * step)
            numbers += (
                x + a - handle * b,
                y + b + handle * a,
                x + c + handle * d,
                y + d - handle * c,
                x + c,
                y + d,
            )
            a, b = c, d
        form += "# # # # # # c " * count
    return form.replace("#", "%.5f") % tuple(numbers) + "h " * closed


def _write(canvas: Canvas, text: Text) -> None:
    known = font(text.bold).glyphs
    canvas.saveState()
    canvas.setFillColor(HexColor(text.colour))
    canvas.translate(*baseline(text).origin)
    if text.angle:
        canvas.rotate(text.angle)
    canvas.setFont(_font_name(text.bold), text.size)
    # The caller warns of these; an empty box would not even show that a letter is meant.
    letters = "".join(letter if letter in known else "?" for letter in lettered(text.text))
    canvas.drawString(0, 0, _ACCENT.sub("", letters))
    for accent in _ACCENT.finditer(letters):
        before = _ACCENT.sub("", letters[: accent.start()])
        canvas.drawString(*_accent_place(before, accent[0], text), accent[0])
    canvas.restoreState()


def _accent_place(before: str, accent: str, text: Text) -> tuple[float, float]:
    """An accent that Unicode cannot join to its letter, as in x̄, is drawn for a small letter, about x = 0."""
    heights, letter = font(text.bold).heights, before[-1:] or " "
    rise = max(heights(letter)[1] - heights("x")[1], 0.0) if heights(accent)[0] > 0 else 0.0
    return width(before, text.size, text.bold) - width(letter, text.size, text.bold) / 2, rise * text.size
