"""The path of a round tool along an outline, in lines and arcs, and the places that it cannot reach.

Every edge is moved aside and every outside corner gets an arc. These are cut where they cross;
the pieces that come too near the outline are dropped, and the rest join up into loops.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from math import floor
from typing import NamedTuple

from zeichnung.geometry.curves import Circle
from zeichnung.geometry.edges import Arc, Edge, Segment, distance
from zeichnung.geometry.outline import Chain, Outline, divided
from zeichnung.geometry.point import EPSILON, Box, Point, wrap_angle
from zeichnung.geometry.tracing import beside

# Ends closer than this share of the offset are one: edges that meet almost tangentially blur their crossing.
WELD = 1e-3
SMALLEST = 1e-6  # mm; a smaller offset is lost in the joints' own rounding


class Pocket(NamedTuple):
    """What the tool leaves standing: the area between a stretch of the outline and the tool's rim."""

    stretch: Chain
    rim: Arc


class Offset(NamedTuple):
    """Loops run as the outline does; one that runs the other way rings a cavity whose mouth has closed."""

    loops: tuple[Outline, ...]
    pockets: tuple[Pocket, ...]


class _Piece(NamedTuple):
    edge: Edge
    source: int  # the outline's edge that it runs beside, or whose end it rounds
    rounds: bool


class _Link(NamedTuple):
    piece: _Piece
    start: Point
    end: Point


def offset(outline: Outline, right: float) -> Offset:
    """All that lies `right` to the right of an outline: outside it, if it runs anticlockwise."""
    if right < 0:
        loops, pockets = offset(outline.reversed(), -right)
        return Offset(tuple(loop.reversed() for loop in loops), pockets)
    if right < SMALLEST:
        return Offset((outline,), ())
    raw = list(_raw(outline, right))
    if outline.circle:
        return Offset(tuple(Outline((piece.edge,)) for piece in raw), ())
    weld = max(WELD * right, SMALLEST / 10)
    rings = list(_rings(_linked(_clear(_cut(raw), outline, right), weld)))
    found = [(Outline(tuple(map(_welded, ring))), ring) for ring in rings]
    # A slot exactly as wide as the tool gives a loop without area.
    found = [(loop, ring) for loop, ring in found if abs(loop.area) > weld * loop.length / 2]
    found.sort(key=lambda pair: -abs(pair[0].area))
    return Offset(
        tuple(loop for loop, _ in found),
        tuple(pocket for _, ring in found for pocket in _pockets(ring, outline, right)),
    )


def _raw(outline: Outline, right: float) -> Iterator[_Piece]:
    edges = outline.edges
    for place, edge in enumerate(edges):
        if isinstance(edge, Segment):
            aside = edge.carrier.direction.left * -right
            yield _Piece(Segment(edge.start + aside, edge.end + aside), place, False)
        elif isinstance(circle := beside(edge, -right), Circle):
            yield _Piece(edge._replace(radius=circle.radius), place, False)
        heading = edge.heading(1)
        turn = wrap_angle(edges[(place + 1) % len(edges)].heading(0) - heading)
        # A cusp turns through 180° either way; if it points inward, its arc is dropped later.
        if turn > 1e-7 or turn < 1e-7 - 180:
            yield _Piece(Arc(edge.end, right, heading - 90, turn % 360), place, True)


def _neighbours(boxes: Sequence[Box], among: Sequence[Box]) -> list[list[int]]:
    """For each box, the places of those that it meets."""
    import shapely

    near: list[list[int]] = [[] for _ in boxes]
    if boxes:
        tree = shapely.STRtree(shapely.box(*zip(*among, strict=True)))  # type: ignore[call-overload]
        for place, other in tree.query(shapely.box(*zip(*boxes, strict=True))).T.tolist():  # type: ignore[call-overload]
            near[place].append(other)
    return near


