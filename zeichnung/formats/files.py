"""Open two drawings of one format, or say why not."""

import codecs
import re
from pathlib import Path

from zeichnung.errors import InputError, quotable, refusal
from zeichnung.formats.entities import Drawing
from zeichnung.language import Phrase, Words

LARGEST = 50_000_000  # bytes


def read_pair(first: Path, second: Path, error: float) -> tuple[Drawing, Drawing]:
    """`error` is how far chords may stray from curves that are neither lines nor arcs."""
    one, other = _contents(first), _contents(second)
    formats = _format(first, one), _format(second, other)
    if formats[0] != formats[1]:
        raise refusal(
            "{first} is {one} and {second} is {other}. Compare two DXF or two SVG files.",
            "{first} ist {one} und {second} ist {other}. Vergleichen Sie zwei DXF- oder zwei SVG-Dateien.",
            first=first,
            second=second,
            one=formats[0],
            other=formats[1],
        )
    drawing = _drawing(first, one, formats[0], error)
    if one == other:
        return drawing, drawing
    compared = _drawing(second, other, formats[1], error)
    if formats[0] == "SVG":
        from zeichnung.formats.svg.pivots import on_same_pivot

        compared = on_same_pivot(compared, other, one)
    return drawing, compared


def _contents(path: Path) -> bytes:
    try:
        with path.open("rb") as file:
            data = file.read(LARGEST + 1)
    except (OSError, ValueError) as error:
        why = Words("{why}. Name a DXF or SVG file.", "{why}. Nennen Sie eine DXF- oder SVG-Datei.")
        raise _unreadable(path, why.fill(why=getattr(error, "strerror", error))) from None
    if len(data) > LARGEST:
        why = Words(
            "it is larger than 50 MB. Compare a smaller part of it.",
            "Sie ist größer als 50 MB. Vergleichen Sie einen kleineren Teil.",
        )
        raise _unreadable(path, why)
    return data.removeprefix(codecs.BOM_UTF8)


def _format(path: Path, data: bytes) -> str:
    if re.match(rb"\s*(0\s+SECTION|999\s|AutoCAD Binary DXF)", data[:1000]):
        return "DXF"
    if re.match(rb"(\xff\xfe|\xfe\xff)?[\s\0]*<", data[:1000]):
        return "SVG"
    why = Words(
        "it is neither DXF nor SVG. Compare the drawings in one of these formats.",
        "Sie ist weder DXF noch SVG. Vergleichen Sie die Zeichnungen in einem dieser Formate.",
    )
    raise _unreadable(path, why)


def _drawing(path: Path, data: bytes, format: str, error: float) -> Drawing:
    if format == "SVG":
        from zeichnung.formats.svg.reader import read_svg as read
    else:
        from zeichnung.formats.dxf.reader import read_dxf as read
    try:
        return read(data, error)
    except InputError as refused:
        why = refused.problems[0].text
    except RecursionError:
        why = Words(
            "its blocks or groups contain themselves, or are nested too deeply. Flatten them.",
            "Ihre Blöcke oder Gruppen enthalten sich selbst oder sind zu tief verschachtelt. Lösen Sie sie auf.",
        )
    except Exception as fault:  # on a damaged file, ezdxf raises errors of nearly every type
        why = Words(
            "it is damaged, or not {format} ({fault}). Export the drawing again.",
            "Sie ist beschädigt oder kein {format} ({fault}). Exportieren Sie die Zeichnung neu.",
        ).fill(format=format, fault=quotable(str(fault).strip() or type(fault).__name__))
    raise _unreadable(path, why)


def _unreadable(path: Path, why: Phrase) -> InputError:
    return refusal(
        "Cannot read {path}: {why}", "Die Datei {path} lässt sich nicht lesen: {why}", path=path, why=why
    )
