"""Read an SVG file back. Coordinates run from the page's top left corner, with y down."""

import re
from collections.abc import Iterator
from math import hypot, sqrt
from typing import NamedTuple
from xml.etree.ElementTree import Element, TreeBuilder
from xml.parsers import expat
from zlib import crc32

from zeichnung.errors import refusal
from zeichnung.formats.entities import IMAGE, Drawing, Label
from zeichnung.formats.scene import Affine, Group, Node, Shape, flattened
from zeichnung.formats.svg.frames import PIXEL, Size, length, page_size, viewport
from zeichnung.formats.svg.paths import path_pieces, transform
from zeichnung.geometry import ORIGIN, Arc, Point

_SHAPES = ("path", "line", "polyline", "polygon", "rect", "circle", "ellipse")


class _Style(NamedTuple):
    """What an element inherits."""

    size: Size
    layer: str = ""
    step: str = ""
    fill: str = "none"  # so that a shape which names no paint counts as a line
    stroke: str = "none"
    anchor: str = "start"
    visibility: str = "visible"
    em: float = 16.0

    def within(self, element: Element) -> "_Style":
        names = {"step": "data-step", "anchor": "text-anchor", "fill": "fill", "stroke": "stroke"}
        own = {field: element.get(name) for field, name in (names | {"visibility": "visibility"}).items()}
        size = element.get("font-size", "")
        return self._replace(
            layer=self.layer or (element.get("id", "") if element.tag == "g" else ""),
            em=length(size, self.em, self.em) if re.match(r"[\d.]", size) else self.em,
            **{field: value for field, value in own.items() if value and value != "inherit"},  # type: ignore[arg-type]
        )

    def length(self, element: Element, name: str, otherwise: str = "0") -> float:
        across, down = self.size
        upright = "y" in name or name == "height"
        whole = hypot(across, down) / sqrt(2) if name == "r" else down if upright else across
        # A text may list a place for each letter.
        first, *_ = element.get(name, "").replace(",", " ").split() or [otherwise]
        return length(first, whole, self.em)


def read_svg(data: bytes, error: float) -> Drawing:
    root = _parsed(data)
    if root.tag != "svg":
        raise ValueError(f"<{root.tag}>")
    reader = _Reader(root)
    page = reader.framed(root, page_size(root), _Style((0, 0)).within(root))
    matrix = Affine.scaling(PIXEL, PIXEL).after(transform(root.get("transform", "")))
    figures, labels = flattened(Group([page], matrix), error)
    return Drawing(figures, labels, y_down=True, unread=tuple(sorted(reader.unread)))


def _parsed(data: bytes) -> Element:
    """The tree without namespaces, and with `style` spread over the attributes."""

    def start(tag: str, attributes: dict[str, str]) -> None:
        rules = (rule.partition(":") for rule in attributes.get("style", "").split(";"))
        named = {
            name.rpartition(":")[2] if name.endswith(":href") else name: v for name, v in attributes.items()
        }
        builder.start(
            tag.rpartition(":")[2], named | {name.strip(): value.strip() for name, _, value in rules}
        )

    def refuse_entities(*_: object) -> None:
        raise refusal(
            "it defines XML entities, which can unfold without bound or name other files. Save it as plain SVG.",
            "Sie definiert XML-Entitäten, die sich grenzenlos entfalten oder andere Dateien nennen können. "
            "Speichern Sie sie als einfaches SVG.",
        )

    builder, parser = TreeBuilder(), expat.ParserCreate()
    parser.StartElementHandler = start
    parser.EndElementHandler = lambda tag: builder.end(tag.rpartition(":")[2])
    parser.CharacterDataHandler = builder.data
    parser.EntityDeclHandler = refuse_entities
    parser.Parse(data, True)
    return builder.close()


