"""A template's parts, saved as other programs and people save them."""

import random
from itertools import pairwise
from math import radians, tan

import ezdxf
from ezdxf.math import BSpline, Matrix44

from zeichnung.geometry import ORIGIN, Arc, Circle, Outline, Point, Segment, Vector, placing, rotation, shift
from zeichnung.model import Body

ACTING = ("wheel", "anchor", "lever", "entry-pallet", "exit-pallet", "saddle")


def acting(record):
    """A bent strip has its hole in a saddle."""
    return [part for name, part in record.parts.items() if name in ACTING]


def contours(parts):
    return [contour for part in parts for contour in part.contours]


def size_of(parts):
    return next(part for part in parts if part.body is Body.WHEEL).outline.box.width


def moved(parts, transform, body=None):
    return [part.moved(transform) if body in (None, part.body) else part for part in parts]


def pieces(edge, widest=120):
    return edge.pieces(widest) if isinstance(edge, Arc) else [edge]


def bulges(contour):
    return [(*piece.start, piece.bulge) for edge in contour.edges for piece in pieces(edge)]


def beziers(contour):
    """The control points of each edge, as drawing programs make them of lines and arcs."""
    for edge in (piece for each in contour.edges for piece in pieces(each, 45)):
        reach = (
            4 / 3 * tan(radians(abs(edge.sweep)) / 4) * edge.radius
            if isinstance(edge, Arc)
            else edge.length / 3
        )
        yield (
            edge.start,
            edge.start.polar(reach, edge.heading(0)),
            edge.end.polar(-reach, edge.heading(1)),
            edge.end,
        )


def add_edge(space, edge, **attributes):
    if isinstance(edge, Segment):
        return space.add_line(edge.start, edge.end, attributes)
    arc = edge if edge.sweep > 0 else edge.reversed()
    if arc.sweep == 360:
        return space.add_circle(arc.centre, arc.radius, attributes)
    return space.add_arc(
        arc.centre, arc.radius, arc.start_angle, arc.start_angle + arc.sweep, dxfattribs=attributes
    )


def add_contours(space, outlines, **attributes):
    return [space.add_lwpolyline(bulges(each), "xyb", close=True, dxfattribs=attributes) for each in outlines]


def dxf(path, fill, version="R2010", units=4):
    document = ezdxf.new(version, units=units)
    fill(document.modelspace())
    document.saveas(path.with_suffix(".dxf"))
    return path.with_suffix(".dxf")


def svg(path, body, page='width="500mm" height="500mm" viewBox="-250 -250 500 500"', prologue="", space=None):
    spaces = f'xmlns="{space or "http://www.w3.org/2000/svg"}" xmlns:inkscape="http://www.inkscape.org/namespaces/inkscape"'
    path.with_suffix(".svg").write_text(f"{prologue}<svg {spaces} {page}>{body}</svg>", "utf-8")
    return path.with_suffix(".svg")


def curves_d(outlines):
    def run(controls):
        rest = " ".join(f"{x:.8g},{-y:.8g}" for each in controls for x, y in each[1:])
        return f"M {controls[0][0].x:.8g},{-controls[0][0].y:.8g} C {rest} Z"

    return " ".join(run(list(beziers(outline))) for outline in outlines)


def facets_d(outlines, error):
    return " ".join(
        "M " + " L ".join(f"{x:.6g},{-y:.6g}" for x, y in o.flattened(error)[:-1]) + " z" for o in outlines
    )


def plain(path, parts):
    return dxf(path, lambda space: add_contours(space, contours(parts)))


def loose_lines(path, parts):
    """R12 with no units; shuffled, with duplicates, and with ends that miss."""
    rng, miss = random.Random(3), 7e-6 * size_of(parts)

    def off(point):
        return point.polar(miss, rng.uniform(0, 360))

    def fill(space):
        edges = [(edge, part.name) for part in parts for contour in part.contours for edge in contour.edges]
        edges += rng.choices(edges, k=120)
        rng.shuffle(edges)
        for edge, name in edges:
            edge = Segment(off(edge.end), off(edge.start)) if isinstance(edge, Segment) else edge
            add_edge(space, edge, layer=f"L{ACTING.index(name)}" if len(parts) > 2 else "0")

    return dxf(path, fill, "R12", 0)


def inches(path, parts):
    """Old polylines that are not flagged closed, with the anchor beside the wheel."""

    def fill(space):
        for contour in contours(moved(parts, placing(ORIGIN, Point(3, 2), scale=1 / 25.4, turn=90))):
            space.add_polyline2d([*bulges(contour), (*contour.edges[0].start, 0)], "xyb")

    return dxf(path, fill, units=1)


def splines(path, parts):
    def fill(space):
        for contour in contours(parts):
            if circle := contour.circle:
                space.add_ellipse(circle.centre, (circle.radius, 0), 1)
                continue
            controls = list(beziers(contour))
            points = [controls[0][0], *(point for each in controls for point in each[1:])]
            knots = [0, *(n for n in range(len(controls) + 1) for _ in range(3)), len(controls)]
            space.add_spline().apply_construction_tool(BSpline(points, 4, knots))

    return dxf(path, fill)


