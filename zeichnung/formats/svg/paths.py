"""SVG's path data and transforms, parsed by svgelements. Text that breaks their grammar raises `ValueError`."""

import re
from itertools import pairwise
from math import ceil, degrees, sqrt
from typing import Any

import svgelements

from zeichnung.formats.limits import MOST_PIECES, too_many
from zeichnung.formats.scene import Affine, Curve, ellipse
from zeichnung.geometry import ORIGIN, Arc, Edge, Point, Segment

NUMBER = r"[-+]?(?:\d++\.?+\d*+|\.\d++)(?:[eE][-+]?\d++)?+"
# svgelements passes over what it does not know, which would misplace a part without a word.
_STEP = re.compile(r"[\s,]*+(matrix|(translate|scale|skew)[xy]?|rotate)\s*+\([^()]++\)[\s,]*+", re.IGNORECASE)


def numbers(text: str) -> list[float]:
    if re.sub(NUMBER, "", text).strip(", \t\r\n"):
        raise ValueError(text)
    return [float(number) for number in re.findall(NUMBER, text)]


def path_pieces(data: str) -> tuple[Edge | Curve, ...]:
    data = re.sub(r"(?<=\d)\.(?!\d)", "", data.strip())  # svgelements stops at "1."
    if data in ("", "none"):
        return ()
    if len(data) > MOST_PIECES and sum(1 for _ in re.finditer(NUMBER, data)) > 2 * MOST_PIECES:
        raise too_many()
    path, lexer = svgelements.Path(), svgelements.SVGLexicalParser()
    try:
        lexer.parse(path, data)
        if lexer.pos < len(data):
            raise ValueError
        return tuple(_piece(each) for each in path if not isinstance(each, svgelements.Move))
    except (ValueError, TypeError, AttributeError):
        raise ValueError(f"d: {data[max(lexer.pos - 20, 0) :][:40]}") from None


def _point(point: Any) -> Point:
    return Point(float(point.x), float(point.y))


def _piece(segment: Any) -> Edge | Curve:
    start, end = _point(segment.start), _point(segment.end)
    if isinstance(segment, svgelements.CubicBezier):
        return _bezier(start, _point(segment.control1), _point(segment.control2), end)
    if isinstance(segment, svgelements.QuadraticBezier):
        return _bezier(start, _point(segment.control), end)
    if not isinstance(segment, svgelements.Arc) or abs(segment.sweep) < 1e-7:
        return Segment(start, end)
    centre, sweep = _point(segment.center), degrees(segment.sweep)
    across, down = _point(segment.prx) - centre, _point(segment.pry) - centre
    if abs(across.length - down.length) <= 1e-9 * across.length:
        return Arc.spanning(start, end, sweep)
    axes = Affine(*across, *down, *centre)
    return ellipse(axes, Arc(ORIGIN, 1.0, ORIGIN.bearing(axes.inverse().of(start)), sweep))


def _bezier(*controls: Point) -> Curve:
    def chords(error: float) -> list[Point]:
        # A chord strays by at most an eighth of the second derivative times its step squared.
        degree = len(controls) - 1
        bend = max(
            2 * controls[n].distance(controls[n - 1].between(controls[n + 1])) for n in range(1, degree)
        )
        count = max(1, ceil(sqrt(degree * (degree - 1) * bend / (8 * error))))
        if count > MOST_PIECES:
            raise too_many()
        corners, points = [complex(*control) for control in controls], [controls[0]]
        for n in range(1, count):
            row, share = corners, n / count
            while len(row) > 1:
                row = [a + (b - a) * share for a, b in pairwise(row)]
            points.append(Point(row[0].real, row[0].imag))
        return [*points, controls[-1]]

    return chords


def transform(text: str) -> Affine:
    if text.strip() in ("", "none"):
        return Affine()
    if _STEP.sub("", text):
        raise ValueError(text)
    matrix = svgelements.Matrix(re.sub(r"\s+\(", "(", text), ppi=96.0)
    return Affine(*(float(getattr(matrix, name)) for name in "abcdef"))
