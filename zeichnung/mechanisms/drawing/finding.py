"""Choose the wheel, the anchor and their pivots, or ask which."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from zeichnung.geometry import Circle, Point
from zeichnung.language import Words
from zeichnung.mechanisms.drawing import anchors
from zeichnung.mechanisms.drawing.anchors import Anchor
from zeichnung.mechanisms.drawing.choices import Undecided, candidate
from zeichnung.mechanisms.drawing.shapes import Mark, Shape, together
from zeichnung.mechanisms.drawing.source import LAYERS, STATED, Source, toothed
from zeichnung.mechanisms.drawing.wheels import SYMMETRIC, Wheel

MOST_WHEELS = 40


class Pair(NamedTuple):
    """The wheel is in its file's coordinates, and the anchor with its pivot in theirs."""

    wheel: Wheel
    anchor: Anchor
    pivot: Mark
    drawn_at: Point | None  # the wheel's centre among the anchor's coordinates; None if they lie apart
    among: int = 1  # how many marks the pivot was chosen from


Runs = Callable[[Pair], bool]


def find_pair(wheels: Source, anchor: Source, runs: Runs) -> Pair:
    candidates, ratio = wheels.wheels(), wheels.unit.millimetres / anchor.unit.millimetres
    candidates = sorted(candidates, key=lambda wheel: abs(wheel.lean) <= SYMMETRIC)[:MOST_WHEELS]
    meshing = [(w, a) for w in candidates for a in _in_mesh(_scaled(w, ratio), anchor)]
    pairs = [pair for w, a in meshing for pair in _pivoted(w, a, anchor, runs)]
    if not pairs:
        try:
            wheel = wheels.one_wheel(candidates)
            pairs = [
                _nearly_assembled(Pair(wheel, *each, None), ratio)
                for each in apart(_scaled(wheel, ratio), anchor)
            ]
        except Undecided:
            if not meshing:
                raise
    if not pairs:
        raise _no_pivot(meshing[0][1], anchor) if meshing else no_anchor(anchor)
    wheel = wheels.one_wheel([*dict.fromkeys(pair.wheel for pair in pairs)])
    wheels.refuse_if_toothless(wheel)
    return one_anchor([pair for pair in pairs if pair.wheel is wheel], anchor)


def _scaled(wheel: Wheel, ratio: float) -> Wheel:
    centre = Point(wheel.centre.x * ratio, wheel.centre.y * ratio)
    return wheel._replace(centre=centre, radius=wheel.radius * ratio, root=wheel.root * ratio)


def _shapes(source: Source) -> list[list[Shape]]:
    """Where to look: on the anchor's layers, and then anywhere."""
    wheels = {wheel.shape for wheel in toothed(source.shapes)}
    every = [] if source.is_restricted else source.shapes.all
    return [[shape for shape in shapes if shape not in wheels] for shapes in (source.named, every) if shapes]


def _in_mesh(wheel: Wheel, source: Source) -> list[Anchor]:
    stones = [source.shapes.on(name) for name in LAYERS["anchor"][2:]]
    if all(stones) and not source.is_restricted:
        centre, pallets = complex(*wheel.centre), (stones[0][0], stones[1][0])
        a, b = (complex(each.points[abs(each.points - centre).argmin()]) for each in pallets)
        named = Anchor(next(iter(source.shapes.on(*LAYERS["anchor"][:2])), None), pallets, (a, b), wheel)
        if abs(named.depth) < 1:
            return [named]
    return next(
        filter(None, (anchors.anchors_at(wheel, each, source.shapes) for each in _shapes(source))), []
    )


def _pivoted(wheel: Wheel, anchor: Anchor, source: Source, runs: Runs) -> list[Pair]:
    """The anchor on each pivot that it could have."""

    def on(mark: Mark, among: int = 1) -> Pair:
        return Pair(wheel, anchor, mark, anchor.wheel.centre, among)

    if source.place:
        mark = _stated(source, source.place, anchor.wheel)
        holds = anchor.body is None or anchor.body.outline.box.grown(wheel.radius).contains(mark.at)
        return [on(mark)] if holds and anchors.swings(anchor, mark.at, 8.0) else []
    groups = anchors.pivots(anchor, source.shapes)
    own = [group for group in groups if any(mark.shape in source.named for mark in group)]
    own = [
        [m for m in group if m.shape in source.named] for group in own if anchors.swings(anchor, group[0].at)
    ]
    left = anchors.likeliest(anchor, own or groups, lambda mark: runs(on(mark)))
    return [on(group[0], len(own or groups)) for group in left]


def _stated(source: Source, place: Point, wheel: Wheel) -> Mark:
    """A place that was read off the screen means the hole or cross that is there."""
    groups = together(source.shapes.marks(Circle(place, 0.01 * wheel.radius).box, 0.6 * wheel.radius), 0.0)
    return min((g[0] for g in groups), key=lambda m: m.at.distance(place), default=Mark(place, 0.0, STATED))


