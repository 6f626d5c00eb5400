"""Carry a stroke round the wheel, to stand there until the wheel is finished."""

from zeichnung.construction import Hand, Role
from zeichnung.design import Givens
from zeichnung.geometry import ORIGIN, Segment, rotation


def on_every_tooth(s: Hand, g: Givens, name: str, stroke: Segment, role: Role = Role.CONSTRUCTION) -> None:
    teeth = g.count("teeth")
    for place in range(teeth):
        s.draw(name, stroke.moved(rotation(ORIGIN, place * 360 / teeth)), role, label="", until="wheel")
