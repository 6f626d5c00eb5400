"""The same parts as another program might have saved them."""

from dataclasses import replace
from itertools import pairwise

from zeichnung.geometry import Outline, Tracer


def reshaped(record, change, names=None):
    def part(old):
        return old._replace(outline=change(old.outline)) if names is None or old.name in names else old

    return replace(record, steps=tuple(s._replace(parts=tuple(map(part, s.parts))) for s in record.steps))


def split(outline, count, rng=None):
    """Each edge in so many pieces: equal ones, or at random."""
    edges = []
    for edge in outline.edges:
        cuts = sorted(rng.random() if rng else n / count for n in range(1, count))
        edges += [edge.piece(a, b) for a, b in pairwise((0, *cuts, 1))]
    start = rng.randrange(len(edges)) if rng else 0
    return Outline(tuple(edges[start:] + edges[:start]))


def flattened(outline, error):
    return Outline.polygon(*outline.flattened(error)[:-1])


def rounded(outline, radius):
    if outline.circle:
        return outline
    tracer = Tracer(outline.edges[0].start)
    for edge in outline.edges:
        tracer.add(edge).rounded(radius)
    return tracer.close()