def mirrored_blocks(path, parts):
    """Entities that were mirrored, in blocks that are mirrored back; the anchor below the wheel."""

    def fill(space):
        for n, part in enumerate(parts):
            block = space.doc.blocks.new(f"B{n}")
            for entity in [add_edge(block, edge) for contour in part.contours for edge in contour.edges]:
                entity.transform(Matrix44.scale(-2, 2, 2))
            space.add_blockref(
                block.name, (40, 70), {"xscale": -0.5, "yscale": 0.5, "zscale": 0.5, "rotation": 180}
            )

    return dxf(path, fill)


def headless(path, parts):
    """Only entities, and only facets, as OpenSCAD writes them."""
    lines = (
        pair for contour in contours(parts) for pair in pairwise(contour.flattened(5e-5 * size_of(parts)))
    )
    body = "".join(
        f"  0\nLINE\n  8\n0\n 10\n{a.x:.6g}\n 11\n{b.x:.6g}\n 20\n{a.y:.6g}\n 21\n{b.y:.6g}\n"
        for a, b in lines
    )
    path.with_suffix(".dxf").write_text(f"  0\nSECTION\n  2\nENTITIES\n{body}  0\nENDSEC\n  0\nEOF\n")
    return path.with_suffix(".dxf")


def one_path(path, parts):
    return svg(
        path, f'<path d="{facets_d(contours(parts), 2e-5 * size_of(parts))}" stroke="black" fill="gray"/>'
    )


def inkscape(path, parts):
    """Béziers in layers with transforms, on a background, with a hidden layer and construction lines."""
    size = size_of(parts)
    shrunk = moved(parts, placing(ORIGIN, ORIGIN, scale=0.5))
    layers = "".join(
        f'<g inkscape:label="Ebene {n}" id="layer{n}" transform="translate(7,9) rotate(33)">'
        f'<path class="cut" transform="matrix(2,0,0,2,0,0)" d="{curves_d(part.contours)}"/></g>'
        for n, part in enumerate(shrunk)
    )
    clutter = (
        "<style>.cut{fill:none;stroke:#000} .old{display:none}</style>"
        '<rect x="-250" y="-250" width="500" height="500"/>'
        f'<g transform="translate(7,9) rotate(33)" class="cut"><circle r="{size / 2}"/><path d="M0 0V{-size}"/></g>'
        f'<path class="old" d="{curves_d(contours(shrunk))}"/>'
    )
    return svg(path, clutter + layers)


def illustrator(path, parts):
    """In points, which only a comment says, and with its namespace in an entity."""
    outlines = contours(moved(parts, placing(ORIGIN, Point(300, -300), scale=72 / 25.4)))
    prologue = '<!-- 72 dpi --><!DOCTYPE svg [<!ENTITY ns_svg "http://www.w3.org/2000/svg">]>'
    body = "".join(f'<path fill="none" stroke="red" d="{curves_d([outline])}"/>' for outline in outlines)
    return svg(path, body, 'width="600" height="600"', prologue, "&ns_svg;")


def crosses(path, parts):
    """No holes at all."""

    def fill(space):
        add_contours(space, [part.outline for part in parts])
        for pivot in {part.pivot for part in parts}:
            for way in (0, 90):
                space.add_line(*(pivot.polar(reach * size_of(parts), way) for reach in (-0.02, 0.02)))

    return dxf(path, fill)


def flats(path, parts):
    """D-shaped holes for the arbors, and others round the wheel's."""

    def reshaped(part):
        bore = next((hole for hole in part.holes if hole.contains(part.pivot)), None)
        if bore is None:
            return part
        radius = bore.box.width / 2
        arc = Arc(part.pivot, 0.5 * radius, 40, 280)
        screws = [
            Outline.of(Circle(part.pivot.polar(0.9 * radius, 120 * n), 0.15 * radius)) for n in range(3)
        ]
        others = [hole for hole in part.holes if hole is not bore]
        return part._replace(holes=(Outline((arc, Segment(arc.end, arc.start))), *others, *screws))

    return plain(path, [reshaped(part) for part in parts])


def gear(centre, radius, teeth):
    heights = ((0, 0.93), (0.15, 1.03), (0.35, 1.03), (0.5, 0.93))
    corners = (centre.polar(radius * r, 360 * (n + at) / teeth) for n in range(teeth) for at, r in heights)
    return [Outline.polygon(*corners), Outline.of(Circle(centre, radius / 20))]


def whole_clock(path, parts):
    """With a train, a plate, a pinion on the wheel's arbor and a dial."""
    size = size_of(parts)

    def fill(space):
        add_contours(space, contours(parts))
        add_contours(space, [*gear(ORIGIN, size / 10, 8)[:1], *gear(Point(0, -0.7 * size), 0.6 * size, 48)])
        add_contours(space, gear(Point(size, -2 * size), size, 64))
        add_contours(space, [Outline.polygon(*Circle(ORIGIN, 4 * size).box.corners)])
        space.add_circle((5 * size, 0), size)
        space.add_text("Clock no. 1")

    return dxf(path, fill)


STYLES = (
    plain,
    loose_lines,
    inches,
    splines,
    mirrored_blocks,
    headless,
    one_path,
    inkscape,
    illustrator,
    crosses,
    flats,
    whole_clock,
)


def laid_apart(parts):
    arbor = next(part.pivot for part in parts if part.body is Body.ANCHOR)
    away = rotation(arbor, 117).then(shift(Vector(3 * size_of(parts), 0.4 * size_of(parts))))
    return moved(parts, away, Body.ANCHOR)
