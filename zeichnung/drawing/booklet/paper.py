"""What the booklet's pages share: margins, running heads, paragraphs and the frames of pictures."""

import re

from zeichnung.construction import Record
from zeichnung.drawing.booklet.framing import Frame
from zeichnung.drawing.font import width, wrapped
from zeichnung.drawing.model import GREY, INK, RULE, Mark, Sheet, Stroke, Text
from zeichnung.drawing.page import Page, rectangle
from zeichnung.drawing.scales import scale_text
from zeichnung.geometry import Box, Point, Segment
from zeichnung.language import Lang

GUTTER = 2.5  # between pictures
LEADING = 1.28
HAIRLINE = RULE._replace(colour="#9a9a9a")
_TIED = re.compile(
    r"(?<=[RØ=]) (?=\d)|(?<=\d) (?=mm|in\b)| (?=[=→])|(?<=→) "
)  # spaces at which no line may end


def body(page: Page) -> Box:
    """The room under the running head. The left margin is wider, for a staple or a punch."""
    return Box(15.0, 11.0, page.width - 10, page.height - 19)


def numbered_page(record: Record, heading: str, marks: list[Mark], number: int, lang: Lang) -> Sheet:
    page = Page.of(record.given["paper"])
    box, title = body(page), record.title.say(lang)
    y = box.top + 5.5
    room = box.width - width(heading, 4.2, True) - 24
    head: list[Mark] = [
        Text(heading, Point(box.left, y), 4.2, bold=True),
        Text(shortened(title, room, 3.0), Point(box.right - 10, y), 3.0, "end", colour=GREY),
        Text(str(number), Point(box.right, y), 3.0, "end", bold=True),
        Stroke(Segment(Point(box.left, y - 2.2), Point(box.right, y - 2.2)), RULE),
    ]
    return Sheet(*page, (*marks, *head), title, record.design_text)


def shortened(text: str, room: float, size: float, bold: bool = False) -> str:
    first, *rest = wrapped(text, room - size, size, bold)
    return first + " …" * bool(rest)


def paragraph(text: str, box: Box, size: float, colour: str = INK, bold: bool = False) -> list[Text]:
    """Lines from the top of a box down, set smaller if the box would not hold them."""
    text = _TIED.sub("\u00a0", text)
    while len(lines := wrapped(text, box.width, size, bold)) * LEADING * size > box.height and size > 1.5:
        size -= 0.1
    return [
        Text(line, Point(box.left, box.top - size * (0.8 + LEADING * n)), size, bold=bold, colour=colour)
        for n, line in enumerate(lines)
    ]


def under(lines: list[Text], box: Box, gap: float) -> Box:
    """What is left of a box below some lines."""
    return box._replace(top=lines[-1].at.y - gap)


def bordered(frame: Frame, lang: Lang, title: str = "") -> list[Mark]:
    """A picture's border, and under it its scale."""
    box = frame.window
    words = f"{title}  {scale_text(frame.scale, lang)}".strip()
    return [
        Stroke(rectangle(box), HAIRLINE),
        Text(words, Point(box.right, box.bottom - 2.9), 2.6, "end", colour=GREY),
    ]


def columns(box: Box, *shares: float, gap: float = GUTTER) -> list[Box]:
    unit, left, boxes = (box.width - gap * (len(shares) - 1)) / sum(shares), box.left, []
    for share in shares:
        boxes.append(box._replace(left=left, right=left + share * unit))
        left = boxes[-1].right + gap
    return boxes


def rows(box: Box, *shares: float, gap: float = 5.0) -> list[Box]:
    """From the top down."""
    turned = columns(Box(-box.top, 0, -box.bottom, 0), *shares, gap=gap)
    return [box._replace(top=-row.left, bottom=-row.right) for row in turned]
