"""Read a DXF file back."""

from collections.abc import Iterator
from io import StringIO
from itertools import pairwise
from math import atan, degrees
from typing import Any

from ezdxf.document import Drawing as Document
from ezdxf.filemanagement import dxf_stream_info
from ezdxf.lldxf.encoding import decode_dxf_unicode
from ezdxf.lldxf.tagger import binary_tags_loader
from ezdxf.tools.text import plain_mtext, plain_text
from ezdxf.units import METER_FACTOR

from zeichnung.formats.entities import DIMENSION, Drawing, Label
from zeichnung.formats.scene import MOST_PIECES, Affine, Group, Node, Shape, flattened, too_many
from zeichnung.geometry import ORIGIN, Arc, Edge, Point, Segment

BINARY = b"AutoCAD Binary DXF"
# ezdxf's own factor for inches is rounded, which would show at a micron.
_IMPERIAL = {1: 25.4, 2: 304.8, 8: 25.4e-6, 9: 0.0254, 10: 914.4}
# The points that define each type of dimension; programs fill the others as they please.
_DEFINING = {0: " 23", 1: " 23", 2: " 2345", 3: " 4", 4: " 4", 5: " 234", 6: " 23"}
_NOT_DRAWN = ("VIEWPORT", "ATTDEF")


def read_dxf(data: bytes, error: float) -> Drawing:
    document = _document(data)
    reader = _Reader(document)
    units = document.units
    size = _IMPERIAL.get(units) or 1000 / (METER_FACTOR[units] or 1000)
    layouts = [Group(reader.nodes(layout)) for layout in document.layouts]
    figures, labels = flattened(Group(layouts, Affine.scaling(size, size)), error)
    hand = reader.dimension_texts | ({"LibreCAD"} if b"dxfrw" in data[:40] else set())
    return Drawing(figures, labels, dimension_hand=frozenset(hand), unread=tuple(sorted(reader.unread)))


def _document(data: bytes) -> Document:
    if data.startswith(BINARY):
        return Document.load(binary_tags_loader(data))
    encoding = dxf_stream_info(StringIO(data.decode("utf-8", "ignore"), None)).encoding
    return Document.read(StringIO(data.decode(encoding, "replace"), None))


class _Reader:
    def __init__(self, document: Document) -> None:
        self.document = document
        self.blocks: dict[str, Group] = {}
        self.dimension_texts: set[str] = set()
        self.unread: set[str] = set()

    def nodes(self, entities: Any) -> Iterator[Node]:
        for entity in entities:
            kind = entity.dxftype()
            if kind in _NOT_DRAWN or (entity.dxf.is_supported("invisible") and entity.dxf.invisible):
                continue
            if kind == "INSERT":
                yield from self._insert(entity)
            elif kind == "DIMENSION":
                yield from self._dimension(entity)
            elif kind in ("TEXT", "ATTRIB", "MTEXT"):
                yield _text(entity)
            elif shape := _shape(entity):
                yield shape
            elif hasattr(entity, "virtual_entities"):
                yield from self.nodes(entity.virtual_entities())
            else:
                self.unread.add(kind)

    def _block(self, name: str) -> Group:
        if name not in self.blocks:
            self.blocks[name] = Group(self.nodes(self.document.blocks[name]))
        return self.blocks[name]

    def _insert(self, entity: Any) -> Iterator[Node]:
        block = self._block(entity.dxf.name)
        if entity.mcount * block.size > MOST_PIECES:
            raise too_many()
        for copy in entity.multi_insert() if entity.mcount > 1 else [entity]:
            x, y, _, origin = copy.matrix44().rows()
            yield Group([block], Affine(*x[:2], *y[:2], *origin[:2]))
            yield from self.nodes(copy.attribs)

    def _dimension(self, entity: Any) -> Iterator[Node]:
        dxf = entity.dxf
        names = [f"defpoint{suffix}".strip() for suffix in _DEFINING.get(entity.dimtype, " ")]
        points = tuple(_point(dxf.get(name, ORIGIN)) for name in names)
        text = _plain_mtext(dxf.text) or "<>"
        yield Label(text, _point(dxf.get("text_midpoint", ORIGIN)), points, layer=dxf.layer, noun=DIMENSION)
        if dxf.hasattr("geometry") and dxf.geometry in self.document.blocks:
            self.dimension_texts |= {
                e.dxftype() for e in self.document.blocks[dxf.geometry].query("TEXT MTEXT")
            }
            x, y = _point(dxf.get("insert", ORIGIN))
            yield Group([self._block(dxf.geometry)], Affine(e=x, f=y), dimension=True)


