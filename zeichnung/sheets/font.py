"""The sheets' font: which letters it has, and how much room a text takes.

Its tables are read directly, since loading a font library would take longer than a whole drawing.
"""

from functools import cache, cached_property, lru_cache
from importlib.util import find_spec
from pathlib import Path
from struct import unpack_from

from zeichnung.geometry import Line, Point
from zeichnung.sheets.model import Text

CAP_HEIGHT, ASCENT, DESCENT = 0.66, 0.76, 0.22  # in ems
_ANCHORS = {"start": 0.0, "middle": 0.5, "end": 1.0}


class Font:
    def __init__(self, path: Path) -> None:
        self.path = path
        self.data = data = path.read_bytes()
        entries = (unpack_from(">4s4xII", data, 12 + 16 * n) for n in range(unpack_from(">H", data, 4)[0]))
        self.tables = {tag.decode(): data[start : start + size] for tag, start, size in entries}
        self.em: int = unpack_from(">H", self.tables["head"], 18)[0]
        self._metrics: int = unpack_from(">H", self.tables["hhea"], 34)[0]

    @cached_property
    def glyphs(self) -> dict[str, int]:
        """The glyph of each letter, from the format 4 character map for Windows Unicode."""
        cmap = self.tables["cmap"]
        maps = (unpack_from(">HHI", cmap, 4 + 8 * n) for n in range(unpack_from(">H", cmap, 2)[0]))
        start = next(offset for platform, encoding, offset in maps if (platform, encoding) == (3, 1))
        count = unpack_from(">H", cmap, start + 6)[0] // 2
        lasts = unpack_from(f">{count}H", cmap, start + 14)
        columns = (unpack_from(f">{count}H", cmap, start + 16 + 2 * count * n) for n in (1, 2, 3))
        glyphs = {}
        for n, (last, first, delta, offset) in enumerate(zip(lasts, *columns, strict=True)):
            codes = range(first, min(last, 0xFFFE) + 1)
            place = start + 16 + 6 * count + 2 * n + offset
            numbers = unpack_from(f">{len(codes)}H", cmap, place) if offset else codes
            glyphs.update({chr(c): (g + delta) & 0xFFFF for c, g in zip(codes, numbers, strict=True) if g})
        return glyphs

    def metrics(self, glyph: int) -> tuple[int, int]:
        """Advance and left bearing, in the font's units."""
        hmtx, last = self.tables["hmtx"], self._metrics - 1
        if glyph <= last:
            return unpack_from(">Hh", hmtx, 4 * glyph)
        return self.metrics(last)[0], unpack_from(">h", hmtx, 4 * self._metrics + 2 * (glyph - last - 1))[0]

    def shape(self, glyph: int) -> bytes:
        loca = self.tables["loca"]
        if unpack_from(">h", self.tables["head"], 50)[0]:
            start, end = unpack_from(">II", loca, 4 * glyph)
        else:
            start, end = (2 * half for half in unpack_from(">HH", loca, 2 * glyph))
        return self.tables["glyf"][start:end]

    def heights(self, letter: str) -> tuple[float, float]:
        """How low and how high a letter's strokes reach, in ems."""
        if letter not in self.glyphs:
            return -DESCENT, ASCENT
        low, high = unpack_from(">4xh2xh", self.shape(self.glyphs[letter]) or bytes(10))
        return low / self.em, high / self.em

    def advance(self, letter: str) -> float:
        """In ems. A letter that the font lacks gets a whole one, for whichever font stands in."""
        glyph = self.glyphs.get(letter)
        return 1.0 if glyph is None else self.metrics(glyph)[0] / self.em


@cache
def font(bold: bool = False) -> Font:
    spec = find_spec("font_source_sans_pro")
    if spec is None or spec.origin is None:
        raise ModuleNotFoundError("zeichnung needs the package font-source-sans-pro")
    return Font(Path(spec.origin).parent / "files" / f"SourceSansPro-{'Semibold' if bold else 'Regular'}.ttf")


@lru_cache(maxsize=4096)
def _ems(text: str, bold: bool) -> float:
    return sum(map(font(bold).advance, text))


def width(text: str, size: float, bold: bool = False) -> float:
    return _ems(text, bold) * size


@lru_cache(maxsize=4096)
def ink_height(text: str, size: float, bold: bool = False) -> tuple[float, float]:
    """How far a text's strokes reach below and above its baseline."""
    lows, highs = zip(*map(font(bold).heights, text or " "), strict=True)
    return min(lows) * size, max(highs) * size


def missing(text: str) -> list[str]:
    return sorted({letter for letter in text if letter not in font().glyphs})


def baseline(text: Text) -> Line:
    """From the text's first letter toward its last."""
    back = _ANCHORS[text.anchor] * width(text.text, text.size, text.bold)
    return Line(text.at.polar(-back, text.angle), text.angle)


def corners(text: Text) -> tuple[Point, Point, Point, Point]:
    """The rectangle that a text covers."""
    line, length = baseline(text), width(text.text, text.size, text.bold)
    low, high = -DESCENT * text.size, ASCENT * text.size
    return line.at(0, low), line.at(length, low), line.at(length, high), line.at(0, high)


def fitted(text: str, room: float, size: float, bold: bool = False) -> float:
    """The size, up to `size`, at which a text is no wider than `room`."""
    return min(size, room / max(_ems(text, bold), 1e-9))


def wrapped(text: str, room: float, size: float, bold: bool = False) -> list[str]:
    """Lines no wider than `room`, broken at spaces where there are any."""
    lines = [""]
    for word in text.split(" "):
        longer = f"{lines[-1]} {word}" if lines[-1] else word
        if width(longer, size, bold) <= room:
            lines[-1] = longer
            continue
        if lines[-1]:
            lines.append("")
        for letter in word:
            if lines[-1] and width(lines[-1] + letter, size, bold) > room:
                lines.append("")
            lines[-1] += letter
    return lines
