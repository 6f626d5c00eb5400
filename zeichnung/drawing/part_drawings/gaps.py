"""Break thin lines where a text found no place clear of them, as a draughtsman would."""

from collections.abc import Iterable, Iterator, Sequence

from zeichnung.drawing.clipping import clipped
from zeichnung.drawing.font import CAP_HEIGHT, baseline, width
from zeichnung.drawing.model import DIMENSION, Dimension, Fill, Mark, Stroke, Text, texts_among
from zeichnung.geometry import Box

_EVERYWHERE = Box(-1e4, -1e4, 1e4, 1e4)


def with_gaps(marks: Sequence[Mark]) -> list[Mark]:
    covered = [(Box.around(boxes), boxes) for text in texts_among(marks) if (boxes := _letters(text))]

    def broken(lines: Iterable[Stroke | Fill]) -> Iterator[Stroke | Fill]:
        for line in lines:
            if isinstance(line, Stroke) and line.pen.width <= DIMENSION.width:
                box = line.shape.box
                if gaps := [gap for whole, boxes in covered if whole.meets(box) for gap in boxes]:
                    yield from (
                        line._replace(shape=piece) for piece in clipped(line.shape, _EVERYWHERE, gaps)
                    )
                    continue
            yield line

    kept: list[Mark] = []
    for mark in marks:
        if isinstance(mark, Dimension):
            kept.append(mark._replace(marks=tuple(broken(mark.marks))))
        else:
            kept += [mark] if isinstance(mark, Text) else broken([mark])
    return kept


def _letters(text: Text) -> list[Box]:
    """Upright boxes on the letters. Those of a slanting text are small, to spare the line that it stands on."""
    line, length, high = baseline(text), width(text.text, text.size, text.bold), CAP_HEIGHT * text.size
    if text.angle % 90 == 0:
        return [Box.of(line.at(0), line.at(length, high)).grown(0.25)]
    return [Box.of(line.at(n + 0.5, high / 2)).grown(0.5 * high) for n in range(round(length))]
