"""What the workshop drawings show. A mechanism says it in true millimetres; the sheets find the room."""

from typing import NamedTuple

from zeichnung.construction.callouts import Callout
from zeichnung.construction.record import Role, Table
from zeichnung.geometry import Arc, Chain, Circle, Line, Point, Segment, Transform
from zeichnung.language import Phrase, Words
from zeichnung.model import Part


class Guide(NamedTuple):
    """A line that is no edge: a centre line, a face produced, or a neighbouring part as a phantom."""

    shape: Segment | Arc | Circle | Chain
    role: Role = Role.CONSTRUCTION

    def moved(self, transform: Transform) -> "Guide":
        return self._replace(shape=self.shape.moved(transform))


class Tag(NamedTuple):
    """A word at the origin of `spot`, which stands off in that line's direction."""

    text: Phrase
    spot: Line

    def moved(self, transform: Transform) -> "Tag":
        return self._replace(spot=self.spot.moved(transform))


class View(NamedTuple):
    """The whole, or with a `window` an enlarged detail.

    A distance's `via` is a point that its line must clear, on that side. Lines that would fall
    together stand outside each other in the order of the callouts, so short ones go first. If `via` is
    the distance's own start, the line runs across the part at that place.
    """

    callouts: tuple[Callout, ...] = ()
    guides: tuple[Guide, ...] = ()
    tags: tuple[Tag, ...] = ()
    window: Circle | None = None
    title: Phrase = ""
    twin: bool = False  # it takes the scale of the view before it

    def moved(self, transform: Transform) -> "View":
        return self._replace(
            callouts=tuple(callout.moved(transform) for callout in self.callouts),
            guides=tuple(guide.moved(transform) for guide in self.guides),
            tags=tuple(tag.moved(transform) for tag in self.tags),
            window=self.window and self.window.moved(transform),
        )


class Drawing(NamedTuple):
    """One sheet. The first view is the main one; a single part is cut along x = 0 for its side view."""

    parts: tuple[Part, ...]
    views: tuple[View, ...]
    tables: tuple[Table, ...] = ()
    notes: tuple[Words, ...] = ()
    free_form: bool = False  # the outline is given by a table of its corners
    items: tuple[tuple[str, Point], ...] = ()  # in an assembly, where each part's balloon points
    true_size: bool = False  # it is a template, so its main view is at 1:1 wherever the paper allows

    def moved(self, transform: Transform) -> "Drawing":
        return self._replace(
            parts=tuple(part.moved(transform) for part in self.parts),
            views=tuple(view.moved(transform) for view in self.views),
            items=tuple((name, point.moved(transform)) for name, point in self.items),
        )
