"""Divide a spring's sheet into cells for its views and tables."""

from collections.abc import Sequence
from itertools import accumulate, pairwise
from typing import NamedTuple

from zeichnung.construction import Record, Table
from zeichnung.drawing.layout import at_scale
from zeichnung.drawing.page import Page
from zeichnung.drawing.scales import STANDARD
from zeichnung.drawing.tables import HEADING, table_height
from zeichnung.geometry import ORIGIN, Box, Chain

COLUMN = 68.0  # of tables
MARGIN = 5.5  # round a construction, for its letters
PLAIN_MARGIN = 8.0  # round a plain spiral, for its dimension
NOTE = 22.0  # the height of the text on bending
LARGEST_TRUE = 52.0  # a wider pattern at true size would crowd out the enlarged one of a whole spring
# The lesser views also take the scales between, so that they fill their cells.
SCALES = sorted(
    {*STANDARD, *(n * ten for n in (1.5, 2.5, 3, 4, 6, 7, 8) for ten in (1, 10, 100))}, reverse=True
)


class SpringLayout(NamedTuple):
    page: Page
    scale: float
    constructions: tuple[Box, ...]  # outer, then inner
    templates: tuple[Box, ...]
    true_size: Box
    note: Box
    whole: Box | None
    panels: tuple[Box, ...]


def terminal_curves(record: Record) -> list[Chain]:
    return [record.curves[layer] for layer in ("OUTER-CURVE", "INNER-CURVE") if layer in record.curves]


def reach(curve: Chain) -> float:
    """How far a curve gets from the spring's centre."""
    return max(ORIGIN.distance(edge.at(n / 4)) for edge in curve.edges for n in range(5))


def true_width(curve: Chain) -> float:
    """The room that a curve's pattern takes at true size."""
    return 2 * reach(curve) + 3


def window(cell: Box) -> Box:
    return cell._replace(top=cell.top - HEADING)


def filling(cell: Box, radius: float, margin: float) -> float:
    """The largest scale at which a circle leaves this margin in a cell."""
    room = min(cell.width, cell.height - HEADING) / 2 - margin
    return next((scale for scale in SCALES if radius * scale <= room), room / radius)


def spring_layout(record: Record) -> SpringLayout:
    page = Page.of(record.given["paper"])
    if "OUTER-CURVE" not in record.curves:
        return _plain(record, page)
    radius = reach(record.curves["OUTER-CURVE"])
    plan = _whole(record, page) if "turns" in record.dimensions else _single(record, page)
    main = window(plan.constructions[0])
    room = min(main.width, main.height) / 2 - MARGIN
    return at_scale(
        record, lambda scale: plan._replace(scale=scale) if radius * scale <= room + 1e-6 else None
    )


def _single(record: Record, page: Page) -> SpringLayout:
    """The construction over the template, and a column of tables beside them."""
    views, column = _across(page.field, page.field.width - COLUMN)
    construction, template = _down(views, views.height / 2)
    *panels, note, true_size = _down(column, *map(table_height, record.panels), NOTE)
    return SpringLayout(page, 1.0, (construction,), (template,), true_size, note, None, tuple(panels))


def _whole(record: Record, page: Page) -> SpringLayout:
    """A row for the outer curve, one for the inner curve and the whole spring, and one of tables."""
    field, (givens, *middle, results) = page.field, record.panels
    columns = [[givens], middle, [results]]
    foot = max(sum(map(table_height, column)) for column in columns)
    upper = max(0.615 * (field.height - foot), 112 + HEADING)
    outer, inner, tables = _down(field, upper, field.height - foot - upper)
    construction, beside = _across(outer, 0.57 * field.width)
    sizes = [true_width(curve) for curve in terminal_curves(record)]
    if sizes[0] > LARGEST_TRUE:
        sizes = [0.0]
    template, below = _down(beside, beside.height - max(sizes[0] + HEADING + 1, 27.0))
    true_size, note = _across(below, min(max(sum(sizes) + 4, 32.0), below.width - 24))
    cells = _across(inner, *[inner.width / 3] * 2) if "INNER-CURVE" in record.curves else [inner]
    *inner_views, whole = cells
    boxes = _across(tables, *[tables.width / 3] * 2)
    panels = [box for column, cell in zip(columns, boxes, strict=True) for box in _stacked(column, cell)]
    constructions, templates = (construction, *inner_views[:1]), (template, *inner_views[1:])
    return SpringLayout(page, 1.0, constructions, templates, true_size, note, whole, tuple(panels))


def _plain(record: Record, page: Page) -> SpringLayout:
    """The spiral over a row of tables, and between them a row for an inner curve if there is one."""
    field, curved, radius = page.field, "INNER-CURVE" in record.curves, record.number("radius")
    foot = max(*map(table_height, record.panels), 40.0)
    row = 0.36 * (field.height - foot) * curved
    main, inner, tables = _down(field, field.height - foot - row, row)
    panels = _across(tables, *[field.width / 3] * 2)
    if curved:
        construction, template, beside = _across(inner, *[field.width / 3] * 2)
        true_size, note = _down(beside, beside.height - NOTE - 4)
        plan = SpringLayout(
            page, 1.0, (main, construction), (main, template), true_size, note, None, (*panels,)
        )
    else:
        plan = SpringLayout(page, 1.0, (main,), (), panels[2], panels[2], None, (*panels[:2],))
    scale = filling(main, 1.06 * radius, PLAIN_MARGIN)
    if "scale" not in record.given and scale in SCALES:
        return plan._replace(scale=scale)
    room = min(main.width, main.height - HEADING) / 2 - PLAIN_MARGIN
    return at_scale(
        record, lambda scale: plan._replace(scale=scale) if 1.06 * radius * scale <= room else None
    )


def _stacked(tables: Sequence[Table], cell: Box) -> list[Box]:
    """The last table takes what is left, so that the row has one lower edge."""
    return _down(cell, *map(table_height, tables[:-1]))


def _across(box: Box, *widths: float) -> list[Box]:
    """Boxes of these widths from the left, and what remains."""
    cuts = [*accumulate(widths, initial=box.left), box.right]
    return [box._replace(left=left, right=right) for left, right in pairwise(cuts)]


def _down(box: Box, *heights: float) -> list[Box]:
    cuts = [*accumulate((-height for height in heights), initial=box.top), box.bottom]
    return [box._replace(top=top, bottom=bottom) for top, bottom in pairwise(cuts)]
