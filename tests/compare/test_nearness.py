"""The exact measures against brute force."""

import random

import numpy as np
import pytest

from zeichnung.formats.diff import nearness
from zeichnung.formats.diff.nearness import Neighbourhood
from zeichnung.geometry import Arc, Point, Segment, Vector, shift


def some_edge(chance):
    a, b = (Point(chance.uniform(0, 10), chance.uniform(0, 10)) for _ in range(2))
    arc = Arc(a, chance.uniform(0.1, 6), chance.uniform(0, 360), chance.uniform(-360, 360))
    return chance.choice([Segment(a, b), arc])


def dots(edge, count):
    return np.array([complex(*edge.at(n / count)) for n in range(count + 1)])


@pytest.mark.parametrize("seed", range(25))
def test_against_sampled_points(seed):
    chance = random.Random(seed)
    edge, others, reach = some_edge(chance), [some_edge(chance) for _ in range(6)], chance.uniform(0.2, 1.5)
    cloud = np.concatenate([dots(other, 600) for other in others])
    gaps = abs(dots(edge, 500)[:, None] - cloud).min(axis=1)
    neighbourhood = Neighbourhood(others)
    pieces = neighbourhood.beyond(edge, reach)
    share, expected = sum(piece.length for piece in pieces) / edge.length, (gaps > reach).mean()
    assert share == pytest.approx(expected, abs=0.01) or (pieces == [edge] and expected > 0.7)
    assert neighbourhood.farthest([edge])[0] == pytest.approx(gaps.max(), abs=0.04)


@pytest.mark.parametrize("seed", range(25))
def test_an_edge_cut_at_random_and_nudged(seed):
    chance = random.Random(seed)
    edge = some_edge(chance)
    cuts = [0, *sorted(chance.random() for _ in range(5)), 1]
    way = chance.uniform(0, 360)
    for by, differs in ((0.00099, False), (0.00101, True)):
        pieces = [edge.piece(cuts[n + 1], cuts[n]).moved(shift(Vector.polar(by, way))) for n in range(6)]
        strays = [
            Neighbourhood(pieces).beyond(edge, 0.001),
            *(Neighbourhood([edge]).beyond(p, 0.001) for p in pieces),
        ]
        assert any(strays) == differs


def test_the_work_grows_linearly(monkeypatch):
    calls, covered = [], nearness._covered
    monkeypatch.setattr(nearness, "_covered", lambda *given: calls.append(1) or covered(*given))
    chance = random.Random(1)
    tile = [some_edge(chance) for _ in range(30)]

    def work(tiles):
        calls.clear()
        edges = [edge.moved(shift(Vector(30 * n, 0))) for n in range(tiles) for edge in tile]
        neighbourhood = Neighbourhood(edges)
        assert all(neighbourhood.beyond(edge.moved(shift(Vector(0.01, 0))), 0.001) for edge in edges)
        return len(calls)

    assert 0 < work(10) <= 11 * work(1)
