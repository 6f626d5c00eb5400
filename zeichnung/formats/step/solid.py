"""A flat part as a STEP boundary: two plane faces, and a plane or a cylinder for each edge."""

from typing import NamedTuple

from zeichnung.formats.step.file import DERIVED, StepFile, Token
from zeichnung.geometry import Arc, Edge, Outline, Vector
from zeichnung.model import Part

_Triple = tuple[float, float, float]
_UP, _ACROSS = (0.0, 0.0, 1.0), (1.0, 0.0, 0.0)
_Use = tuple[Token, bool]  # an edge, and whether a loop runs along it


class _Wall(NamedTuple):
    """What one contour adds to a solid."""

    faces: list[Token]
    lower: list[Token]
    upper: list[Token]


def solid(file: StepFile, part: Part) -> Token:
    """The part from z = 0 up to its thickness."""
    height = float(part.thickness)
    # Every contour runs with the material on its left.
    walls = [_wall(file, c, height) for c in (part.outline, *(hole.reversed() for hole in part.holes))]
    lower = [[(edge, False) for edge in reversed(wall.lower)] for wall in walls]
    upper = [[(edge, True) for edge in wall.upper] for wall in walls]
    faces = [
        _face(file, file.add("PLANE", "", frame(file, (0.0, 0.0, 0.0), (0.0, 0.0, -1.0))), lower),
        _face(file, file.add("PLANE", "", frame(file, (0.0, 0.0, height))), upper),
        *(face for wall in walls for face in wall.faces),
    ]
    return file.add("MANIFOLD_SOLID_BREP", part.name, file.add("CLOSED_SHELL", "", faces))


def frame(file: StepFile, origin: _Triple, axis: _Triple = _UP, across: _Triple = _ACROSS) -> Token:
    directions = (file.shared("DIRECTION", "", direction) for direction in (axis, across))
    return file.add("AXIS2_PLACEMENT_3D", "", _point(file, origin), *directions)


def _point(file: StepFile, at: _Triple) -> Token:
    return file.shared("CARTESIAN_POINT", "", [float(number) for number in at])


def _wall(file: StepFile, contour: Outline, height: float) -> _Wall:
    # Half cylinders need no seam, which programs disagree about.
    edges = [piece for e in contour.edges for piece in (e.pieces(180) if isinstance(e, Arc) else (e,))]
    feet, heads = (
        [file.add("VERTEX_POINT", "", _point(file, (*edge.start, z))) for edge in edges]
        for z in (0.0, height)
    )
    uprights = [
        file.add("EDGE_CURVE", "", foot, head, _line(file, (*edge.start, 0.0), _UP), True)
        for edge, foot, head in zip(edges, feet, heads, strict=True)
    ]
    wall = _Wall([], [], [])
    for place, edge in enumerate(edges):
        following = (place + 1) % len(edges)
        lower = _edge(file, edge, 0.0, feet[place], feet[following])
        upper = _edge(file, edge, height, heads[place], heads[following])
        loop = [(lower, True), (uprights[following], True), (upper, False), (uprights[place], False)]
        hollow = isinstance(edge, Arc) and edge.sweep < 0
        wall.faces.append(_face(file, _surface(file, edge), [loop], outward=not hollow))
        wall.lower.append(lower)
        wall.upper.append(upper)
    return wall


def _level(angle: float) -> _Triple:
    return (*Vector.polar(1.0, angle), 0.0)


def _arc_frame(file: StepFile, arc: Arc, z: float) -> Token:
    """Angles count from opposite the arc's middle, so that it never crosses zero."""
    return frame(file, (*arc.centre, z), across=_level(arc.start_angle + arc.sweep / 2 + 180))


def _line(file: StepFile, start: _Triple, direction: _Triple) -> Token:
    step = file.shared("VECTOR", "", file.shared("DIRECTION", "", direction), 1.0)
    return file.add("LINE", "", _point(file, start), step)


def _edge(file: StepFile, edge: Edge, z: float, start: Token, end: Token) -> Token:
    if isinstance(edge, Arc):
        circle = file.add("CIRCLE", "", _arc_frame(file, edge, z), float(edge.radius))
        return file.add("EDGE_CURVE", "", start, end, circle, edge.sweep > 0)
    return file.add(
        "EDGE_CURVE", "", start, end, _line(file, (*edge.start, z), _level(edge.heading(0))), True
    )


def _surface(file: StepFile, edge: Edge) -> Token:
    if isinstance(edge, Arc):
        return file.add("CYLINDRICAL_SURFACE", "", _arc_frame(file, edge, 0.0), float(edge.radius))
    heading = edge.heading(0)
    return file.add("PLANE", "", frame(file, (*edge.start, 0.0), _level(heading - 90), _level(heading)))


def _face(file: StepFile, surface: Token, loops: list[list[_Use]], outward: bool = True) -> Token:
    """The first loop is the outer one. `outward` says that the surface's normal leaves the material."""
    bounds = []
    for place, loop in enumerate(loops):
        uses = [file.add("ORIENTED_EDGE", "", DERIVED, DERIVED, edge, along) for edge, along in loop]
        kind = "FACE_BOUND" if place else "FACE_OUTER_BOUND"
        bounds.append(file.add(kind, "", file.add("EDGE_LOOP", "", uses), True))
    return file.add("ADVANCED_FACE", "", bounds, surface, outward)
