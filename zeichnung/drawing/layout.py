"""Choose the scale, and the places of the drawing and its tables."""

from collections.abc import Callable, Iterator
from typing import NamedTuple, TypeVar

from zeichnung.construction import Detail, Record, Role
from zeichnung.drawing.page import Page
from zeichnung.drawing.scales import STANDARD, scale_text, scale_value
from zeichnung.drawing.tables import HEADING, table_height
from zeichnung.drawing.view import PROTRACTOR
from zeichnung.errors import refusal
from zeichnung.geometry import ORIGIN, Box, Circle, Point, Transform, placing
from zeichnung.model import Body

Plan = TypeVar("Plan")

PANEL_WIDTH = 40.0
CLEARANCE = 2.0  # between a part and the frame or a table
BALANCE_FROM_TOP = 110.0  # Stoppok's section 5.3


class Inset(NamedTuple):
    detail: Detail
    box: Box
    to_paper: Transform


class Layout(NamedTuple):
    page: Page
    to_paper: Transform
    panels: tuple[Box, ...]
    inset: Inset | None

    @property
    def scale(self) -> float:
        return self.to_paper.scale


def layout(record: Record) -> Layout:
    """It depends on the whole record, so that the sheets of all steps lie over each other."""
    page, rooms = Page.of(record.given["paper"]), _rooms(record)

    def fitted(scale: float) -> Layout | None:
        plan = _fitted(record, rooms, page, scale)
        return plan if plan and _shows_bench_layout(record, plan) else None

    return at_scale(record, fitted)


def at_scale(record: Record, fitted: Callable[[float], Plan | None]) -> Plan:
    """The plan at the design's scale, or else at the largest standard one that has a plan."""
    stated = scale_value(str(record.given["scale"])) if "scale" in record.given else None
    if stated is not None and (found := fitted(stated)):
        return found
    largest, found = next(((scale, plan) for scale in STANDARD if (plan := fitted(scale))), (0.0, None))
    if found is None:
        raise refusal(
            "The design fits {paper} at no scale. Check its sizes: they are millimetres.",
            "Der Entwurf passt in keinem Maßstab auf {paper}. Prüfen Sie die Maße: Es sind Millimeter.",
            paper=record.given["paper"],
        )
    if stated is not None:
        raise refusal(
            "At scale = {stated} the drawing does not fit paper = {paper}. Use {largest} (--set scale=auto) "
            "or larger paper.",
            "Mit scale = {stated} passt die Zeichnung nicht auf paper = {paper}. Nehmen Sie {largest} "
            "(--set scale=auto) oder größeres Papier.",
            ["scale", "paper"],
            ["scale"],
            stated=record.given["scale"],
            paper=record.given["paper"],
            largest=scale_text(largest),
        )
    return found


def _shows_bench_layout(record: Record, plan: Layout) -> bool:
    """Without a view of its own, its circles must not run off the top, where a height is measured."""
    tops = (detail.window.moved(plan.to_paper).box.top for detail in record.details if detail.shows)
    return plan.inset is not None or all(top < plan.page.field.top - CLEARANCE for top in tops)


def _rooms(record: Record) -> list[Circle | Box]:
    """The room that the parts take: wheels as circles, since the tables stand in the corners."""
    rooms: list[Circle | Box] = []
    for part in record.parts.values():
        if part.body in (Body.WHEEL, Body.BALANCE):
            rooms.append(part.swept)
        elif part.body is Body.ANCHOR:
            rooms += part.outline.boxes
    return rooms


def _fitted(record: Record, rooms: list[Circle | Box], page: Page, scale: float) -> Layout | None:
    field = page.field.grown(-CLEARANCE)
    extent = Box.around([room.box if isinstance(room, Circle) else room for room in rooms])
    # Wheel and balance stand in the middle, together.
    wheels = Box.around([room.box for room in rooms if isinstance(room, Circle)])
    across = round(wheels.centre.x * scale) / scale
    if (
        2 * max(across - extent.left, extent.right - across) * scale > field.width
        or extent.height * scale > field.height
    ):
        return None
    lowest, highest = field.bottom - extent.bottom * scale, field.top - extent.top * scale
    for inset in (*_insets(record, page.field, scale), None):
        # Under a layout that reaches across the middle, the drawing is centred in what is left.
        top = inset.box.bottom if inset and inset.box.right > page.width / 2 else page.field.top
        heights = _heights(record, page, extent, scale, lowest, highest, (page.field.bottom + top) / 2)
        for panels in _panel_places(record, page.field):
            if inset and any(panel.meets(inset.box) for panel in panels):
                continue
            boxes = [box.grown(CLEARANCE) for box in (*panels, *([inset.box] if inset else []))]
            for y in heights:
                origin = Point(page.width / 2 - across * scale, y)
                back = placing(origin, ORIGIN, scale=1 / scale)
                keep_off = (box.moved(back) for box in boxes)
                if not any(_meets(room, box) for box in keep_off for room in rooms):
                    return Layout(page, placing(ORIGIN, origin, scale=scale), panels, inset)
    return None


def _insets(record: Record, field: Box, least: float) -> Iterator[Inset]:
    """Views for the bench layout at the top left, the largest first. Its circles may lose their foot."""
    for detail in record.details:
        for scale in STANDARD if detail.shows else ():
            radius = detail.window.radius * scale
            if min(least * detail.window.radius, 20) <= radius <= field.width / 2 - 12:
                width, height = 2 * radius + 24, 1.7 * radius + 5 + HEADING
                right = field.right if width > field.width - PANEL_WIDTH else field.left + width
                box = Box(field.left, field.top - height, right, field.top)
                centre = Point(box.centre.x, box.top - HEADING - 4 - radius)
                yield Inset(detail, box, placing(detail.window.centre, centre, scale=scale))


def _panel_places(record: Record, field: Box) -> Iterator[tuple[Box, ...]]:
    """Left and right in turn, from the foot up; failing that, from the top down."""
    for upward in (True, False):
        used, boxes = [0.0, 0.0], []
        for place, table in enumerate(record.panels):
            left = field.right - PANEL_WIDTH if place % 2 else field.left
            near, far = used[place % 2], used[place % 2] + table_height(table)
            bottom, top = (
                (field.bottom + near, field.bottom + far) if upward else (field.top - far, field.top - near)
            )
            boxes.append(Box(left, bottom, left + PANEL_WIDTH, top))
            used[place % 2] = far
        yield tuple(boxes)


def _heights(
    record: Record, page: Page, extent: Box, scale: float, lowest: float, highest: float, middle: float
) -> list[float]:
    """Heights for the origin, the best first: Stoppok's if it suits, else centred with the protractors."""
    centres = [
        figure.shape.y * scale
        for step in record.steps
        for figure in step.figures
        if figure.role is Role.PROTRACTOR and isinstance(figure.shape, Point)
    ]
    low = min([extent.bottom * scale, *(y - PROTRACTOR for y in centres)])
    high = max([extent.top * scale, *(y + PROTRACTOR for y in centres)])
    best = min(max(middle - (low + high) / 2, lowest), highest)
    if "A" in record.points:
        classic = page.height - BALANCE_FROM_TOP - record.points["A"].y * scale
        if abs(classic - best) < 12 and lowest <= classic <= highest and classic + low >= page.field.bottom:
            best = classic
    steps = range(int((lowest - best) / 2), int((highest - best) / 2) + 1)
    return [best + 2 * step for step in sorted(steps, key=abs)]


def _meets(room: Circle | Box, box: Box) -> bool:
    return room.contains(box.nearest(room.centre)) if isinstance(room, Circle) else room.meets(box)