def _point(vector: Any) -> Point:
    return Point(float(vector[0]), float(vector[1]))


def _in_plane(entity: Any, node: Node) -> Node:
    """Flat entities have coordinates of their own, which a mirroring turns over."""
    plane = entity.ocs()
    return Group([node], Affine(*_point(plane.ux), *_point(plane.uy))) if plane.transform else node


def _shape(entity: Any) -> Node | None:
    kind, dxf = entity.dxftype(), entity.dxf
    layer = dxf.layer if dxf.is_supported("layer") else ""
    if kind == "LINE":
        return Shape((Segment(_point(dxf.start), _point(dxf.end)),), layer)
    if kind == "POINT":
        return Shape((Segment(_point(dxf.location), _point(dxf.location)),), layer)
    if kind in ("CIRCLE", "ARC"):
        first, last = (dxf.start_angle, dxf.end_angle) if kind == "ARC" else (0.0, 360.0)
        arc = Arc(_point(dxf.center), abs(dxf.radius), first, _sweep(first, last))
        return _in_plane(entity, Shape((arc,), layer))
    if kind == "LWPOLYLINE":
        return _in_plane(entity, Shape(_bulged(entity.get_points("xyb"), entity.closed), layer))
    if kind in ("SOLID", "TRACE"):
        corners = [(corner.x, corner.y, 0) for corner in entity.vertices()]
        return _in_plane(entity, Shape(_bulged(corners, True), layer, area=True))
    if kind == "ELLIPSE":
        axes = Affine(*_point(dxf.major_axis), *_point(entity.minor_axis), *_point(dxf.center))
        first, last = degrees(dxf.start_param), degrees(dxf.end_param)
        return Group([Shape((Arc(ORIGIN, 1.0, first, _sweep(first, last)),), layer)], axes)
    if kind == "SPLINE":
        return Shape((lambda error: map(_point, entity.flattening(error)),), layer)
    if kind in ("HATCH", "MPOLYGON"):
        from ezdxf.path import from_hatch

        rims = [lambda error, rim=rim: map(_point, rim.flattening(error)) for rim in from_hatch(entity)]
        return Shape(tuple(rims), layer, area=True)
    return None


def _sweep(first: float, last: float) -> float:
    sweep = (last - first) % 360
    return 360.0 if sweep < 1e-6 and abs(last - first) > 1 else sweep


def _bulged(vertices: list[Any], closed: bool) -> tuple[Edge, ...]:
    edges: list[Edge] = []
    for first, second in pairwise([*vertices, *vertices[:1]] if closed else vertices):
        start, end, bulge = _point(first), _point(second), first[2]
        straight = abs(bulge) < 1e-7 or start == end
        edges.append(Segment(start, end) if straight else Arc.spanning(start, end, 4 * degrees(atan(bulge))))
    return tuple(edges)


def _text(entity: Any) -> Node:
    dxf = entity.dxf
    if entity.dxftype() == "MTEXT":
        at = _point(dxf.insert)
        top = at.polar(dxf.char_height, entity.get_rotation() + 90)
        return Label(_plain_mtext(entity.text), at, (top,), f"M{dxf.attachment_point}", dxf.layer)
    alignment, place, other_end = entity.get_placement()
    at = _point(place)
    points = (at.polar(dxf.height, dxf.rotation + 90), *([_point(other_end)] if other_end else []))
    text = plain_text(decode_dxf_unicode(dxf.text))
    return _in_plane(entity, Label(text, at, points, alignment.name, dxf.layer))


def _plain_mtext(text: str) -> str:
    return str(plain_mtext(decode_dxf_unicode(text)))