def apart(wheel: Wheel, source: Source) -> list[tuple[Anchor, Mark]]:
    """The anchors that would suit this wheel, wherever they lie."""
    mark = source.place and _stated(source, source.place, wheel)
    found = next(
        filter(None, (anchors.anchors_apart(wheel, s, source.shapes, mark) for s in _shapes(source))), []
    )
    kept = []
    for body in dict.fromkeys(anchor.body for anchor, _ in found):
        own = [(anchor, mark) for anchor, mark in found if anchor.body is body]
        centres = anchors.arc_centres(own[0][0]) if len(own) > 1 else []
        shared = [sum(c.distance(mark.at) < 0.004 * wheel.radius for c in centres) for _, mark in own]
        kept += [each for each, count in zip(own, shared, strict=True) if count == max(shared)]
    return kept


def _nearly_assembled(pair: Pair, ratio: float) -> Pair:
    """The drawing may only have the anchor swung far over, or the wrong depth."""
    drawn, seat, pivot = _scaled(pair.wheel, ratio).centre, pair.anchor.wheel, pair.pivot.at
    depth = abs(pivot.distance(drawn) - pivot.distance(seat.centre)) / seat.pitch
    near = depth < 0.6 and abs(pivot.angle_between(drawn, seat.centre)) < 25
    return pair._replace(drawn_at=drawn) if near else pair


def one_anchor(pairs: Sequence[Pair], source: Source) -> Pair:
    """An anchor that is drawn twice on one pivot, as at both ends of its swing, counts once."""
    pairs = [pair for pair in pairs if pair.drawn_at] or pairs
    size = pairs[0].anchor.wheel.radius
    ranked = sorted(
        pairs,
        key=lambda pair: (
            max(s.gap.width for s in pair.anchor.shapes) > 1e-3 * size,
            -len(pair.anchor.pallets),
            anchors.askew(pair.anchor),
        ),
    )
    places = [
        p
        for n, p in enumerate(ranked)
        if all(p.pivot.at.distance(o.pivot.at) > 2e-3 * size for o in ranked[:n])
    ]
    if len(places) == 1:
        return places[0]
    question = Words(
        "{file} has several places that could be the anchor's pivot. Choose one, or name its anchor_layer:",
        "{file} hat mehrere Stellen, die der Drehpunkt des Ankers sein könnten. Wählen Sie eine, oder nennen "
        "Sie anchor_layer:",
    )
    raise _which_pivot(question, [pair.pivot for pair in places], source, size)


def _which_pivot(question: Words, marks: Sequence[Mark], source: Source, size: float) -> Undecided:
    def what(mark: Mark) -> Words:
        sized = Words("{what}, Ø {size}", "{what}, Ø {size}")
        return sized.fill(what=mark.what, size=source.length(2 * mark.radius)) if mark.radius else mark.what

    choices = [candidate("anchor_at", source.plan, mark.at, size, what(mark)) for mark in marks]
    return Undecided(question.fill(file=source.name), "anchor_at", choices)


def _no_pivot(anchor: Anchor, source: Source) -> Undecided:
    marks = [
        group[0] for group in anchors.pivots(anchor, source.shapes) if anchors.swings(anchor, group[0].at)
    ]
    question = (
        Words(
            "The anchor in {file} cannot swing about anchor_at: the pivot must lie outside the wheel, between "
            "the pallets. Give it in the file's own coordinates.",
            "Der Anker in {file} kann nicht um anchor_at schwingen: Der Drehpunkt muss außerhalb des Rades "
            "zwischen den Paletten liegen. Geben Sie ihn in den Koordinaten der Datei an.",
        )
        if source.place
        else Words(
            'No hole or cross in {file} marks the anchor\'s pivot. Give it with --set anchor_at="x, y".',
            "Kein Loch oder Kreuz in {file} zeigt den Drehpunkt des Ankers. Geben Sie ihn mit "
            '--set anchor_at="x, y" an.',
        )
    )
    return _which_pivot(question, marks or anchors.unmarked_pivots(anchor), source, anchor.wheel.radius)


def no_anchor(source: Source) -> Exception:
    return source.lacking(
        Words(
            "{file} shows no anchor for this wheel: nothing with a pivot reaches into the teeth at two places, or "
            "would if it were moved there. Name the anchor's own drawing with anchor_file, or its pivot with "
            "anchor_at; two files must be to one scale.",
            "{file} zeigt keinen Anker zu diesem Rad: Nichts mit einem Drehpunkt greift an zwei Stellen in die "
            "Zähne, auch nicht, wenn man es dorthin schöbe. Nennen Sie die Zeichnung des Ankers mit anchor_file "
            "oder seinen Drehpunkt mit anchor_at; zwei Dateien brauchen denselben Maßstab.",
        )
    )
