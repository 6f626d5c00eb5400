"""Guess which thing in one drawing became which in the other. That words a report; it decides no verdict."""

from collections import defaultdict
from collections.abc import Callable, Hashable
from typing import TypeVar

import shapely

from zeichnung.geometry import Point

T = TypeVar("T")
_ROUNDS = 4


def take_pairs(
    firsts: list[T],
    seconds: list[T],
    place: Callable[[T], Point],
    kind: Callable[[T], Hashable],
    fit: Callable[[T, T], bool] = lambda *_: True,
) -> list[tuple[T, T]]:
    """Pair things of a kind that fit, the nearest first, and take them out of both lists."""
    kinds: dict[Hashable, tuple[list[T], list[T]]] = defaultdict(lambda: ([], []))
    for side, things in enumerate((firsts, seconds)):
        for thing in things:
            kinds[kind(thing)][side].append(thing)
    pairs: list[tuple[T, T]] = []
    taken: set[int] = set()
    for ones, others in kinds.values():
        for _ in range(_ROUNDS):
            if not ones or not others:
                break
            tree = shapely.STRtree(shapely.points([place(other) for other in others]))
            found, gaps = tree.query_nearest(
                shapely.points([place(one) for one in ones]), return_distance=True
            )
            for _gap, n, m in sorted(zip(gaps.tolist(), *found.tolist(), strict=True)):
                one, other = ones[n], others[m]
                if id(one) not in taken and id(other) not in taken and fit(one, other):
                    pairs.append((one, other))
                    taken |= {id(one), id(other)}
            ones, others = (
                [thing for thing in things if id(thing) not in taken] for things in (ones, others)
            )
    for things in (firsts, seconds):
        things[:] = [thing for thing in things if id(thing) not in taken]
    return pairs
