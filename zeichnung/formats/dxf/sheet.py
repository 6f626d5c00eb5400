"""A sheet as DXF: flat in model space, in paper millimetres, with real dimensions."""

import re
from typing import Any

from ezdxf.document import Drawing
from ezdxf.enums import TextEntityAlignment
from ezdxf.layouts.base import BaseLayout

from zeichnung.construction import Angle, Distance, Radius
from zeichnung.drawing.font import CAP_HEIGHT, baseline, lettered, width
from zeichnung.drawing.model import DASHES, INK, LAYERS, Dimension, Fill, Mark, Sheet, Stroke, Text
from zeichnung.formats.dxf.contours import add_shape, document_bytes, new_document
from zeichnung.geometry import Box, Line, Point, Segment
from zeichnung.language import in_length_unit

STYLE = "iso3098"  # LibreCAD has Greek only in a style of this name
WIDER_STYLE = "unicode"  # for LibreCAD a plainer font, but with the signs that the other lacks
_BEYOND_STYLE = re.compile(r"[*^`|]|[^ -~À-ÝßÞà-ÿΑ-ω°±«»≈≤≥∫√]")
DIMENSION_STYLE = "ZEICHNUNG"
NARROWING = 0.85  # the ISO letters of CAD programs run wider than the sheet's own
_ALIGNMENTS = {
    "start": TextEntityAlignment.LEFT,
    "middle": TextEntityAlignment.CENTER,
    "end": TextEntityAlignment.RIGHT,
}
_WEIGHTS = {"OUTLINE": 35, "CONSTRUCTION": 13, "FRAME": 50}  # hundredths of a millimetre; the others 18
# LibreCAD goes by a linetype's name and not by its pattern; these are the ones as fine as the sheet's.
_LINETYPES = {"DASHED": "DASHEDTINY", "CENTER": "CENTERTINY", "PHANTOM": "DIVIDETINY"}
# The stroke fonts of CAD programs lack typographic signs.
_PLAIN = str.maketrans(
    {"·": " ", "′": "'", "″": '"', "–": "-", "−": "-", "„": '"', "“": '"', "”": '"', "’": "'"}
)
# Between two signs that some CAD program would read as a code: %%c, %<, ^J, \P, \~, \U+, {\f.
_WITHIN_CODE = re.compile(r"(?<=%)(?=[%<])|(?<=\^)(?=.)|(?<=\\)(?=[P~]|[UMum]\+)|(?<=\{)(?=\\)")
BEARING = 0.04  # ems between a letter's strokes and its neighbour's room


def sheet_dxf(sheet: Sheet) -> bytes:
    document = new_document(sheet.design_text, Box(0, 0, sheet.width, sheet.height))
    _set_up(document, sheet)
    for mark in sheet.marks:
        if isinstance(mark, Text) and lettered(mark.text) not in lettered(sheet.title):
            mark = mark._replace(text=mark.text.translate(_PLAIN))
        _add(document, document.modelspace(), mark)
    return document_bytes(document)


def _set_up(document: Drawing, sheet: Sheet) -> None:
    document.header["$LWDISPLAY"] = 1
    for style_name in (STYLE, WIDER_STYLE):
        document.styles.add(style_name, font="isocpeur.ttf")
    for name, dashes in DASHES.items():
        if dashes:
            signed = [dash * (-1) ** place for place, dash in enumerate(dashes)]
            for alias in (name, _LINETYPES[name]):
                document.linetypes.add(alias, [sum(dashes), *signed], description=name.capitalize())
    for layer in LAYERS:
        linetype = "CENTER" if layer == "CENTRE" else "CONTINUOUS"
        document.layers.add(layer, color=7, linetype=linetype, lineweight=_WEIGHTS.get(layer, 18))
    sizes = {"dimtxt": 2.0, "dimasz": 2.4, "dimexo": 0.8, "dimexe": 1.5, "dimgap": 0.6}
    habits = {"dimtad": 1, "dimtih": 0, "dimtoh": 0, "dimdec": 3, "dimadec": 2, "dimzin": 8, "dimlwd": 18}
    style = document.dimstyles.new(DIMENSION_STYLE, {"dimtxsty": STYLE, "dimlwe": 18, **sizes, **habits})
    style.copy_to_header(document)
    paper = document.paperspace()
    paper.page_setup(size=(sheet.width, sheet.height), margins=(0, 0, 0, 0), units="mm")
    paper.delete_all_entities()
    paper.dxf.discard("viewport_handle")


def _attributes(layer: str, colour: str) -> dict[str, Any]:
    # Ink stays the layer's colour, which CAD programs show white on a dark screen.
    return {"layer": layer} if colour == INK else {"layer": layer, "true_color": int(colour[1:], 16)}


