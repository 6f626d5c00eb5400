"""The syntax of a STEP file (ISO 10303-21): numbered entities, strings and reals."""

from bisect import bisect_right
from collections.abc import Iterator, Sequence
from itertools import groupby
from math import isfinite

from zeichnung.version import __version__

SCHEMA = "AUTOMOTIVE_DESIGN { 1 0 10303 214 1 1 1 1 }"
LONGEST = 256  # characters of a string in the header, as it is written


class Token(str):
    """Written as it stands: a reference, an enumeration or a typed value. Any other `str` is text."""


Value = str | float | bool | Sequence["Value"] | None
DERIVED = Token("*")


class StepFile:
    def __init__(self) -> None:
        self._entities: list[str] = []
        self._shared: dict[str, Token] = {}

    def add(self, kind: str, *values: Value) -> Token:
        return self._numbered(typed(kind, *values))

    def shared(self, kind: str, *values: Value) -> Token:
        """An entity without identity, such as a point, which is written only once."""
        text = typed(kind, *values)
        if text not in self._shared:
            self._shared[text] = self._numbered(text)
        return self._shared[text]

    def compound(self, *kinds: Token) -> Token:
        """One entity of several types."""
        return self._numbered(f"({''.join(sorted(kinds))})")

    def _numbered(self, text: str) -> Token:
        reference = Token(f"#{len(self._entities) + 1}")
        self._entities.append(f"{reference}={text}")
        return reference

    def data(self, name: str, description: str) -> bytes:
        """`description` is whole lines. The date is fixed, so that the same design gives the same bytes.

        A line that is too long goes on in the next string, and ends in a backslash to say so.
        """
        program = f"zeichnung {__version__}"
        header = (
            typed(
                "FILE_DESCRIPTION",
                [s for line in description.split("\n")[:-1] for s in _continued(line)],
                "2;1",
            ),
            typed("FILE_NAME", shortened(name), "2000-01-01T00:00:00", [""], [""], program, program, ""),
            typed("FILE_SCHEMA", [SCHEMA]),
        )
        lines = ("ISO-10303-21", "HEADER", *header, "ENDSEC", "DATA", *self._entities, "ENDSEC")
        return "".join(f"{line};\n" for line in (*lines, "END-ISO-10303-21")).encode("ascii")


def shortened(text: str) -> str:
    return text if _fitting(text, "") == len(text) else text[: _fitting(text, "...")] + "..."


def _continued(line: str) -> Iterator[str]:
    while _fitting(line, "") < len(line):
        count = _fitting(line, "\\")
        yield line[:count] + "\\"
        line = line[count:]
    yield line


def _fitting(text: str, end: str) -> int:
    """How many letters fit into one string of the header, before this end."""
    counts = range(1, min(len(text), LONGEST) + 1)
    return bisect_right(counts, LONGEST, key=lambda count: len(_text(text[:count] + end)))


def typed(kind: str, *values: Value) -> Token:
    return Token(f"{kind}({','.join(map(_written, values))})")


def _written(value: Value) -> str:
    if isinstance(value, Token):
        return value
    if isinstance(value, float):
        if not isfinite(value):
            raise ValueError("a solid has a number that is not finite")
        return f"{round(value, 12) + 0.0:.12f}".rstrip("0")
    if isinstance(value, str):
        return _text(value) if value else "''"
    if value is None:
        return "$"
    if isinstance(value, bool):
        return ".T." if value else ".F."
    if isinstance(value, int):
        return str(value)
    return f"({','.join(map(_written, value))})"


def _text(text: str) -> str:
    """Letters outside printable ASCII are written by their codes.

    So are quotes and backslashes: FreeCAD ends a string at a doubled quote before a comma, and crashes.
    """

    def width(letter: str) -> int:
        return 0 if " " <= letter <= "~" and letter not in "'\\" else 2 if letter <= "\uffff" else 4

    def run(letters: str, size: int) -> str:
        codes = "".join(f"{ord(letter):0{2 * size}X}" for letter in letters)
        return f"\\X{size}\\{codes}\\X0\\" if size else letters

    return "'" + "".join(run("".join(letters), size) for size, letters in groupby(text, width)) + "'"
