"""Parts as shapely sees them, so that they are judged by geometry that is not the product's."""

from itertools import chain

import numpy as np
from shapely import Polygon


def corners_of(contour, error):
    """As an array, which shapely takes ten times as fast as a list."""
    return np.fromiter(chain.from_iterable(contour.flattened(error)[:-1]), float).reshape(-1, 2)


def face_of(part, error):
    """With its holes, and with chords that stray by at most `error`."""
    outline, *holes = (corners_of(contour, error) for contour in part.contours)
    return Polygon(outline, holes)


def shared_height(a, b):
    return min(a.level + a.thickness, b.level + b.thickness) - max(a.level, b.level)
