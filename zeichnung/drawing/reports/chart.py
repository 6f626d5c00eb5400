"""Axes for the plots."""

from math import ceil, floor, log10
from typing import NamedTuple

from zeichnung.drawing.model import GREY, RULE, Mark, Stroke, Text
from zeichnung.drawing.scales import round_step
from zeichnung.drawing.tables import HAIRLINE
from zeichnung.geometry import Box, Point, Segment, Vector
from zeichnung.language import Lang, decimal


def ticks(low: float, high: float, most: int, lang: Lang) -> list[tuple[float, str]]:
    """Round values between two bounds, in at most so many steps, each as it is written."""
    rough = (high - low) / most
    step, digits = round_step(rough), max(-floor(log10(rough)), 0)
    places = range(ceil(low / step - 1e-9), floor(high / step + 1e-9) + 1)
    return [(n * step, decimal(n * step, lang, digits)) for n in places]


class Chart(NamedTuple):
    box: Box  # on the paper
    shows: Box  # in the units of the data

    def at(self, x: float, y: float) -> Point:
        box, shows = self
        across, up = (x - shows.left) / shows.width, (y - shows.bottom) / shows.height
        return Point(box.left + across * box.width, box.bottom + up * box.height)

    def x_axis(self, most: int, size: float, lang: Lang, *, grid: bool = False) -> list[Mark]:
        shows = self.shows
        marks: list[Mark] = [Stroke(Segment(*self.box.corners[:2]), RULE)]
        for x, label in ticks(shows.left, shows.right, most, lang):
            foot = self.at(x, shows.bottom)
            if grid:
                marks.append(
                    Stroke(Segment(foot, self.at(x, shows.top)), HAIRLINE._replace(layer="CONSTRUCTION"))
                )
            marks.append(Stroke(Segment(foot, foot + Vector(0, -0.8)), RULE))
            marks.append(Text(label, foot + Vector(0, -1.2 - 0.8 * size), size, "middle", colour=GREY))
        return marks

    def y_axis(self, most: int, size: float, lang: Lang) -> list[Mark]:
        shows = self.shows
        marks: list[Mark] = [Stroke(Segment(self.box.corners[0], self.box.corners[3]), RULE)]
        for y, label in ticks(shows.bottom, shows.top, most, lang):
            foot = self.at(shows.left, y)
            marks.append(
                Stroke(Segment(foot, self.at(shows.right, y)), HAIRLINE._replace(layer="CONSTRUCTION"))
            )
            marks.append(Stroke(Segment(foot, foot + Vector(-0.8, 0)), RULE))
            marks.append(Text(label, foot + Vector(-1.4, -0.3 * size), size, "end", colour=GREY))
        return marks