def _add(document: Drawing, layout: BaseLayout, mark: Mark) -> None:
    if isinstance(mark, Stroke):
        pen = mark.pen
        style = {"linetype": _LINETYPES.get(pen.dash, pen.dash), "lineweight": round(100 * pen.width)}
        add_shape(layout, mark.shape, _attributes(pen.layer, pen.colour) | style)
    elif isinstance(mark, Text):
        _add_text(layout, mark)
    elif isinstance(mark, Dimension):
        _add_dimension(document, mark)
    elif isinstance(mark, Fill) and mark.layer != "TINT":
        # Only arrowheads: FreeCAD loses a hatch and the entity after it.
        corners = [edge.start for edge in mark.contours[0].edges]
        if len(corners) == 3:
            layout.add_solid(corners, _attributes(mark.layer, mark.colour))


def _add_text(layout: BaseLayout, text: Text) -> None:
    attributes = _attributes(text.layer, text.colour) | {
        "style": WIDER_STYLE if _BEYOND_STYLE.search(lettered(text.text)) else STYLE,
        "lineweight": 35 if text.size > 4 else 18,
    }
    height, pieces = CAP_HEIGHT * text.size, _WITHIN_CODE.split(lettered(text.text))
    if len(pieces) == 1:
        entity = layout.add_text(
            _carets(pieces[0]), height=height, rotation=text.angle, dxfattribs=attributes
        )
        entity.dxf.width = NARROWING
        entity.set_placement(text.at, align=_ALIGNMENTS[text.anchor])
        return
    # No escape is understood by all programs, so the signs of a code stand in texts of their own. Whatever
    # font shows them, they stay in line: the first and last grow outward, and those between are fitted.
    line, end = baseline(text), 0.0
    for place, piece in enumerate(pieces):
        start, end = end, end + width(piece, text.size, text.bold)
        if words := piece.strip():
            left = start + width(piece[: piece.index(words)], text.size, text.bold)
            right, gap = left + width(words, text.size, text.bold), BEARING * text.size
            entity = layout.add_text(
                _carets(words), height=height, rotation=text.angle, dxfattribs=attributes
            )
            entity.dxf.width = NARROWING
            if place == 0:
                entity.set_placement(line.at(right - gap), align=TextEntityAlignment.RIGHT)
            elif place == len(pieces) - 1:
                entity.set_placement(line.at(left + gap), align=TextEntityAlignment.LEFT)
            else:
                entity.set_placement(line.at(left + gap), line.at(right - gap), TextEntityAlignment.FIT)


def _carets(piece: str) -> str:
    """DXF writes a caret with a space after it. LibreCAD shows that space, which is harmless only at the end."""
    return piece.replace("^", "^  ")  # the second keeps ezdxf from dropping a last caret


def _add_dimension(document: Drawing, mark: Dimension) -> None:
    """Its block holds the sheet's own strokes; programs that redraw it have the defining points."""
    block = document.blocks.new_anonymous_block("D")
    for piece in (*mark.marks, mark.label):
        _add(document, block, piece)
    label = mark.label
    entity = document.modelspace().new_entity(
        "DIMENSION",
        {
            "layer": "DIMENSIONS",
            "dimstyle": DIMENSION_STYLE,
            "geometry": block.name,
            "text": label.text,
            "text_midpoint": _text_centre(mark),
            **_definition(mark),
        },
    )
    if not isinstance(mark.callout, Angle):
        override = entity.override()  # type: ignore[attr-defined]
        override["dimlfac"] = in_length_unit(1 / mark.scale)
        override.commit()


def _text_centre(mark: Dimension) -> Point:
    label, callout = mark.label, mark.callout
    if not isinstance(callout, Radius):
        return Line(label.at, label.angle).at(0, CAP_HEIGHT * label.size / 2)
    # A program that redraws a radius runs it from the centre, and knows no shelf for the text.
    radius = callout.circle.radius
    along = 0.6 * radius if radius > 40 else radius + 7
    return Line.through(callout.circle.centre, mark.through).at(along, label.size / 2)


def _definition(mark: Dimension) -> dict[str, int | float | Point]:
    """The type, with the flags for an own block and a placed text, and the points that define it."""
    callout, flags = mark.callout, 32 + 128
    if isinstance(callout, Distance):
        ends = {"defpoint2": callout.start, "defpoint3": callout.end}
        line = Line(mark.through, mark.label.angle)
        return {"dimtype": flags, "angle": line.angle, "defpoint": line.foot(callout.end), **ends}
    if isinstance(callout, Angle):
        first, second = Segment(callout.vertex, callout.first), Segment(callout.vertex, callout.second)
        if callout.vertex.angle_between(first.end, second.end) < 0:
            first, second = second, first
        legs = {"defpoint2": first.start, "defpoint3": first.end, "defpoint4": second.start}
        return {"dimtype": flags + 2, **legs, "defpoint": second.end, "defpoint5": mark.through}
    centre = callout.circle.centre
    if callout.diameter:
        return {"dimtype": flags + 3, "defpoint": mark.through.between(centre, 2), "defpoint4": mark.through}
    return {"dimtype": flags + 4, "defpoint": centre, "defpoint4": mark.through}
