"""What a design asks of a curve, and the order in which the forms are searched for it."""

from collections.abc import Iterator
from math import radians
from typing import NamedTuple

from zeichnung.design.givens import AGREEMENT
from zeichnung.mechanisms.overcoil import forms
from zeichnung.mechanisms.overcoil.conditions import Junction
from zeichnung.mechanisms.overcoil.forms import Solution

END_ANGLE, BEND_RADIUS = 60.0, 0.5  # where the design leaves them open
TIGHT_BENDS = (0.2, 0.1, 0.05)
SIZES = ("end_radius", "bend_radius", "end_angle")


class CurveSpec(NamedTuple):
    """What a design states of one curve, on a spring of radius 1. What it leaves open is 0."""

    form: str
    junction: Junction
    end_radius: float
    bend_radius: float
    end_angle: float

    def solutions(self) -> list[Solution]:
        return next(filter(None, map(forms.distinct, self._searches())), [])

    def _searches(self) -> Iterator[list[Solution]]:
        """Strasser's own proportions first, and then ever further from them."""
        form, junction, e, b, angle = self
        if form in forms.FIXED:
            yield forms.FIXED[form](junction)
            return
        if max(e, b) >= 1:
            return
        end = radians(angle or END_ANGLE)
        if form == "five-arc" or (form == "auto" and agrees(b, e)):
            yield forms.five_arc(junction, e, end)
        elif b:
            yield forms.four_arc(junction, e, b)
        elif angle:
            five = forms.five_arc(junction, e, end) if form == "auto" else []
            yield five + forms.four_arc_ending(junction, e, end)
        else:
            if form == "auto":
                yield forms.five_arc(junction, e, end)
            halves, ending = forms.four_arc(junction, e, BEND_RADIUS), forms.four_arc_ending(junction, e, end)
            yield halves + ending if form == "auto" else halves or ending
            yield from (forms.four_arc(junction, e, tighter) for tighter in (0.4, 0.3) if tighter < e)
            if form == "auto":
                # Where the two families meet, an arc of each shrinks to nothing; a long end arc avoids that.
                yield forms.five_arc(junction, e, radians(150))
            # Toward the largest end radius, only ever tighter bends leave anything of the end arc.
            yield from (forms.four_arc(junction, e, tighter) for tighter in TIGHT_BENDS if tighter < e)


def agrees(stated: float, derived: float) -> bool:
    return abs(stated - derived) <= AGREEMENT * derived
