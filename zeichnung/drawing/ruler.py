"""A ruler to measure on the print, since printers shrink pages unasked. It is in the design's unit."""

from zeichnung.drawing.model import RULE, Mark, Stroke, Text
from zeichnung.geometry import Line, Segment
from zeichnung.language import INCH, length_unit


def ruler_length(about: int) -> str:
    """What the ruler of about so many millimetres measures."""
    return f"{about} mm" if length_unit() == "mm" else f"{round(about / INCH)} in"


def ruler_marks(along: Line, about: int) -> list[Mark]:
    """Ticks and figures stand on the line's left. Only the first centimetre or inch is finely divided."""
    if length_unit() == "mm":
        step, count, major, figure = 1.0, about, 10, 10
        heights = {10: 2.6, 5: 1.9}
    else:
        step, count, major, figure = INCH / 16, 16 * round(about / INCH), 16, 1
        heights = {16: 2.6, 8: 2.0, 4: 1.5}
    marks: list[Mark] = [Stroke(Segment(along.origin, along.at(count * step)), RULE)]
    for n in range(count + 1):
        height = next((height for every, height in heights.items() if n % every == 0), 1.1 * (n < major))
        if height:
            marks.append(Stroke(Segment(along.at(n * step), along.at(n * step, height)), RULE))
        if n % major == 0:
            at = along.at(n * step, 3.3)
            marks.append(Text(str(n // major * figure), at, 2.2, "middle", along.angle, layer="FRAME"))
    return marks
