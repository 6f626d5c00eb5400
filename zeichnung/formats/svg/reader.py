"""Read an SVG file back. Coordinates run from the page's top left corner, with y down."""

from collections.abc import Iterator
from math import hypot, sqrt
from typing import NamedTuple
from xml.etree.ElementTree import Element
from zlib import crc32

from zeichnung.formats.entities import IMAGE, Drawing, Label
from zeichnung.formats.limits import MOST_PLAN_PIECES
from zeichnung.formats.scene import Affine, Curve, Group, Node, Shape, flattened
from zeichnung.formats.svg.frames import PIXEL, Size, file_unit, font_size, length, page_size, viewport
from zeichnung.formats.svg.paths import numbers, path_pieces, transform
from zeichnung.formats.svg.styles import apply_styles
from zeichnung.formats.svg.tree import parsed
from zeichnung.geometry import ORIGIN, Arc, Edge, Point, Segment

_SHAPES = ("path", "line", "polyline", "polygon", "rect", "circle", "ellipse")
_DRAWN = (*_SHAPES, "g", "a", "switch", "svg", "use", "text", "image", "foreignObject")
_INHERITED = {"step": "data-step", "anchor": "text-anchor", "fill": "fill", "stroke": "stroke"}
_INHERITED |= {"visibility": "visibility", "fill_opacity": "fill-opacity", "stroke_opacity": "stroke-opacity"}


class _Style(NamedTuple):
    """What an element inherits."""

    size: Size
    layer: str = ""
    step: str = ""
    fill: str = "black"
    stroke: str = "none"
    fill_opacity: str = "1"
    stroke_opacity: str = "1"
    anchor: str = "start"
    visibility: str = "visible"
    em: float = 16.0
    rem: float = 16.0

    def within(self, element: Element) -> "_Style":
        own = {field: element.get(name) for field, name in _INHERITED.items()}
        return self._replace(
            layer=self.layer or (element.get("id", "") if element.tag == "g" else ""),
            em=font_size(element.get("font-size", ""), self.em, self.rem),
            **{field: value for field, value in own.items() if value and value != "inherit"},  # type: ignore[arg-type]
        )

    @property
    def stroked(self) -> bool:
        return self.stroke.lower() not in ("none", "transparent") and not _clear(self.stroke_opacity)

    @property
    def filled(self) -> bool:
        return self.fill.lower() not in ("none", "transparent") and not _clear(self.fill_opacity)

    def length(self, element: Element, name: str, otherwise: str = "0") -> float:
        across, down = self.size
        upright = "y" in name or name == "height"
        whole = hypot(across, down) / sqrt(2) if name == "r" else down if upright else across
        # A text may list a place for each letter.
        first, *_ = element.get(name, "").replace(",", " ").split() or [otherwise]
        return length(otherwise if first == "auto" else first, whole, self.em, self.rem)


def _clear(opacity: str) -> bool:
    return bool(opacity) and not opacity.strip("0.% ")


def read_svg(data: bytes, error: float | None) -> Drawing:
    """With no `error` it is read as a plan, in the root's user units."""
    root, comments = parsed(data)
    if root.tag != "svg":
        raise ValueError(f"<{root.tag}>")
    apply_styles(root)
    reader, style, size = _Reader(root), _Style((0, 0)).within(root), page_size(root)
    page = reader.framed(root, size, style._replace(rem=style.em))
    unread = tuple(sorted(reader.unread))
    if error is None:
        fit = viewport(root, size)[0]
        figures, labels = flattened(Group(page.members, Affine(d=fit.d / fit.a)), None, MOST_PLAN_PIECES)
        return Drawing(figures, labels, y_down=True, unread=unread, unit=file_unit(root, comments, fit.a))
    matrix = Affine.scaling(PIXEL, PIXEL).after(transform(root.get("transform", "")))
    return Drawing(*flattened(Group([page], matrix), error), y_down=True, unread=unread)


