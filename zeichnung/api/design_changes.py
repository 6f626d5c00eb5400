"""A design with one key changed, for trying out a cure."""

from zeichnung.api.designs import construct, from_bytes, load
from zeichnung.construction import Record
from zeichnung.design import Unit
from zeichnung.errors import InputError


def varied(record: Record, key: str, factor: float) -> Record | None:
    """As with `--set`, so that derived keys follow. None if the design is then refused."""
    design, value = from_bytes(record.design_text.encode(), record.name, {}), record.number(key)
    # A key at or near zero is raised by a share of a degree, or of a hundredth of the wheel.
    least = record.number("wheel_diameter") / 100 if design.keys[key].unit is Unit.LENGTH else 1.0
    step = (factor - 1) * (max(value, least) if factor > 1 else value)
    try:
        return construct(load(design, **{key: value + step}))
    except InputError:
        return None
