"""Join loose edges into closed contours. Duplicates, stray lines and ends that miss each other are usual."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import product
from math import dist, floor, hypot, inf
from typing import NamedTuple

from zeichnung.geometry.edges import Arc, Edge, Segment
from zeichnung.geometry.outline import Outline
from zeichnung.geometry.point import Box, Point

# Ends are taken as one at each of these shares of the drawing's size in turn, until their contour closes.
WELDS = (1e-9, 3e-7, 3e-6, 3e-5, 2e-4)
WIDEST_GAP = 0.5  # of a chain's size; ends that are farther apart were never meant to meet


class Gap(NamedTuple):
    width: float = 0.0
    at: Point = Point(0.0, 0.0)


class Run(NamedTuple):
    """Edges that follow on, and the widest gap between two of them."""

    edges: tuple[Edge, ...]
    gap: Gap = Gap()

    def reversed(self) -> "Run":
        return Run(tuple(edge.reversed() for edge in reversed(self.edges)), self.gap)


class Loop(NamedTuple):
    """A contour, anticlockwise, and the widest gap that was closed to make it."""

    outline: Outline
    gap: Gap = Gap()


def split(edges: Iterable[Edge], size: float, *, filled: bool = False) -> tuple[list[Loop], list[Run]]:
    """The closed contours and the open runs of one entity, in a drawing of this size."""
    blur, runs, end = WELDS[0] * size, list[list[Edge]](), None
    for edge in edges:
        if edge.length <= blur:
            continue
        if end is None or dist(end, edge.start) > blur or dist(end, runs[-1][0].start) <= blur:
            runs.append([])
        runs[-1].append(edge)
        end = edge.end
    loops, loose = [], []
    for run in runs:
        first, last = run[0].start, run[-1].end
        if dist(first, last) <= blur and (closed := _loop([Run(tuple(run))])):
            loops += closed
        elif filled and len(run) > 1:
            loops += _loop([Run((*run, Segment(last, first)))])
        else:
            loose.append(Run(tuple(run)))
    return loops, loose


def in_order(runs: Sequence[Run], size: float) -> tuple[list[Loop], list[Run]]:
    """The contours of runs that follow on as they are listed. That tells apart contours that share corners."""
    loops: list[Loop] = []
    left: list[Run] = []
    walk: list[Run] = []

    def gap(before: Run, after: Run) -> float:
        """Infinite if they do not meet."""
        a, b = before.edges[-1], after.edges[0]
        apart = dist(a.end, b.start)
        return apart if apart <= min(WELDS[-1] * size, 0.2 * a.length, 0.2 * b.length) else inf

    for n, run in enumerate(runs, 1):
        walk.append(run)
        onward, back = gap(run, runs[n]) if n < len(runs) else inf, gap(run, walk[0])
        if back < inf and len(walk) > 1 and (closed := _loop(walk)):
            loops += closed
            walk = []
        elif onward == inf:
            left += walk
            walk = []
    return loops, left


def joined(runs: Sequence[Run], size: float) -> tuple[list[Loop], list[Run]]:
    """The contours that runs make, and the runs that are left."""
    loops: list[Loop] = []
    left = _distinct(runs, WELDS[-1] * size)
    for weld in WELDS:
        found, left = _Graph(left, weld * size).take()
        loops += found
    return loops, left


def bridged(runs: Sequence[Run]) -> list[Loop]:
    """The contours that would close if each free end were joined to the nearest other."""
    import shapely

    if not runs:
        return []
    ends = [end for run in runs for end in (run.edges[0].start, run.edges[-1].end)]
    boxes = [Box.of(run.edges[-1].end, *(edge.start for edge in run.edges)) for run in runs]
    reach = [WIDEST_GAP * hypot(box.width, box.height) for box in boxes]
    # A single line has no gap of its own to close, and a scrap of lettering none that matters.
    long = sorted((n for n, run in enumerate(runs) if len(run.edges) > 2), key=lambda n: -reach[n])[:200]
    points = shapely.points(ends)
    tree, pairs = shapely.STRtree(points), set[tuple[float, int, int]]()
    for a in (2 * n + end for n in long for end in (0, 1)):
        near = tree.query(points[a], "dwithin", reach[a // 2]).tolist()
        pairs.update(sorted((dist(ends[a], ends[b]), a, b) for b in near if a != b)[:8])
    loops, done = [], set[int]()
    # Stray lines may take an end that belongs to another, so the long runs are also tried by themselves.
    for among in (set(long), set(range(len(runs)))):
        mate: dict[int, int] = {}
        for _, a, b in sorted(pairs):
            if a not in mate and b not in mate and b // 2 in among:
                mate[a], mate[b] = b, a
        seen: set[int] = set()
        for first in long:
            walk, end = [], 2 * first
            while end >= 0 and end // 2 not in seen:
                seen.add(end // 2)
                walk.append(end)
                end = mate.get(end ^ 1, -1)
            if walk and end == 2 * first and (key := hash(frozenset(n // 2 for n in walk))) not in done:
                done.add(key)
                loops += _loop([runs[n // 2].reversed() if n % 2 else runs[n // 2] for n in walk])
    return loops


class _Grid:
    """Numbers by place, to find what lies within `reach` of a point."""

    def __init__(self, reach: float) -> None:
        self.cell = 2 * reach
        self.cells: dict[tuple[int, int], list[int]] = {}

    def add(self, point: Point, number: int) -> None:
        self.cells.setdefault((floor(point.x / self.cell), floor(point.y / self.cell)), []).append(number)

    def near(self, point: Point) -> list[int]:
        x, y, cells = floor(point.x / self.cell - 0.5), floor(point.y / self.cell - 0.5), self.cells
        return [number for cell in product((x, x + 1), (y, y + 1)) for number in cells.get(cell, ())]


def _distinct(runs: Sequence[Run], blur: float) -> list[Run]:
    """Without the edges that were drawn twice. Runs are cut apart, since they may share some of their edges."""
    kept: list[Run] = []
    edges = [(edge, run.gap) for run in runs for edge in run.edges]
    grids: dict[int, _Grid] = {}  # one for each size, so that fine facets do not crowd a cell
    middles: list[Point] = []
    for edge, gap in edges:
        middle, near = edge.at(0.5), min(blur, 0.2 * edge.length)
        halvings = min(int(blur / near).bit_length() // 3, 8)
        if halvings not in grids:
            grids[halvings] = _Grid(blur / 8 ** max(halvings - 1, 0))
        grid = grids[halvings]
        if not any(
            dist(middles[n], middle) <= near and _alike(kept[n].edges[0], edge, near)
            for n in grid.near(middle)
        ):
            grid.add(middle, len(kept))
            kept.append(Run((edge,), gap))
            middles.append(middle)
    return kept


def _alike(a: Edge, b: Edge, blur: float) -> bool:
    ends = (b.start, b.end), (b.end, b.start)
    return any(dist(a.start, first) <= blur and dist(a.end, last) <= blur for first, last in ends)


class _Graph:
    """Runs between joints. Way 2n runs along run n, and way 2n + 1 back."""

    def __init__(self, runs: Sequence[Run], weld: float) -> None:
        self.runs = runs
        self.tail: list[int] = []  # the joint at which each way begins
        self.leaving: dict[int, list[int]] = defaultdict(list)
        grid, places, known = _Grid(weld), list[Point](), dict[Point, int]()
        for run in runs:
            for end in (run.edges[0].start, run.edges[-1].end):
                if end not in known:
                    apart, joint = min(((dist(places[n], end), n) for n in grid.near(end)), default=(0.0, -1))
                    if joint < 0 or apart > weld:
                        joint = len(places)
                        places.append(end)
                        grid.add(end, joint)
                    known[end] = joint
                self.leaving[known[end]].append(len(self.tail))
                self.tail.append(known[end])

    def take(self) -> tuple[list[Loop], list[Run]]:
        """The outer border of each connected web of runs, and the rest joined where just two meet."""
        loops, used = [], set[int]()
        following = self._following()
        for first in list(following):
            walk, way = [], first
            while way in following:
                walk.append(way)
                way = following.pop(way)
            for ring in self._rings(walk):
                runs = [self._run(way) for way in ring]
                if Outline(tuple(edge for run in runs for edge in run.edges)).area < 0 and (
                    loop := _loop(runs)
                ):
                    loops += loop
                    used.update(way // 2 for way in ring)
        return loops, list(self._rest(used))

    def _run(self, way: int) -> Run:
        return self.runs[way // 2].reversed() if way % 2 else self.runs[way // 2]

    def _following(self) -> dict[int, int]:
        """After each way, the one that keeps the same area on its left. Dead ends are cut off first."""
        leaving = {joint: list(ways) for joint, ways in self.leaving.items()}
        dead = [joint for joint, ways in leaving.items() if len(ways) == 1]
        while dead:
            if ways := leaving[dead.pop()]:
                back = ways.pop() ^ 1
                leaving[self.tail[back]].remove(back)
                if len(leaving[self.tail[back]]) == 1:
                    dead.append(self.tail[back])
        following = {}
        for ways in leaving.values():
            if len(ways) > 2:
                ways.sort(key=self._heading)
            for n, way in enumerate(ways):
                following[way ^ 1] = ways[n - 1]
        return following

    def _heading(self, way: int) -> float:
        edges = self.runs[way // 2].edges
        return (edges[-1].reversed() if way % 2 else edges[0]).heading(0.01) % 360

    def _rings(self, walk: list[int]) -> Iterator[list[int]]:
        """A border that passes a joint twice is that of two parts which touch there."""
        path, seen = list[int](), dict[int, int]()
        for way in walk:
            seen[self.tail[way]] = len(path)
            path.append(way)
            if (start := seen.get(self.tail[way ^ 1])) is not None:
                ring = path[start:]
                del path[start:]
                for each in ring:
                    del seen[self.tail[each]]
                if len(ring) != 2 or ring[0] != ring[1] ^ 1:
                    yield ring

    def _rest(self, used: set[int]) -> Iterator[Run]:
        free = {joint: [w for w in ways if w // 2 not in used] for joint, ways in self.leaving.items()}
        for way in (way for ways in free.values() if len(ways) != 2 for way in ways):
            if way // 2 in used:
                continue
            walk = [way]
            while len(onward := free[self.tail[walk[-1] ^ 1]]) == 2:
                walk.append(onward[onward[0] == walk[-1] ^ 1])
            used.update(each // 2 for each in walk)
            yield _chained([self._run(each) for each in walk])


def _chained(runs: Sequence[Run], *, closed: bool = False) -> Run:
    """Ends that miss are drawn together. An arc keeps its own, since its centre matters more."""
    edges, gap = list(runs[0].edges), max(run.gap for run in runs)
    for run in (*runs[1:], None) if closed else runs[1:]:
        place = 0 if run is None else len(edges)
        edges += run.edges if run else ()
        before, after = edges[place - 1], edges[place]
        end, start = before.end, after.start
        if (width := dist(end, start)) <= 1e-12 * before.length:
            continue
        gap = max(gap, Gap(width, end.between(start)))
        if width > 0.2 * min(before.length, after.length) or before is after:
            edges.insert(place or len(edges), Segment(end, start))
            continue
        joint = end.between(start, 0.5 + (isinstance(after, Arc) - isinstance(before, Arc)) / 2)
        edges[place - 1], edges[place] = (
            between(before, before.start, joint),
            between(after, joint, after.end),
        )
    return Run(tuple(edges), gap)


def between(edge: Edge, start: Point, end: Point) -> Edge:
    """The edge with its ends moved a little."""
    if isinstance(edge, Segment):
        return Segment(start, end)
    return (
        edge
        if (start, end) == (edge.start, edge.end) or start == end
        else Arc.spanning(start, end, edge.sweep)
    )


def _loop(runs: Sequence[Run]) -> list[Loop]:
    """None if they enclose nothing."""
    edges, gap = _chained(runs, closed=True)
    outline = Outline(edges)
    area = outline.area
    if abs(area) <= 1e-7 * outline.length**2:
        return []
    return [Loop(outline if area > 0 else outline.reversed(), gap)]
