"""Cut the sheets' font down to the letters that an SVG uses, so that it can carry the font along."""

from base64 import b64encode
from functools import lru_cache
from itertools import accumulate
from struct import pack, unpack_from

from zeichnung.sheets.font import Font, font

# Programs that ignore embedded fonts fall back on wider ones. So texts name a size this much
# smaller, and the embedded font has an em this much smaller, which makes up for it.
EM = 0.85


@lru_cache(maxsize=16)
def font_face(family: str, letters: frozenset[str], bold: bool) -> str:
    """A CSS rule with the font in it."""
    data = b64encode(_subset(font(bold), letters)).decode()
    weight = 600 if bold else 400
    return f"@font-face{{font-family:{family};font-weight:{weight};src:url(data:font/ttf;base64,{data})}}"


def _subset(source: Font, letters: frozenset[str]) -> bytes:
    known = sorted(letter for letter in letters if letter in source.glyphs)
    order = list(dict.fromkeys([0, *(source.glyphs[letter] for letter in known)]))
    shapes = []
    for glyph in order:  # grows as accented letters name their pieces
        shapes.append(_shape(source, glyph, order))
    count = pack(">H", len(order))
    old = source.tables
    head = old["head"][:8] + bytes(4) + old["head"][12:18] + pack(">H", round(EM * source.em))
    head += old["head"][20:50] + pack(">hh", 1, 0)
    tables = {name: old[name] for name in ("OS/2", "name", "cvt ", "fpgm", "prep") if name in old}
    tables |= {
        "cmap": _cmap([(ord(letter), order.index(source.glyphs[letter])) for letter in known]),
        "glyf": b"".join(shapes),
        "head": head,
        "hhea": old["hhea"][:34] + count,
        "hmtx": b"".join(pack(">Hh", *source.metrics(glyph)) for glyph in order),
        "loca": pack(f">{len(order) + 1}I", 0, *accumulate(map(len, shapes))),
        "maxp": old["maxp"][:4] + count + old["maxp"][6:],
        "post": pack(">I", 0x30000) + old["post"][4:32],
    }
    directory, body = pack(">IH", 0x10000, len(tables)) + _search_fields(len(tables), 16), b""
    for name, table in sorted(tables.items()):
        padded = table + bytes(-len(table) % 4)
        checksum = sum(unpack_from(f">{len(padded) // 4}I", padded)) & 0xFFFFFFFF
        directory += pack(">4sIII", name.encode(), checksum, 12 + 16 * len(tables) + len(body), len(table))
        body += padded
    return directory + body


def _shape(source: Font, glyph: int, order: list[int]) -> bytes:
    """A glyph's data, with the pieces of a composite one renumbered and added to `order`."""
    shape = bytearray(source.shape(glyph))
    place, more = 10, bool(shape) and unpack_from(">h", shape)[0] < 0
    while more:
        flags, piece = unpack_from(">HH", shape, place)
        if piece not in order:
            order.append(piece)
        shape[place + 2 : place + 4] = pack(">H", order.index(piece))
        place += (8 if flags & 1 else 6) + (
            2 if flags & 8 else 4 if flags & 0x40 else 8 if flags & 0x80 else 0
        )
        more = bool(flags & 0x20)
    return bytes(shape) + bytes(-len(shape) % 4)


def _cmap(pairs: list[tuple[int, int]]) -> bytes:
    """Format 4, with a segment for each letter."""
    codes = [code for code, _ in pairs] + [0xFFFF]
    deltas = [(glyph - code) & 0xFFFF for code, glyph in pairs] + [1]
    count = len(codes)
    column = pack(f">{count}H", *codes)
    head = pack(">HHHH", 4, 16 + 8 * count, 0, 2 * count) + _search_fields(count, 2)
    table = head + column + bytes(2) + column + pack(f">{count}H", *deltas) + bytes(2 * count)
    return pack(">HHHHI", 0, 1, 3, 1, 12) + table


def _search_fields(count: int, size: int) -> bytes:
    power = count.bit_length() - 1
    return pack(">HHH", size << power, power, size * count - (size << power))
