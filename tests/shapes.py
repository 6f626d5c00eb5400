"""Parts as shapely sees them, so that they are judged by geometry that is not the product's."""

from shapely import Polygon


def face_of(part, error):
    """With its holes, and with chords that stray by at most `error`."""
    outline, *holes = (contour.flattened(error)[:-1] for contour in part.contours)
    return Polygon(outline, holes)


def shared_height(a, b):
    return min(a.level + a.thickness, b.level + b.thickness) - max(a.level, b.level)
