"""Records whose finished parts have been changed behind the design's back."""

from dataclasses import replace

from zeichnung.geometry import Outline, Segment, Vector, shift


def changed(record, name, change):
    def parts(step):
        return tuple(change(part) if part.name == name else part for part in step.parts)

    return replace(record, steps=tuple(step._replace(parts=parts(step)) for step in record.steps))


def outline_moved(record, name, motion):
    """The outline moves, and the pivot stays."""
    return changed(record, name, lambda part: part._replace(outline=part.outline.moved(motion)))


def shifted(record, name, x, y):
    return outline_moved(record, name, shift(Vector(x, y)))


def corner_moved(record, name, corner, x, y):
    """The corner must lie between two straight edges."""

    def new(point):
        return point + Vector(x, y) if point.distance(corner) < 1e-9 else point

    def change(part):
        edges = (
            Segment(*map(new, edge)) if isinstance(edge, Segment) else edge for edge in part.outline.edges
        )
        return part._replace(outline=Outline(tuple(edges)))

    return changed(record, name, change)
