"""The layout of the animation: the whole escapement, close-ups beside it, and the phase's name below."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from zeichnung.construction import Record
from zeichnung.drawing.font import fitted, wrapped
from zeichnung.drawing.model import GREY, RED, Text
from zeichnung.drawing.stacking import from_behind
from zeichnung.geometry import Box, Circle, Point
from zeichnung.language import Lang, Words
from zeichnung.model import Body, Part

WIDTH, HEIGHT, MARGIN, GAP = 200.0, 150.0, 4.0, 2.0
HEAD, FOOT = 10.0, 12.0
# To tell the bodies apart where all are of one material.
TINTS = {Body.WHEEL: "#fbf3dc", Body.ANCHOR: "#dbe3ec", Body.BALANCE: "#e6f0e8", Body.PLATE: "#cccccc"}


class Scene(NamedTuple):
    """A phase, from `start` seconds until the next."""

    start: float
    name: Words
    fault: bool = False


class View(NamedTuple):
    box: Box  # on the page
    centre: Point  # in the assembly
    scale: float


class Film(NamedTuple):
    width: float
    height: float
    title: str
    design_text: str
    parts: tuple[Part, ...]  # from the bottom of the picture to its top
    views: tuple[View, ...]
    texts: tuple[Text, ...]
    captions: tuple[tuple[float, Text], ...]  # each with the second at which it comes
    times: tuple[float, ...]  # the last is the length of the loop
    turns: Mapping[Body, Sequence[float]]  # degrees anticlockwise at those times
    goes_on: bool  # whether the wheel takes up each loop where the last has left it


def film(
    record: Record,
    times: Sequence[float],
    turns: Mapping[Body, Sequence[float]],
    scenes: Sequence[Scene],
    windows: Sequence[tuple[Words, Circle]],
    lang: Lang,
) -> Film:
    """The parts are seen in the order of the sheet, since the balance would hide the fork."""
    shown = (part for part in record.parts.values() if part.shown)
    parts = tuple(from_behind(shown))
    if len({part.material for part in parts}) == 1:
        parts = tuple(part._replace(material=part.material._replace(tint=TINTS[part.body])) for part in parts)
    field = Box(MARGIN, FOOT, WIDTH - MARGIN, HEIGHT - HEAD)
    whole = Box.around([_swept(part) for part in parts]).grown(0.03 * record.number("wheel_diameter"))
    lever = len(windows) == 3
    split = field.left + field.width * (0.62 if not lever else 0.52 if whole.width > whole.height else 0.42)
    right, middle = field._replace(left=split + GAP), field.centre.y
    upper, lower = right._replace(bottom=middle + GAP / 2), right._replace(top=middle - GAP / 2)
    halves = [lower._replace(right=lower.centre.x - GAP / 2), lower._replace(left=lower.centre.x + GAP / 2)]
    if record.mirrored:
        halves.reverse()
    views, texts = [_view(field._replace(right=split), whole)], []
    for box, (name, window) in zip([*halves, upper] if lever else [upper, lower], windows, strict=True):
        views.append(_view(box._replace(top=box.top - 5), window.box))
        texts.append(Text(name.say(lang), Point(box.left, box.top - 3.4), 3.4, colour=GREY))
    title, room = record.title.say(lang), field.width
    first, *rest = wrapped(title, room - 6, 4.0, True)
    line = first + "…" * bool(rest)
    texts.append(Text(line, Point(MARGIN, HEIGHT - 7), fitted(line, room, 5.2, True), bold=True))
    captions = []
    for scene in scenes:
        caption = Text(scene.name.say(lang), Point(WIDTH / 2, 4.2), 5.2, "middle", bold=True)
        captions.append((scene.start, caption._replace(colour=RED) if scene.fault else caption))
    goes_on = not any(scene.fault for scene in scenes)
    content = parts, tuple(views), tuple(texts), tuple(captions)
    return Film(WIDTH, HEIGHT, title, record.design_text, *content, tuple(times), turns, goes_on)


def _swept(part: Part) -> Box:
    if part.body is Body.ANCHOR or part.body is Body.PLATE:
        return part.outline.box
    return part.swept.box


def _view(box: Box, shows: Box) -> View:
    return View(box, shows.centre, min(box.width / shows.width, box.height / shows.height))
