"""A design with some keys changed, for trying out a cure."""

from collections.abc import Mapping
from functools import cached_property

from zeichnung import mechanisms
from zeichnung.api.designs import load
from zeichnung.construction import Record
from zeichnung.design import Design, Unit
from zeichnung.errors import InputError


class DesignChanges:
    def __init__(self, record: Record) -> None:
        self.record = record

    @cached_property
    def design(self) -> Design:
        return load(self.record)

    def scaled(self, key: str, factor: float) -> float:
        """A key at or near zero is raised by a share of a degree, or of a hundredth of the wheel."""
        value = self.record.number(key)
        least = (
            self.record.number("wheel_diameter") / 100 if self.design.keys[key].unit is Unit.LENGTH else 1.0
        )
        return value + (factor - 1) * (max(value, least) if factor > 1 else value)

    def built(self, values: Mapping[str, float]) -> Record | None:
        """As with `--set`, so that derived keys follow. None if the design is then refused."""
        keys = self.design.keys
        typed = {key: f"{v} mm" if keys[key].unit is Unit.LENGTH else v for key, v in values.items()}
        try:
            return mechanisms.build(load(self.design, **typed))
        except InputError:
            return None
