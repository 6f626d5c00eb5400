"""The workshop drawings: an assembly sheet with its parts list, and a sheet for each part."""

from collections.abc import Callable, Mapping, Sequence
from functools import cache
from itertools import product

from zeichnung.construction import Record, Table
from zeichnung.construction.workshop import Drawing
from zeichnung.drawing.model import RED, Mark, Sheet, Text
from zeichnung.drawing.page import Page, framed
from zeichnung.drawing.part_drawings.blocks import Block, arranged
from zeichnung.drawing.part_drawings.corners import CORNER_NOTE, corner_table, corners_of
from zeichnung.drawing.part_drawings.foot import in_columns, notes_and_tables
from zeichnung.drawing.part_drawings.views import extent, view_block
from zeichnung.drawing.scales import STANDARD, scale_text
from zeichnung.errors import refusal
from zeichnung.geometry import Box, Point
from zeichnung.language import Lang, Phrase, Quantity, Words, joined
from zeichnung.model import Part

ASSEMBLY = "assembly"
WANTED_MAIN, WANTED_DETAIL = 95.0, 55.0  # paper millimetres from which a view reads well
TALLEST = 0.75  # of the room for the views: a plain part gains nothing by filling it
LARGEST_DETAIL = 0.62  # of the field's width
BETWEEN = (300.0, 30.0, 3.0)  # for details that would else crowd the main view down by a whole step
FAILED = Words(
    "This escapement fails its check. See zeichnung check before making any part.",
    "Diese Hemmung besteht die Prüfung nicht. Vor dem Anfertigen zeichnung check lesen.",
)


def workshop_sheets(
    record: Record, drawings: Mapping[str, Drawing], lang: Lang, *, failed: bool = False
) -> dict[str, Sheet]:
    """`drawings` has the assembly first and then the parts, in the order of their item numbers."""
    items = _items(record, [name for name in drawings if name != ASSEMBLY])
    numbers = {part.name: number for number, alike in enumerate(items, 1) for part in alike}
    page = Page.of(record.given["paper"])
    stamp, field = _stamp(page.field, lang) if failed else ([], page.field)
    sheets = {}
    for place, (name, drawing) in enumerate(drawings.items(), 1):
        if name == ASSEMBLY:
            title = Words("Assembly", "Zusammenbau")
            about: tuple[Words, Phrase] = Words("Construction after", "Konstruktion nach"), record.source
            long_table: Table | None = _parts_list(items, list(drawings))
        else:
            title, long_table = drawing.parts[0].title, None
            about = Words("Material", "Werkstoff"), drawing.parts[0].material.name
        marks, scale = _contents(drawing, long_table, numbers, field, lang)
        fields = [
            (Words("Scale", "Maßstab"), scale_text(scale, lang)),
            about,
            (Words("Item", "Position"), str(numbers.get(name, "–"))),
            (Words("Units, paper", "Einheit, Format"), f"mm, {record.given['paper']}"),
            (Words("Sheet", "Blatt"), f"{place} / {len(drawings)}"),
        ]
        heading = f"{title.say(lang)} – {record.title.say(lang)}"
        sheets[name] = Sheet(
            *page, (*stamp, *marks, *framed(page, heading, fields, lang)), heading, record.design_text
        )
    return sheets


def _stamp(field: Box, lang: Lang) -> tuple[list[Mark], Box]:
    """The warning across the top of the field, and the room below it."""
    at = Point(field.centre.x, field.top - 4.6)
    return [Text(FAILED.say(lang), at, 3.6, "middle", bold=True, colour=RED)], field._replace(top=at.y - 0.5)


def _items(record: Record, drawn: Sequence[str]) -> list[list[Part]]:
    """The parts with sheets of their own, and then the stock, like with like."""
    stock: dict[Words, list[Part]] = {}
    for part in record.parts.values():
        if part.name not in drawn:
            stock.setdefault(part.title, []).append(part)
    return [*([record.parts[name]] for name in drawn), *stock.values()]


