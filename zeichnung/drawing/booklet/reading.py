"""What a step's picture must show: the figures, angles and lengths that its caption mentions."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from zeichnung.construction import Angle, Figure, Record, Role, Step
from zeichnung.geometry import Arc, Line, Point, Ray, Segment, crossing
from zeichnung.language import Lang, Words


class Reading(NamedTuple):
    """`new` and `named` are lettered as the picture should letter them."""

    new: Step
    named: tuple[Step, ...]  # the earlier steps, with nothing in them but the figures that the caption names
    angles: tuple[Angle, ...]
    lengths: tuple[tuple[str, float], ...]  # each with its sign: R, Ø or none
    pivots: frozenset[str]  # the letters that every picture has, to find one's way by

    @property
    def earlier(self) -> list[Figure]:
        return [figure for step in self.named for figure in step.figures]


def read(record: Record, number: str, terms: Mapping[str, Words], lang: Lang, protractor: float) -> Reading:
    """`terms` has words for figures that have no letter. `protractor` is that circle's true radius."""
    steps = record.through(number)
    *before, step = steps
    step = _with_tools(step)
    mentioned = step.mentions.figures

    def is_named(figure: Figure) -> bool:
        return not mentioned.isdisjoint(figure.label.split("|") if figure.label else [figure.name])

    def lettered(figure: Figure) -> Figure:
        term = terms.get(figure.name)
        return figure._replace(label=figure.label or (term.say(lang) if term else ""))

    kept = [(old, [lettered(figure) for figure in old.figures if is_named(figure)]) for old in before]
    named = tuple(old._replace(figures=tuple(figures), parts=()) for old, figures in kept if figures)
    centres = [figure for old in before for figure in old.figures if figure.role is Role.CENTRE]
    rays = [figure for old in before for figure in old.figures if isinstance(figure.shape, Ray)]
    guides = [*(figure for old in named for figure in old.figures), *centres]
    return Reading(
        step._replace(figures=tuple(map(lettered, step.figures))),
        named,
        tuple(_angles(step, guides, rays, protractor)),
        step.mentions.lengths,
        frozenset(name for name in "ABCO" if _is_pivot(record, name)),
    )


def _is_pivot(record: Record, name: str) -> bool:
    point = record.points.get(name)
    return point is not None and any(point.distance(part.pivot) < 1e-9 for part in record.parts.values())


def _with_tools(step: Step) -> Step:
    """Views leave out plates and templates, but a step that makes nothing else must show them."""
    if any(part.shown for part in step.parts):
        return step
    edges = (Figure(part.name, contour, Role.OUTLINE) for part in step.parts for contour in part.contours)
    return step._replace(figures=(*step.figures, *edges))


def _angles(step: Step, guides: list[Figure], rays: list[Figure], protractor: float) -> Iterator[Angle]:
    """For each new straight figure, the angle of the caption by which it is laid off from another."""
    stated = step.mentions.angles
    marked = [figure.shape for figure in step.figures if isinstance(figure.shape, Point)]
    for place, figure in enumerate(step.figures):
        arc = figure.shape
        if isinstance(arc, Arc) and any(arc.end.distance(point) < 1e-6 for point in marked):
            # Its sweep is all that finds its end.
            yield from (
                Angle(arc.centre, arc.start, arc.end, arc.radius) for n in stated if _same(abs(arc.sweep), n)
            )
        if figure.until and sum(other.name == figure.name for other in step.figures) > 1:
            continue  # copies round the wheel
        # A caption may call a ray by its points, as B–F0, so the unnamed ones come last.
        others = (*guides, *step.figures[:place], *rays)
        pairs = (_between(figure, other, step, protractor) for other in others)
        fitting = (a for pair in pairs for a in pair if any(_same(a.value, n) for n in stated))
        if (angle := next(fitting, None)) and angle.value > 0.01:
            yield angle


def _same(angle: float, stated: float) -> bool:
    return abs(angle - stated) < 6e-3  # captions round to two decimals, or three


def _between(new: Figure, old: Figure, step: Step, protractor: float) -> Iterator[Angle]:
    """The angles between two straight figures, if they meet where the step sets out from."""
    first, second = _straight(new, protractor), _straight(old, protractor)
    if first is None or second is None:
        return
    starts = [new.shape.origin] if isinstance(new.shape, Ray) else step.focus
    for vertex in crossing(first.carrier, second.carrier).points:
        if any(vertex.distance(start) < 1e-6 for start in starts):
            far = max(first, key=vertex.distance)
            # A small angle is best seen far out: on the protractor circle, or where its leg ends.
            radius = protractor if isinstance(new.shape, Ray) else 0.9 * vertex.distance(far)
            yield from (Angle(vertex, end, far, radius) for end in second if vertex.distance(end) > 1e-6)


def _straight(figure: Figure, protractor: float) -> Segment | None:
    shape = figure.shape
    if isinstance(shape, Ray):
        return Segment(shape.origin, shape.at(max(protractor, figure.reach)))
    return shape if isinstance(shape, Segment) and shape.length > 1e-9 else None


def bisector(angle: Angle, radius: float) -> Point:
    """The middle of an angle's arc."""
    half = angle.vertex.angle_between(angle.first, angle.second) / 2
    return Line.through(angle.vertex, angle.first).anticlockwise(half).at(radius)
