"""Records whose finished parts have been changed behind the design's back."""

from dataclasses import replace

from zeichnung.geometry import Outline, Point, Segment, Vector, rotation, shift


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


def recoiling(record, overswing=2.0):
    """A Graham's record of 30 teeth and Ø40, with the parts of a plain recoil escapement as polygons.

    The anchor spans 7½ teeth and escapes over 4°; the tips are 0.5° wide and drop by 1°.
    """
    C, B = Point(0, 0), Point(0, 20 * 2**0.5)
    tips = (C.polar(20, 12 * n + turn) for n in range(30) for turn in (0, 0.5))
    teeth = []
    for tip, heel in zip(tips, tips, strict=True):
        teeth += [C.polar(16, C.bearing(tip) - 5.2), tip, heel, C.polar(16, C.bearing(heel))]

    def pallet(middle, outward):
        """The top of its face, its let-off corner and the top of its back."""
        landing, letoff = (
            C.polar(20, middle + way * 2.25).moved(rotation(B, way * outward)) for way in (1, -1)
        )
        return letoff.between(landing, 2.4), letoff, C.polar(23, C.bearing(letoff))

    entry, exit = pallet(135, -2), pallet(45, 2)
    anchor = Outline.polygon(
        *entry, C.polar(24, 90), *exit, C.polar(27, 45), C.polar(31, 90), C.polar(27, 135)
    )
    record = changed(record, "wheel", lambda part: part._replace(outline=Outline.polygon(*teeth), holes=()))
    record = changed(record, "anchor", lambda part: part._replace(outline=anchor, pivot=B, holes=()))
    return replace(record, given={**record.given, "overswing": overswing})
