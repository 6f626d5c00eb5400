"""A part as a watertight binary STL in millimetres, lying on z = 0."""

from itertools import groupby
from struct import pack

import numpy as np
import shapely

from zeichnung.geometry import Arc, Outline
from zeichnung.model import Part
from zeichnung.version import __version__

# A chord strays from its arc by no more than either of these.
CHORD = 0.002  # mm
CHORD_SHARE = 0.0002  # of the radius

_Corner = tuple[float, float]
_FACET = np.dtype([("normal", "<f4", 3), ("corners", "<f4", (3, 3)), ("spare", "<u2")])


def part_stl(part: Part) -> bytes:
    triangles = _triangles(part)
    height = part.thickness
    facets = [[(*corner, height) for corner in triangle] for triangle in triangles]
    facets += [[(*corner, 0.0) for corner in reversed(triangle)] for triangle in triangles]
    # The walls stand on the triangles' own free sides, so that no seam can open.
    sides = dict.fromkeys(side for a, b, c in triangles for side in ((a, b), (b, c), (c, a)))
    for a, b in sides:
        if (b, a) not in sides:
            facets += [[(*a, 0.0), (*b, 0.0), (*b, height)], [(*a, 0.0), (*b, height), (*a, height)]]
    corners = np.array(facets)
    normals = np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])
    table = np.zeros(len(facets), _FACET)
    table["corners"], table["normal"] = corners, normals / np.linalg.norm(normals, axis=1, keepdims=True)
    # The header has no room for the design, and must not begin with "solid".
    header = f"zeichnung {__version__}: {part.name}, in millimetres".encode("ascii", "replace")
    return header[:80].ljust(80) + pack("<I", len(facets)) + table.tobytes()


def _triangles(part: Part) -> list[list[_Corner]]:
    """The upper face in triangles that run anticlockwise."""
    face = shapely.Polygon(_ring(part.outline), [_ring(hole) for hole in part.holes])
    pieces = shapely.orient_polygons(shapely.constrained_delaunay_triangles(face))
    return [
        [(x, y) for x, y in ring[:3]] for ring in shapely.get_coordinates(pieces).reshape(-1, 4, 2).tolist()
    ]


def _ring(contour: Outline) -> list[_Corner]:
    """Corners as the file will hold them: those that single precision cannot tell apart are one."""
    points = [
        point
        for edge in contour.edges
        for point in edge.flattened(min(CHORD, CHORD_SHARE * edge.radius) if isinstance(edge, Arc) else 0)[
            :-1
        ]
    ]
    rounded = np.array([*points, points[0]]).round(9).astype("f4") + 0.0
    return [(x, y) for (x, y), _ in groupby(rounded.tolist())]
