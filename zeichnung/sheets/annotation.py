"""Dimension and letter a view."""

from collections.abc import Sequence

from zeichnung.construction import Radius, Step
from zeichnung.geometry import Motion
from zeichnung.language import Lang
from zeichnung.sheets.dimensioning import dimension
from zeichnung.sheets.lettering import Label, letter
from zeichnung.sheets.model import Mark
from zeichnung.sheets.space import Space


def annotated(
    space: Space, steps: Sequence[Step], labels: Sequence[Label], to_paper: Motion, lang: Lang
) -> list[Mark]:
    """Dimensions and letters, those with the fewest good places first."""
    callouts = [(callout, step.number) for step in steps for callout in step.callouts]
    marks = letter(space, [label for label in labels if label.bold])
    labels = [label for label in labels if not label.bold]
    for bound in (True, False):
        for callout, number in callouts:
            if isinstance(callout, Radius) != bound:
                marks += filter(None, [dimension(space, callout, to_paper, lang, number)])
        marks += letter(space, [label for label in labels if (len(label.spots) <= 10) == bound])
    return marks