def _cut(raw: Sequence[_Piece]) -> list[_Piece]:
    boxes = [piece.edge.box.grown(EPSILON) for piece in raw]
    pieces = []
    for piece, near in zip(raw, _neighbours(boxes, boxes), strict=True):
        others = tuple(raw[other].edge for other in near if raw[other] is not piece)
        edges = divided(piece.edge, [Chain(others)] if others else [])
        pieces += [piece._replace(edge=edge) for edge in edges]
    return pieces


def _clear(pieces: Sequence[_Piece], outline: Outline, right: float) -> list[_Piece]:
    middles = [piece.edge.at(0.5) for piece in pieces]
    near = _neighbours([Circle(middle, right).box for middle in middles], outline.boxes)
    least = right * (1 - 1e-7) - 10 * EPSILON
    return [
        piece
        for piece, middle, places in zip(pieces, middles, near, strict=True)
        if all(distance(outline.edges[place], middle) >= least for place in places)
    ]


def _linked(pieces: Sequence[_Piece], weld: float) -> list[_Link]:
    """Ends that lie together become one joint; the longest piece says where."""
    ends = [end for p in sorted(pieces, key=lambda p: -p.edge.length) for end in (p.edge.start, p.edge.end)]
    leader = list(range(len(ends)))

    def first(place: int) -> int:
        while leader[place] != place:
            place = leader[place]
        return place

    boxes = [Circle(end, weld / 2).box for end in ends]
    for place, near in enumerate(_neighbours(boxes, boxes)):
        for other in near:
            low, high = sorted((first(place), first(other)))
            leader[high] = low
    joint = {end: ends[first(place)] for place, end in enumerate(ends)}
    links = [_Link(piece, joint[piece.edge.start], joint[piece.edge.end]) for piece in pieces]
    return [link for link in links if link.start != link.end]


def _rings(links: Sequence[_Link]) -> Iterator[list[_Link]]:
    """Walk on until a joint comes round again, and back out of dead ends."""
    leaving: dict[Point, list[_Link]] = defaultdict(list)
    for link in links:
        leaving[link.start].append(link)
    for start in list(leaving):
        walk: list[_Link] = []
        seen, here = {start: 0}, start
        while walk or leaving[here]:
            if not leaving[here]:
                del seen[here]
                here = walk.pop().start
                continue
            walk.append(leaving[here].pop())
            here = walk[-1].end
            if here in seen:
                walk, ring = walk[: seen[here]], walk[seen[here] :]
                for link in ring[1:]:
                    del seen[link.start]
                yield ring
            else:
                seen[here] = len(walk)


def _welded(link: _Link) -> Edge:
    edge = link.piece.edge
    if isinstance(edge, Segment):
        return Segment(link.start, link.end)
    if edge.start.distance(link.start) + edge.end.distance(link.end) < EPSILON:
        return edge
    return Arc.spanning(link.start, link.end, edge.sweep)


def _pockets(ring: Sequence[_Link], outline: Outline, right: float) -> Iterator[Pocket]:
    """Wherever the path has a corner, the tool touches the outline twice and misses what lies between."""

    def touched(piece: _Piece, centre: Point) -> float:
        fraction = 1.0 if piece.rounds else outline.edges[piece.source].fraction(centre)
        return piece.source + min(max(fraction, 0.0), 1.0)

    for (before, _, centre), (after, _, _) in zip(ring, [*ring[1:], ring[0]], strict=True):
        heading = before.edge.heading(1)
        turn = (heading - after.edge.heading(0)) % 360
        if 0.5 < turn < 181:
            stretch = _stretch(outline, touched(before, centre), touched(after, centre))
            if stretch.edges:
                yield Pocket(stretch, Arc(centre, right, heading + 90, -turn))


def _stretch(outline: Outline, first: float, last: float) -> Chain:
    """Between two places, each an edge's number plus a share of that edge."""
    count = len(outline.edges)
    last = first + (last - first) % count
    fractions = [(n, max(first - n, 0.0), min(last - n, 1.0)) for n in range(floor(first), floor(last) + 1)]
    return Chain(tuple(outline.edges[n % count].piece(a, b) for n, a, b in fractions if b - a > 1e-9))
