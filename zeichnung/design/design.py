"""A design: its kind, and the values that its author states."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from zeichnung.design.keys import Group, Key, Value

FORMAT = 1


@dataclass(frozen=True)
class Design:
    """Checked values by key. What is missing from `stated` is derived when it is constructed."""

    name: str  # the stem of the output files
    kind: str
    stated: Mapping[str, Value]
    groups: tuple[Group, ...] = field(repr=False)

    @property
    def keys(self) -> dict[str, Key]:
        return {key.name: key for group in self.groups for key in group.keys}
