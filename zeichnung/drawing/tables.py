"""Tables on a sheet."""

from zeichnung.construction import Table
from zeichnung.drawing.font import fitted, width
from zeichnung.drawing.model import GREY, INK, RULE, Mark, Stroke, Text
from zeichnung.drawing.page import BORDER, rectangle
from zeichnung.drawing.scales import scale_text
from zeichnung.geometry import Box, Point, Segment
from zeichnung.language import Lang, Words, say

ROW, HEADING, PADDING = 3.9, 5.6, 1.4
SIZE = 2.7
HAIRLINE = RULE._replace(width=0.09, colour="#b9b9b9")


def table_height(table: Table) -> float:
    return HEADING + ROW * (len(table.rows) + bool(table.header))


def table_marks(table: Table, box: Box, lang: Lang) -> list[Mark]:
    """Fill a box that is `table_height` high. A row whose text is too wide is set smaller."""
    left, right, y = box.left + PADDING, box.right - PADDING, box.top - HEADING
    title = table.title.say(lang)
    size = fitted(title, 0.84 * (right - left), 2.9, True)
    marks: list[Mark] = [Stroke(rectangle(box), BORDER), Text(title, Point(left, y + 1.8), size, bold=True)]
    rows = [[say(cell, lang) for cell in row] for row in (table.header, *table.rows) if row]
    widths = [max(width(cell, SIZE) for cell in column) for column in zip(*rows, strict=True)]
    shrink = min(1.0, 0.7 * (right - left) / (sum(widths[1:]) + 2 * len(widths[1:]) or 1))
    spare = max(right - left - sum(widths) - 2 * len(widths[1:]), 0) / len(widths) if table.header else 0.0
    edges = [right - shrink * sum(w + 2 + spare for w in widths[n + 1 :]) for n in range(1, len(widths))]
    for place, (label, *cells) in enumerate(rows):
        heading = place == 0 and bool(table.header)
        marks.append(Stroke(Segment(Point(box.left, y), Point(box.right, y)), HAIRLINE if place else RULE))
        y -= ROW
        colour, end = GREY if heading else INK, right
        for cell, edge in reversed(list(zip(cells, edges, strict=True))):
            if cell:
                marks.append(Text(cell, Point(edge, y + 1.15), SIZE * shrink, "end", colour=colour))
                end = edge - width(cell, SIZE * shrink)
        if label:
            size = fitted(label, 0.93 * (end - left) - 0.6, SIZE)
            marks.append(Text(label, Point(left, y + 1.15), size, colour=colour))
    return marks


def headed(title: Words, box: Box, scale: float, lang: Lang, step: str = "") -> list[Mark]:
    """The frame of a view, headed like a table."""
    words, y = f"{title.say(lang)} {scale_text(scale, lang)}", box.top - HEADING
    size = fitted(words, 0.88 * box.width, 2.9, True)
    return [
        Stroke(rectangle(box), BORDER),
        Stroke(Segment(Point(box.left, y), Point(box.right, y)), RULE, step),
        Text(words, Point(box.left + PADDING, y + 1.8), size, bold=True, step=step),
    ]
