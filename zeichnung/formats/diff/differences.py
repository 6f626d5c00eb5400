"""What is missing, extra, moved or changed from one drawing to another."""

from collections import defaultdict
from collections.abc import Iterator
from math import hypot, inf
from typing import Literal, NamedTuple

import shapely

from zeichnung.formats.diff.nearness import Neighbourhood
from zeichnung.formats.diff.pairing import take_pairs
from zeichnung.formats.entities import Drawing, Figure, Label
from zeichnung.geometry import Box, Edge, Point

ROUNDING = 1e-8  # millimetres, allowed on top of any tolerance


class Stray(NamedTuple):
    """A figure, and those pieces of it that the other drawing lacks."""

    figure: Figure
    pieces: tuple[Edge, ...]
    box: Box  # of the pieces


class Difference(NamedTuple):
    change: Literal["missing", "extra", "moved", "changed"]
    first: Stray | Label | None
    second: Stray | Label | None
    at: Point
    distance: float | None = None  # how far it moved, or how far it strays from the other drawing


class Comparison(NamedTuple):
    first: Drawing
    second: Drawing
    tolerance: float
    differences: list[Difference]  # the weightiest first
    redrawn: bool  # whether dimensions were compared without their pictures


def compare(first: Drawing, second: Drawing, tolerance: float) -> Comparison:
    # CAD programs draw a dimension anew from its points, each in its own style.
    redrawn = bool(first.dimensions and second.dimensions) and first.dimension_hand != second.dimension_hand
    if redrawn:
        first, second = first.without_dimension_pictures(), second.without_dimension_pictures()
    elif first.dimensions != second.dimensions and first.dimension_hand | second.dimension_hand:
        # Some are exploded or gone, which the pictures will show.
        first, second = first.without_dimension_points(), second.without_dimension_points()
    reach = tolerance + ROUNDING
    found = [*_of_figures(first, second, reach, area=False), *_of_figures(first, second, reach, area=True)]
    found += _of_labels(first, second, reach)
    found.sort(key=_weight)
    return Comparison(first, second, tolerance, found, redrawn)


def _weight(difference: Difference) -> tuple[int, float, Point]:
    """A changed figure in a table often names the cause; letters that made way for each other matter least."""
    of_label = isinstance(difference.first or difference.second, Label)
    rank = 0 if difference.change == "changed" else 2 if of_label else 1
    return rank, -round(difference.distance or inf, 7), difference.at


def _of_figures(first: Drawing, second: Drawing, reach: float, *, area: bool) -> Iterator[Difference]:
    ones, others = ([f for f in drawing.figures if f.area == area] for drawing in (first, second))
    in_first, in_second = (Neighbourhood(e for f in figures for e in f.edges) for figures in (ones, others))
    gone, new = _strays(ones, in_second, reach), _strays(others, in_first, reach)
    for one, other in take_pairs(gone, new, lambda stray: stray.figure.box.centre, _form, _shifted):
        one, other = (Stray(figure, figure.edges, figure.box) for figure in (one.figure, other.figure))
        yield Difference(
            "moved", one, other, one.pieces[0].at(0.5), one.box.centre.distance(other.box.centre)
        )
    for one, other in take_pairs(gone, new, lambda stray: stray.box.centre, lambda _: 0, _alike):
        there, at = Neighbourhood(other.figure.edges).farthest(one.pieces)
        back, _ = Neighbourhood(one.figure.edges).farthest(other.pieces)
        yield Difference("moved", one, other, at, max(there, back))
    for stray in gone:
        gap, at = in_second.farthest(stray.pieces)
        yield Difference("missing", stray, None, at, gap if gap < inf else None)
    for stray in new:
        gap, at = in_first.farthest(stray.pieces)
        yield Difference("extra", None, stray, at, gap if gap < inf else None)


def _strays(figures: list[Figure], other: Neighbourhood, reach: float) -> list[Stray]:
    strays = []
    for figure in dict.fromkeys(figures):
        if pieces := tuple(piece for edge in figure.edges for piece in other.beyond(edge, reach)):
            strays.append(Stray(figure, pieces, Box.around([piece.box for piece in pieces])))
    return strays


def _form(stray: Stray) -> tuple[float, ...]:
    box = stray.figure.box
    return len(stray.figure.edges), round(box.width, 3), round(box.height, 3)


def _shifted(one: Stray, other: Stray) -> bool:
    """Whether one figure is the other, carried elsewhere."""
    shift = other.figure.box.centre - one.figure.box.centre
    pairs = list(zip(one.figure.edges, other.figure.edges, strict=True))
    slack = shift.length / 10
    return all((a.at(0.5) + shift).distance(b.at(0.5)) < slack for a, b in pairs) and all(
        min((a.start + shift).distance(end) for end in (b.start, b.end)) < slack for a, b in pairs
    )


def _alike(one: Stray, other: Stray) -> bool:
    size = max(hypot(box.width, box.height) for box in (one.box, other.box))
    return max(abs(a - b) for a, b in zip(one.box, other.box, strict=True)) <= size / 2


def _of_labels(first: Drawing, second: Drawing, reach: float) -> Iterator[Difference]:
    gone, new = _unmatched(first, second, reach), _unmatched(second, first, reach)

    def pairs(same_text: bool, within: float) -> list[tuple[Label, Label]]:
        return take_pairs(
            gone,
            new,
            lambda label: label.at,
            lambda label: (label.noun, same_text and label.text),
            lambda one, other: one.at.distance(other.at) <= within,
        )

    for one, other in [*pairs(False, reach), *pairs(True, inf), *pairs(False, 2.0)]:
        gap = _gap(one, other)
        moved = (one.text, one.anchor) == (other.text, other.anchor)
        yield Difference("moved" if moved else "changed", one, other, one.at, gap if gap > reach else None)
    yield from (Difference("missing", label, None, label.at) for label in gone)
    yield from (Difference("extra", None, label, label.at) for label in new)


def _unmatched(drawing: Drawing, other: Drawing, reach: float) -> list[Label]:
    known = set(other.labels)
    labels, others = [label for label in dict.fromkeys(drawing.labels) if label not in known], list(known)
    if not labels or not others:
        return labels
    tree = shapely.STRtree(shapely.points([label.at for label in others]))
    near = defaultdict(list)
    for n, m in tree.query(shapely.points([label.at for label in labels]), "dwithin", reach).T.tolist():
        near[n].append(others[m])
    return [label for n, label in enumerate(labels) if not any(_same(label, o, reach) for o in near[n])]


def _same(one: Label, other: Label, reach: float) -> bool:
    named_alike = (one.text, one.anchor, one.noun) == (other.text, other.anchor, other.noun)
    return named_alike and _gap(one, other) <= reach


def _gap(one: Label, other: Label) -> float:
    """How far its place, or the furthest of its points, has gone."""
    ways = ((one.points, other.points), (other.points, one.points))
    return max(one.at.distance(other.at), *(min(map(p.distance, b)) for a, b in ways for p in a))
