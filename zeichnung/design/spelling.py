"""Names as people spell them."""

import re
import unicodedata
from collections import Counter
from collections.abc import Iterable, Mapping

INVISIBLE = "\u00ad\u200b\u200c\u200d\u200e\u200f\u2060\ufeff"
_DROPPED = dict.fromkeys(map(ord, INVISIBLE))
_UMLAUTS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue"})


def visible(text: str) -> str:
    """Without invisible letters, and with one plain space for each run of any kind."""
    return " ".join(text.translate(_DROPPED).split())


def folded(name: str) -> str:
    """The form in which names are compared: `Center Distance` is `centre_distance`."""
    plain = unicodedata.normalize("NFKC", visible(name)).casefold()
    return re.sub(r"[-\u2010-\u2015_ ]+", "_", plain).replace("center", "centre")


def squeezed(name: str) -> str:
    """Letters and digits alone, so that `Pin-Pallet`, `pin pallet` and `pinpallet` are one word."""
    return re.sub(r"[\W_]", "", spelt_out(name))


def spelt_out(name: str) -> str:
    """Folded, with umlauts as a keyboard without them has them."""
    return folded(name).translate(_UMLAUTS)


def slips(typed: str, word: str) -> int:
    """How many letters were left out, added, mistyped or swapped with their neighbour."""
    rows = [list(range(len(word) + 1))]
    for i, letter in enumerate(typed):
        row = [i + 1]
        for j, wanted in enumerate(word):
            row.append(min(row[j] + 1, rows[i][j + 1] + 1, rows[i][j] + (letter != wanted)))
            if i and j and (letter, typed[i - 1]) == (word[j - 1], wanted):
                row[-1] = min(row[-1], rows[i - 1][j - 1] + 1)
        rows.append(row)
    return rows[-1][-1]


def mistyped(typed: str, words: Iterable[str]) -> list[str]:
    """The words of which `typed` is a slip of the fingers. Words that merely look alike are not among them."""
    allowed = 1 if len(typed) < 8 else 2
    near = {
        word: slips(typed, word)
        for word in words
        if abs(len(word) - len(typed)) <= allowed
        # Another first letter, or another letter in a short word, mostly makes another word.
        and (word[:1] == typed[:1] or len(typed) > 5 or word[1:] == typed)
        and (len(typed) > 3 or Counter(typed) <= Counter(word))
    }
    least = min([*near.values(), allowed])
    return [word for word, count in near.items() if count == least and len(typed) > 1]


def nearest(name: str, meanings: Mapping[str, str]) -> str | None:
    """The one meaning whose squeezed spelling `name` mistypes or cuts short."""
    typed = squeezed(name[:100])
    begun = [spelling for spelling in meanings if len(typed) > 3 and spelling.startswith(typed)]
    found = {meanings[spelling] for spelling in mistyped(typed, meanings) or begun}
    return found.pop() if len(found) == 1 else None
