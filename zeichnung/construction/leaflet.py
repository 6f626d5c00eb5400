"""What a model's building instructions say. The pictures are drawn from the mounting's pieces."""

from collections.abc import Iterable, Iterator, Sequence
from fnmatch import fnmatchcase
from typing import Literal, NamedTuple

from zeichnung.construction.record import Table
from zeichnung.language import Words

Side = Literal[-1, 0, 1]
FRONT: Side = 1
BACK: Side = -1
IN_PLACE: Side = 0  # tied or wound on, and not slid along the arbors


class Stage(NamedTuple):
    """Pieces are named by patterns with `*`, between spaces. Each comes with all that it was joined to before."""

    title: Words
    steps: tuple[Words, ...]
    onto: str
    moves: tuple[tuple[Side, str], ...]  # in their order, each with the side that it comes from
    seen_from: Side = FRONT


class Move(NamedTuple):
    pieces: tuple[str, ...]  # they move as one, and the first is the one that the stage names
    side: Side


class Joining(NamedTuple):
    """A stage with its pieces by name."""

    stage: Stage
    onto: tuple[str, ...]
    moves: tuple[Move, ...]


class Section(NamedTuple):
    title: Words
    paragraphs: tuple[Words, ...]


class Leaflet(NamedTuple):
    title: Words
    summary: Words
    caution: Words
    figures: Table
    making: Section
    supplies: tuple[Words, ...]  # to have at hand, besides the pieces
    stages: tuple[Stage, ...]
    adjusting: tuple[Section, ...]
    troubles: tuple[tuple[Words, Words], ...]  # what is seen, and what to do
    printed: bool  # or else sawn


def joinings(stages: Sequence[Stage], names: Iterable[str]) -> Iterator[Joining]:
    joined = {name: (name,) for name in names}
    groups: dict[str, tuple[str, ...]] = dict(joined)
    for stage in stages:
        taken = list(onto := groups[stage.onto])
        moves = []
        for side, patterns in stage.moves:
            for name in (n for pattern in patterns.split() for n in joined if fnmatchcase(n, pattern)):
                if name not in taken:
                    moves.append(Move((name, *(other for other in groups[name] if other != name)), side))
                    taken += moves[-1].pieces
        groups |= dict.fromkeys(taken, tuple(taken))
        yield Joining(stage, onto, tuple(moves))
