"""How near edges come to other edges. A tree of chords finds the neighbours; the answers are exact."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from heapq import nlargest
from itertools import count, pairwise

import shapely

from zeichnung.geometry import Arc, Circle, Curve, Edge, Line, Point, Segment, crossing, distance

_SAG = 3e-4  # of an arc's radius: how far its chords in the tree may stray from it
_SAMPLES, _ZOOMS = 6, 7
_PROBES = (0.03, 0.21, 0.39, 0.57, 0.79, 0.97)  # off the ends and the middle, where edges tend to meet


class Neighbourhood:
    """Edges that others are measured against."""

    def __init__(self, edges: Iterable[Edge]) -> None:
        self.known = dict.fromkeys(edges)
        self.edges = list(self.known)

    @cached_property
    def _tree(self) -> shapely.STRtree:
        return shapely.STRtree([_chords(edge) for edge in self.edges])

    @cached_property
    def _slack(self) -> float:
        return max(map(_sag, self.edges), default=0.0)

    @cached_property
    def _middles(self) -> shapely.STRtree:
        return shapely.STRtree(shapely.points([edge.at(0.5) for edge in self.edges]))

    def beyond(self, edge: Edge, reach: float) -> list[Edge]:
        """The pieces of `edge` that are further than `reach` from all of these edges.

        An edge that only crosses some of them here and there is given whole.
        """
        if edge in self.known:
            return []
        if not self.edges:
            return [edge]
        # The two usual cases come first, as their cost does not grow with the edges that cross this one.
        twin = self.edges[int(self._middles.nearest(shapely.Point(edge.at(0.5))))]
        if sum(last - first for first, last in _covered(edge, twin, reach)) >= 1 - 1e-15:
            return []
        probes = [edge.at(share) for share in _PROBES]
        found = self._tree.query(shapely.points(probes), "dwithin", reach + self._slack).T.tolist()
        if all(distance(self.edges[n], probes[place]) > reach for place, n in found):
            return [edge]
        near = self._tree.query(_chords(edge), "dwithin", reach + self._slack + _sag(edge)).tolist()
        spans = [span for n in near for span in _covered(edge, self.edges[n], reach)]
        pieces, done = [], 0.0
        for first, last in [*sorted(spans), (1.0, 1.0)]:
            if first > done:
                pieces.append(edge.piece(done, first))
            done = max(done, last)
        # Rounding can leave a sliver between two spans.
        return [p for p in pieces if p.length > 1e-6 or self._distances([p.at(0.5)])[0] > reach]

    def farthest(self, pieces: Sequence[Edge]) -> tuple[float, Point]:
        """The greatest distance from these edges along the pieces, and where: sampled, then zoomed in on."""
        best = 0.0, pieces[0].start
        for _ in range(_ZOOMS):
            points = [piece.at(n / _SAMPLES) for piece in pieces for n in range(_SAMPLES + 1)]
            gaps = self._distances(points)
            best = max(best, *zip(gaps, points, strict=True))
            spans = [
                (gaps[start + n] + gaps[start + n + 1], piece.piece(n / _SAMPLES, (n + 1) / _SAMPLES))
                for piece, start in zip(pieces, count(0, _SAMPLES + 1), strict=False)
                for n in range(_SAMPLES)
            ]
            # Go on where the ends are furthest off, and where a peak has most room to hide between them.
            chosen = nlargest(2, spans, lambda s: s[0]) + nlargest(3, spans, lambda s: s[0] + s[1].length)
            pieces = list(dict.fromkeys(piece for _, piece in chosen))
        return best

    def _distances(self, points: list[Point]) -> list[float]:
        if len(self.edges) < 5:
            return [min((distance(e, point) for e in self.edges), default=float("inf")) for point in points]
        spots = shapely.points(points)
        _, rough = self._tree.query_nearest(spots, return_distance=True, all_matches=False)
        exact = [float("inf")] * len(points)
        for place, n in self._tree.query(
            spots, "dwithin", rough * 1.000001 + 2 * self._slack + 1e-9
        ).T.tolist():
            exact[place] = min(exact[place], distance(self.edges[n], points[place]))
        return exact


def _sag(edge: Edge) -> float:
    return min(_SAG * edge.radius, edge.length / 100) if isinstance(edge, Arc) else 0.0


def _chords(edge: Edge) -> shapely.Geometry:
    return shapely.LineString(edge.flattened(_sag(edge))) if edge.length else shapely.Point(edge.start)


def _covered(edge: Edge, other: Edge, reach: float) -> Iterator[tuple[float, float]]:
    """The shares of `edge` within `reach` of `other`. It can enter or leave that zone only across its border."""
    borders: list[Curve] = [Circle(other.start, reach), Circle(other.end, reach)]
    for side in (reach, -reach):
        if isinstance(other, Segment):
            line = other.carrier
            borders.append(Line(line.at(0, side), line.angle))
        elif other.radius + side > 0:
            borders.append(Circle(other.centre, other.radius + side))
    cuts = (edge.fraction(point) for border in borders for point in crossing(border, edge).points)
    for first, last in pairwise([0.0, *sorted(cut for cut in cuts if 0 < cut < 1), 1.0]):
        if distance(other, edge.at((first + last) / 2)) <= reach:
            yield first, last
