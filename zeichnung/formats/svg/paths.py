"""SVG's path data and transforms. Text that breaks their grammar raises `ValueError`."""

import re
from itertools import pairwise
from math import ceil, radians, sqrt, tan

from zeichnung.formats.scene import MOST_PIECES, Affine, Curve, ellipse, too_many
from zeichnung.geometry import ORIGIN, Arc, Edge, Point, Segment, Vector

NUMBER = r"[-+]?(?:\d++\.?+\d*+|\.\d++)(?:[eE][-+]?\d++)?+"
_NEXT, _FLAG = rf"[\s,]*+({NUMBER})", r"[\s,]*+([01])"
_ARGUMENTS = {
    **{
        letter: re.compile(_NEXT * count)
        for letter, count in zip("MLHVCSQT", (2, 2, 1, 1, 6, 4, 4, 2), strict=True)
    },
    "A": re.compile(_NEXT * 3 + _FLAG * 2 + _NEXT * 2),
    "Z": re.compile(""),
}
_COMMAND = re.compile(r"[\s,]*+([MLHVCSQTAZ])", re.IGNORECASE | re.ASCII)


def numbers(text: str) -> list[float]:
    if re.sub(NUMBER, "", text).strip(", \t\r\n"):
        raise ValueError(text)
    return [float(number) for number in re.findall(NUMBER, text)]


def path_pieces(data: str) -> tuple[Edge | Curve, ...]:
    pieces: list[Edge | Curve] = []
    here = start = ORIGIN
    handles: dict[str, Point] = {}  # the last control point, for the command that may mirror it
    for letter, values in _commands(data.strip()):
        command = letter.upper()
        x, y = here if letter.islower() else ORIGIN
        if command in "HVZ":
            end = start if command == "Z" else Point(x + values[0], here.y)
            points = [Point(here.x, y + values[0]) if command == "V" else end]
        else:
            pairs = values[5:] if command == "A" else values
            points = [Point(x + dx, y + dy) for dx, dy in zip(pairs[::2], pairs[1::2], strict=True)]
        if command in "ST":
            points.insert(0, handles.get(command, here).between(here, 2))
        handles = {"S" if command in "CS" else "T": points[-2]} if command in "CSQT" else {}
        if command == "M":
            start = points[0]
        elif handles:
            pieces.append(_bezier(here, *points))
        elif command == "A":
            pieces.append(_arc(here, points[0], *values[:5]))
        else:
            pieces.append(Segment(here, points[0]))
        here = points[-1]
    return tuple(pieces)


def _commands(data: str) -> list[tuple[str, list[float]]]:
    commands, place, letter = [], 0, ""
    while place < len(data):
        if named := _COMMAND.match(data, place):
            letter, place = named[1], named.end()
        elif letter in "Zz":
            raise ValueError(data[place:])
        arguments = _ARGUMENTS[letter.upper()].match(data, place)
        if not arguments:
            raise ValueError(data[place:] or letter)
        commands.append((letter, [float(number) for number in arguments.groups()]))
        place, letter = arguments.end(), {"M": "L", "m": "l"}.get(letter, letter)
    return commands


def _bezier(*controls: Point) -> Curve:
    def at(share: float) -> Point:
        points = list(controls)
        while len(points) > 1:
            points = [a.between(b, share) for a, b in pairwise(points)]
        return points[0]

    def chords(error: float) -> list[Point]:
        # A chord strays by at most an eighth of the second derivative times its step squared.
        degree = len(controls) - 1
        bend = max(
            2 * controls[n].distance(controls[n - 1].between(controls[n + 1])) for n in range(1, degree)
        )
        count = max(1, ceil(sqrt(degree * (degree - 1) * bend / (8 * error))))
        if count > MOST_PIECES:
            raise too_many()
        return [at(n / count) for n in range(count + 1)]

    return chords


def _arc(start: Point, end: Point, *values: float) -> Edge | Curve:
    rx, ry, angle, large, positive = abs(values[0]), abs(values[1]), *values[2:]
    if start == end or not rx or not ry or rx > 1e7 * start.distance(end):
        return Segment(start, end)
    if rx != ry:
        to_circle = Affine.scaling(1, rx / ry).after(_turn(-angle))
        start, end = to_circle.of(start), to_circle.of(end)
    chord = end - start
    radius = max(rx, chord.length / 2)
    rise = sqrt(radius**2 - (chord.length / 2) ** 2) * (1 if large != positive else -1)
    centre = start.between(end) + chord.left * (rise / chord.length)
    arc = Arc.about(centre, start, end, clockwise=not positive)
    return arc if rx == ry else ellipse(_turn(angle).after(Affine.scaling(1, ry / rx)), arc)


def transform(text: str) -> Affine:
    matrix = Affine()
    for part in text.split(")"):
        if part.strip() not in ("", "none"):
            name, _, arguments = part.partition("(")
            matrix = matrix.after(_step(name.strip(", \t\r\n"), numbers(arguments)))
    return matrix


def _step(name: str, values: list[float]) -> Affine:
    match name, values:
        case "matrix", [_, _, _, _, _, _]:
            return Affine(*values)
        case "translate", [x] | [x, _]:
            return Affine(e=x, f=sum(values[1:]))
        case "scale", [x] | [x, _]:
            return Affine.scaling(x, values[-1])
        case "rotate", [angle]:
            return _turn(angle)
        case "rotate", [angle, x, y]:
            return Affine(e=x, f=y).after(_turn(angle)).after(Affine(e=-x, f=-y))
        case "skewX", [angle]:
            return Affine(c=tan(radians(angle)))
        case "skewY", [angle]:
            return Affine(b=tan(radians(angle)))
    raise ValueError(name)


def _turn(angle: float) -> Affine:
    ahead = Vector.polar(1, angle)
    return Affine(*ahead, *ahead.left)