class _Reader:
    def __init__(self, root: Element) -> None:
        self.named = {f"#{element.get('id')}": element for element in root.iter() if element.get("id")}
        self.used: dict[tuple[Element, Size, _Style], Group] = {}
        self.unread: set[str] = set()

    def framed(self, element: Element, size: Size, style: _Style) -> Group:
        matrix, inside = viewport(element, size)
        return Group([self._group(child, style._replace(size=inside)) for child in element], matrix)

    def _group(self, element: Element, inherited: _Style) -> Group:
        if element.get("display") == "none" or _clear(element.get("opacity", "")) or not _applies(element):
            return Group([])
        style = inherited.within(element)
        names = tuple(filter(None, (element.get("inkscape:label"), element.get("id"))))
        return Group(self._nodes(element, style), _matrix(element, style), names=names)

    def _nodes(self, element: Element, style: _Style) -> Iterator[Node]:
        tag = element.tag
        if tag in ("g", "a"):
            yield from (self._group(child, style) for child in element)
        elif tag == "switch":
            chosen = [child for child in element if child.tag in _DRAWN and _applies(child)]
            yield from (self._group(child, style) for child in chosen[:1])
        elif tag in ("svg", "use"):
            size = style.length(element, "width", "100%"), style.length(element, "height", "100%")
            inner = self.framed(element, size, style) if tag == "svg" else self._used(element, size, style)
            yield Group([inner], Affine(e=style.length(element, "x"), f=style.length(element, "y")))
        elif style.visibility != "visible":
            return
        elif tag in _SHAPES:
            if style.stroked or style.filled:
                yield _shape(element, style, area=not style.stroked)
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
        if target is None and use.get("href", "#").startswith("#"):
            return Group([])  # what it pointed to was deleted
        if target is None:
            raise ValueError(f"<use href={use.get('href')}>")
        if (key := (target, size, style)) not in self.used:
            symbol = target.tag == "symbol"
            self.used[key] = (
                self.framed(target, size, style.within(target)) if symbol else self._group(target, style)
            )
        return self.used[key]


def _applies(element: Element) -> bool:
    """As for an English viewer that has no extensions."""
    languages = element.get("systemLanguage", "en").split(",")
    english = any(language.strip().partition("-")[0] == "en" for language in languages)
    return english and "requiredExtensions" not in element.attrib


def _matrix(element: Element, style: _Style) -> Affine | None:
    if not (text := element.get("transform")):
        return None
    words = element.get("transform-origin", "0 0").split()
    across, down = [*words, "center", "center"][:2]
    if across in ("top", "bottom") or down in ("left", "right"):
        across, down = down, across
    shares = {"left": "0", "top": "0", "center": "50%", "right": "100%", "bottom": "100%"}
    x, y = (
        length(shares.get(w, w), side, style.em) for w, side in zip((across, down), style.size, strict=True)
    )
    return Affine(e=x, f=y).after(transform(text)).after(Affine(e=-x, f=-y))


def _shape(element: Element, style: _Style, area: bool) -> Node:
    def lengths(names: str) -> list[float]:
        return [style.length(element, name) for name in names.split()]

    def radii() -> list[float]:
        """One that is left out is the other; one that is 0 is not."""
        stated = [name for name in ("rx", "ry") if element.get(name, "auto") != "auto"] or ["rx"]
        return lengths(f"{stated[0]} {stated[-1]}")

    pieces: tuple[Edge | Curve, ...]
    if element.tag in ("circle", "ellipse"):
        (x, y), (rx, ry) = lengths("cx cy"), lengths("r r") if element.tag == "circle" else radii()
        unit = Shape((Arc(ORIGIN, 1.0, 0.0, 360.0),), style.layer, style.step, area)
        return Group([unit] if rx and ry else [], Affine(rx, 0, 0, ry, x, y))
    if element.tag == "line":
        pieces = (Segment(Point(*lengths("x1 y1")), Point(*lengths("x2 y2"))),)
    elif element.tag == "rect":
        pieces = path_pieces(_rectangle(*lengths("x y width height"), *radii()))
    elif element.tag == "path":
        pieces = path_pieces(element.get("d", ""))
    else:
        points = " ".join(map(repr, numbers(element.get("points", ""))))
        pieces = path_pieces(points and f"M {points} {'Z' if element.tag == 'polygon' else ''}")
    return Shape(pieces, style.layer, style.step, area)


def _rectangle(*sizes: float) -> str:
    x, y, width, height, rx, ry = sizes
    if width <= 0 or height <= 0:
        return ""
    if rx <= 0 or ry <= 0:
        return f"M {x} {y} h {width} v {height} h {-width} z"
    rx, ry = min(rx, width / 2), min(ry, height / 2)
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