def _parts_list(items: Sequence[Sequence[Part]], pages: Sequence[str]) -> Table:
    rows: list[tuple[Phrase, ...]] = []
    for number, (part, *others) in enumerate(items, 1):
        wire = part.outline.circle if part.stock else None
        size = [joined("Ø", Quantity(2 * wire.radius), between="")] if wire else []
        rows.append(
            (
                joined(f"{number} –", part.title, *size),
                str(1 + len(others)),
                part.material.name,
                Quantity(part.thickness),
                Quantity(part.level),
                str(pages.index(part.name) + 1) if part.name in pages else Words("stock", "Halbzeug"),
            )
        )
    header = (
        Words("Item – part", "Position – Benennung"),
        Words("Quantity", "Menge"),
        Words("Material", "Werkstoff"),
        Words("Thickness, length", "Dicke, Länge"),
        Words("Height above the plate", "Höhe über der Platine"),
        Words("Sheet", "Blatt"),
    )
    return Table(Words("Parts list", "Stückliste"), tuple(rows), header)


def _contents(
    drawing: Drawing, parts_list: Table | None, numbers: Mapping[str, int], field: Box, lang: Lang
) -> tuple[list[Mark], float]:
    """Everything inside the frame, and the main view's scale."""
    corners = corners_of(drawing.parts[0].outline) if drawing.free_form else []
    marks: list[Mark] = []
    area, notes = field, drawing.notes
    if corners:
        marks, area = in_columns(corner_table(corners), area, lang, split=True)
        notes = (CORNER_NOTE, *notes)
    elif parts_list:
        marks, area = in_columns(parts_list, area, lang, split=False)
    written, area = notes_and_tables(notes, drawing.tables, area, lang)

    @cache
    def block(place: int, scale: float) -> Block:
        return view_block(drawing, drawing.views[place], scale, corners, numbers, lang)

    views, scale = _fitted(drawing, block, area)
    return [*views, *marks, *written], scale


def _fitted(drawing: Drawing, block: Callable[[int, float], Block], area: Box) -> tuple[list[Mark], float]:
    extents = [extent(drawing, view) for view in drawing.views]
    side = drawing.parts[0].thickness if len(drawing.parts) == 1 else 0.0
    choices = _choices(extents, side, area)
    for scales in [(1.0,) * len(extents)] * drawing.true_size + choices:
        # What a view takes at the very least, which spares drawing what cannot fit.
        shares = (
            scale * (0.5 if view.window else 1) for view, scale in zip(drawing.views, scales, strict=True)
        )
        bare = [Box(0, 0, box.width * s, box.height * s) for box, s in zip(extents, shares, strict=True)]
        twins = (scales[n] == scales[n - 1] for n, view in enumerate(drawing.views) if view.twin)
        if not all(twins) or arranged(bare, area) is None:
            continue
        blocks = [block(place, scale) for place, scale in enumerate(scales)]
        if centres := arranged([one.box for one in blocks], area):
            return [
                mark for one, centre in zip(blocks, centres, strict=True) for mark in one.at(centre)
            ], scales[0]
    raise refusal(
        "The drawing of “{part}” fits the paper at no scale. Use --set paper=A3.",
        "Die Zeichnung „{part}“ passt in keinem Maßstab auf das Papier. Nehmen Sie --set paper=A3.",
        ["paper"],
        part=drawing.parts[0].title,
    )


def _choices(extents: Sequence[Box], side: float, area: Box) -> list[tuple[float, ...]]:
    """A scale for each view, the best first: all large, and the details larger than the main view."""
    main, *details = extents
    tallest = area.height * (0.92 if details else TALLEST)
    fitting = [
        [s for s in STANDARD if (main.width + side) * s < area.width and main.height * s < tallest][:4]
    ]
    steps = sorted((*STANDARD, *BETWEEN), reverse=True)
    fitting += [[s for s in steps if box.width * s <= LARGEST_DETAIL * area.width][:5] for box in details]

    def shortfall(scales: tuple[float, ...]) -> float:
        """Squared, so that no view is starved for another."""
        wanted = (WANTED_MAIN, *[WANTED_DETAIL] * len(details))
        sizes = [max(box.width, box.height) * scale for box, scale in zip(extents, scales, strict=True)]
        not_enlarged = scales[1:].count(scales[0]) / max(len(details), 1)
        unusual = sum(scale in BETWEEN for scale in scales)
        dwarfing = sum(max(size / sizes[0] - 1, 0) for size in sizes[1:])
        small = sum((a / b) ** 2 for a, b in zip(wanted, sizes, strict=True))
        return small + 4 * not_enlarged + 0.2 * unusual + 2 * dwarfing

    allowed = (scales for scales in product(*fitting) if min(scales) == scales[0])
    return sorted(allowed, key=shortfall)
