"""Read a design from a file's bytes and changes to it."""

import tomllib
from collections.abc import Callable, Mapping

from zeichnung.design.design import Design
from zeichnung.design.keys import Group, Unit, Value
from zeichnung.errors import refusal


def read_design(
    data: bytes,
    name: str,
    changes: Mapping[str, object],
    kinds: tuple[str, ...],
    groups_of: Callable[[str], tuple[Group, ...]],
) -> Design:
    """`changes` win over the file; their values are numbers or text, and `auto` drops a key."""
    raw = tomllib.loads(data.decode()) | dict(changes)
    raw.pop("format", None)
    kind = str(raw.pop("kind", ""))
    if kind not in kinds:
        raise refusal("Unknown kind {kind}.", "Unbekannte Art {kind}.", ["kind"], kind=kind)
    groups = groups_of(kind)
    keys = {key.name: key for group in groups for key in group.keys}
    stated: dict[str, Value] = {}
    for key_name, value in raw.items():
        if key_name not in keys:
            raise refusal("Unknown key {key}.", "Unbekannter Schlüssel {key}.", key=key_name)
        unit = keys[key_name].unit
        if value == "auto":
            continue
        if unit.numeric:
            stated[key_name] = int(str(value)) if unit is Unit.COUNT else float(str(value))
        else:
            stated[key_name] = str(value).lower() == "true" if unit is Unit.FLAG else str(value)
    return Design(name, kind, stated, groups)
