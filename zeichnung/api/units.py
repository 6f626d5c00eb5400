"""Sheets and messages give lengths in the design's own units."""

from collections.abc import Callable
from functools import wraps
from typing import TypeVar, cast

from zeichnung.api.designs import Source, load
from zeichnung.construction import Record
from zeichnung.language import lengths_in

Command = TypeVar("Command", bound=Callable[..., object])


def in_its_units(command: Command) -> Command:
    @wraps(command)
    def run(design: Source, *rest: object, **options: object) -> object:
        if not isinstance(design, Record):
            design = load(design)
        with lengths_in(design.units):
            return command(design, *rest, **options)

    return cast(Command, run)
