"""Names as people spell them."""

import re
import unicodedata
from collections.abc import Iterable, Mapping

from zeichnung.design.keys import Key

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


def nearest(name: str, meanings: Mapping[str, str]) -> str | None:
    """The meaning of the folded spelling that is most like `name`, if any is much like it."""
    from difflib import get_close_matches

    typed = folded(name[:100])
    within = [spelling for spelling in meanings if len(typed) > 3 and typed in spelling.split("_")]
    alike = get_close_matches(typed, meanings, 1, 0.8) or within or get_close_matches(typed, meanings, 1)
    return meanings[alike[0]] if alike else None


def nearest_key(name: str, keys: Iterable[Key]) -> str | None:
    """Labels count too, so that `Zähnezahl` or `zaehne` leads to `teeth`."""
    keys = list(keys)
    labels = {folded(label).translate(_UMLAUTS): key.name for key in keys for label in key.label}
    typed = folded(name).translate(_UMLAUTS)
    begun = (key for label, key in labels.items() if len(typed) > 4 and label.startswith(typed))
    return (
        labels.get(typed)
        or nearest(name, {key.name: key.name for key in keys})
        or next(begun, None)
        or nearest(typed, labels)
    )