class _Reader:
    def __init__(self, root: Element) -> None:
        self.named = {f"#{element.get('id')}": element for element in root.iter() if element.get("id")}
        self.used: dict[tuple[Element, Size, _Style], Group] = {}
        self.unread: set[str] = set()

    def framed(self, element: Element, size: Size, style: _Style) -> Group:
        matrix, inside = viewport(element, size)
        return Group([self._group(child, style._replace(size=inside)) for child in element], matrix)

    def _group(self, element: Element, inherited: _Style) -> Group:
        if element.get("display") == "none":
            return Group([])
        text = element.get("transform")
        return Group(self._nodes(element, inherited.within(element)), transform(text) if text else None)

    def _nodes(self, element: Element, style: _Style) -> Iterator[Node]:
        tag = element.tag
        if tag in ("g", "a", "switch"):
            yield from (self._group(child, style) for child in element)
        elif tag in ("svg", "use"):
            size = style.length(element, "width", "100%"), style.length(element, "height", "100%")
            inner = self.framed(element, size, style) if tag == "svg" else self._used(element, size, style)
            yield Group([inner], Affine(e=style.length(element, "x"), f=style.length(element, "y")))
        elif style.visibility != "visible":
            return
        elif tag in _SHAPES:
            area = style.stroke == "none" and style.fill != "none" and tag != "line"
            yield _shape(element, style, area)
        elif tag == "text":
            yield from _texts(element, style)
        elif tag == "image":
            x, y, width, height = (style.length(element, name) for name in ("x", "y", "width", "height"))
            name = f"{crc32(element.get('href', '').encode()):08x}"
            yield Label(name, Point(x, y), (Point(x + width, y + height),), layer=style.layer, noun=IMAGE)
        elif tag in ("foreignObject", "flowRoot"):
            self.unread.add(tag)

    def _used(self, use: Element, size: Size, style: _Style) -> Group:
        target = self.named.get(use.get("href", ""))
        if target is None:
            raise ValueError(f"<use href={use.get('href')}>")
        if (key := (target, size, style)) not in self.used:
            symbol = target.tag == "symbol"
            self.used[key] = (
                self.framed(target, size, style.within(target)) if symbol else self._group(target, style)
            )
        return self.used[key]


def _shape(element: Element, style: _Style, area: bool) -> Node:
    def lengths(names: str) -> list[float]:
        return [style.length(element, name) for name in names.split()]

    if element.tag in ("circle", "ellipse"):
        x, y, rx, ry = lengths("cx cy r r" if element.tag == "circle" else "cx cy rx ry")
        unit = Shape((Arc(ORIGIN, 1.0, 0.0, 360.0),), style.layer, style.step, area)
        return Group([unit] if rx and ry else [], Affine(rx, 0, 0, ry, x, y))
    if element.tag == "line":
        data = "M {} {} {} {}".format(*lengths("x1 y1 x2 y2"))
    elif element.tag == "rect":
        data = _rectangle(*lengths("x y width height rx ry"))
    elif points := element.get("points", "").strip():
        data = f"M {points} {'Z' if element.tag == 'polygon' else ''}"
    else:
        data = element.get("d", "")
    return Shape(path_pieces(data), style.layer, style.step, area)


def _rectangle(*sizes: float) -> str:
    x, y, width, height, rx, ry = sizes
    rx, ry = min(rx or ry, width / 2), min(ry or rx, height / 2)
    across, down, corner = width - 2 * rx, height - 2 * ry, f"a {rx} {ry} 0 0 1"
    return (
        f"M {x + rx} {y} h {across} {corner} {rx} {ry} v {down} {corner} {-rx} {ry} "
        f"h {-across} {corner} {-rx} {-ry} v {-down} {corner} {rx} {-ry}"
    )


def _texts(text: Element, style: _Style) -> list[Label]:
    """A label for the text, and one for each span that takes a place of its own."""
    labels: list[Label] = []

    def read(element: Element, style: _Style) -> None:
        if not labels or element.attrib.keys() & {"x", "y", "dx", "dy"}:
            x, y = (
                style.length(element, axis, str(before)) + style.length(element, f"d{axis}")
                for axis, before in zip("xy", labels[-1].at if labels else ORIGIN, strict=True)
            )
            labels.append(
                Label("", Point(x, y), (Point(x, y - style.em),), style.anchor, style.layer, style.step)
            )
        labels[-1] = labels[-1]._replace(text=labels[-1].text + (element.text or ""))
        for span in element:
            if span.tag not in ("title", "desc") and span.get("display") != "none":
                read(span, style.within(span))
            labels[-1] = labels[-1]._replace(text=labels[-1].text + (span.tail or ""))

    read(text, style)
    return labels
