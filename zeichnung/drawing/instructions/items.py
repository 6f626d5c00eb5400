"""The pieces by kinds: those to make get numbers, and those to buy get letters."""

from collections.abc import Iterable, Mapping
from string import ascii_uppercase
from typing import NamedTuple

from zeichnung.construction.leaflet import Joining
from zeichnung.language import Words
from zeichnung.model.piece import Piece

_LETTERS = [letter for letter in ascii_uppercase if letter not in "IO"]  # which would pass for figures


class Item(NamedTuple):
    label: str
    words: Words  # its title, or what to ask for
    pieces: tuple[Piece, ...]


def items(pieces: Mapping[str, Piece], joinings: Iterable[Joining]) -> tuple[list[Item], list[Item]]:
    """Those to make, in the order in which they are needed, and those to buy, with like ones together."""
    needed = (name for j in joinings for name in (*j.onto, *(n for move in j.moves for n in move.pieces)))
    kinds: dict[tuple[bool, Words], list[Piece]] = {}
    for piece in (pieces[name] for name in dict.fromkeys((*needed, *pieces))):
        kinds.setdefault((piece.bought, piece.order or piece.title), []).append(piece)
    made = [(words, own) for (bought, words), own in kinds.items() if not bought]
    bought = sorted((words, own) for (bought, words), own in kinds.items() if bought)
    letters = (first + second for first in ("", *_LETTERS) for second in _LETTERS)
    return (
        [Item(str(number), words, tuple(own)) for number, (words, own) in enumerate(made, 1)],
        [Item(letter, words, tuple(own)) for letter, (words, own) in zip(letters, bought, strict=False)],
    )
