"""A mounting in shapely, slice by slice: a second opinion on what meets and what is held."""

from itertools import combinations, pairwise, product

import numpy as np
import shapely
from shapely import affinity

from zeichnung.formats.stl import facets
from zeichnung.model import Body
from zeichnung.model.shapes import Turned


def slices(piece, error):
    """Each slice's heights and face. A cone is cut into three steps, each as wide as its narrow end."""
    for shape in piece.shapes:
        if not isinstance(shape, Turned):
            outline, *holes = (contour.flattened(error)[:-1] for contour in (shape.outline, *shape.holes))
            yield shape.bottom, shape.top, shapely.Polygon(outline, holes)
            continue
        centre, bore = shapely.Point(shape.centre), min((size for _, size in shape.inside), default=0)
        for (z0, d0), (z1, d1) in pairwise(shape.outside):
            steps = np.linspace((z0, d0), (z1, d1), 2 if d0 == d1 else 4) if z1 > z0 else []
            for (low, a), (high, b) in pairwise(steps):
                yield low, high, centre.buffer(min(a, b) / 2, 48) - centre.buffer(bore / 2, 48)


def sliced(mounting):
    error = 1e-5 * mounting.pieces["wheel"].slabs[0].outline.box.width
    return {name: list(slices(piece, error)) for name, piece in mounting.pieces.items()}, 20 * error


def overlapping(mounting):
    """The pairs that overlap as they are drawn."""
    cut, blur = sliced(mounting)
    return {
        (a, b)
        for a, b in combinations(cut, 2)
        for (low, high, one), (bottom, top, other) in product(cut[a], cut[b])
        if min(high, top) - max(low, bottom) > 1e-9 and one.intersects(other)
        if not (one & other).buffer(-blur).is_empty
    }


def colliding(mounting, swing):
    """The pairs that meet as wheel and balance turn, the anchor swings and any arbor rises, but for the acting ones."""
    cut, blur = sliced(mounting)
    pieces, swept = mounting.pieces, {}
    for name, piece in pieces.items():
        rise = mounting.arbors[piece.body].end_shake.low if piece.body is not Body.PLATE else 0
        swept[name] = [(low, high + rise, _swept(piece, face, swing)) for low, high, face in cut[name]]
    return {
        (a, b)
        for a, b in combinations(swept, 2)
        if pieces[a].body is not pieces[b].body and not (pieces[a].acting and pieces[b].acting)
        for (low, high, one), (bottom, top, other) in product(swept[a], swept[b])
        if min(high, top) - max(low, bottom) > 1e-9 and one.intersects(other)
        if not (one & other).buffer(-blur).is_empty
    }


def _swept(piece, face, swing):
    if piece.body is Body.PLATE:
        return face
    if piece.body is Body.ANCHOR:
        turned = (affinity.rotate(face, angle, tuple(piece.pivot)) for angle in np.linspace(*swing, 5))
        return shapely.union_all(list(turned))
    reach = np.hypot(*(shapely.get_coordinates(face) - piece.pivot).T).max()
    return shapely.Point(piece.pivot).buffer(reach, 48)


def floating(mounting):
    """The pieces from which no chain of holders, each within its fit of the next, leads to the plate."""
    cut, blur = sliced(mounting)

    def near(a, b):
        play = max(
            (fit.clearance.high for fit in mounting.fits_of(a) if fit in mounting.fits_of(b)), default=0
        )
        return any(
            min(high, top) - max(low, bottom) > -1e-9 and one.distance(other) <= max(play, 0) + blur
            for (low, high, one), (bottom, top, other) in product(cut[a], cut[b])
        )

    loose = {n: p.held_by for n, p in mounting.pieces.items() if n != "plate"}
    sound = {name for name, holders in loose.items() if holders and all(near(name, by) for by in holders)}
    while held := [name for name in sound & loose.keys() if not loose.keys() & set(loose[name])]:
        loose = {name: holders for name, holders in loose.items() if name not in held}
    return set(loose)


def mesh_faults(piece):
    """Every side of a triangle must be met once from the other direction, and the volume be the piece's."""
    mesh = facets(piece)
    _, corners = np.unique(mesh.reshape(-1, 3), axis=0, return_inverse=True)
    starts = corners.reshape(-1, 3)
    ends = np.roll(starts, -1, 1)
    there, back = (np.sort((a * len(corners) + b).ravel()) for a, b in ((starts, ends), (ends, starts)))
    a, b, c = (mesh - mesh[0, 0]).transpose(1, 0, 2)
    volume = np.sum(a * np.cross(b, c)) / 6
    faults = {
        "open": not np.array_equal(there, back),
        "doubled": len(np.unique(there)) != len(there),
        "volume": abs(volume / piece.volume - 1) > 2e-3,
    }
    return [fault for fault, found in faults.items() if found]
