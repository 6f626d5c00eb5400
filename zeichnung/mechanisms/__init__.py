"""The horology. Each kind is a folder whose modules are imported when they are first needed:

keys        `GROUPS`
build       `build(design) -> Record`
naming      `TERMS` and `diagrams(record)`: the names that the booklet points at
phases      `PHASES`: the booklet's texts on the action, for escapements
inspection  `drawings(record)`: what the part drawings dimension, for escapements
"""

from importlib import import_module
from types import ModuleType

from zeichnung.construction import Record
from zeichnung.design import Design, Group

KINDS = ("lever", "graham", "overcoil")


def module(kind: str, name: str) -> ModuleType:
    return import_module(f"{__name__}.{kind}.{name}")


def groups_of(kind: str) -> tuple[Group, ...]:
    groups: tuple[Group, ...] = module(kind, "keys").GROUPS
    return groups


def build(design: Design) -> Record:
    record: Record = module(design.kind, "build").build(design)
    return record
