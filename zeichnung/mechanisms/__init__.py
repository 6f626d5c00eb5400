"""The horology. Each kind is a folder whose `MECHANISM` is imported when it is first needed."""

from importlib import import_module
from pathlib import Path

from zeichnung.construction import Record
from zeichnung.design import Design, Group
from zeichnung.mechanisms.mechanism import Mechanism

# A folder with a `build.py` is a kind. The lever stands first, as the example that messages give.
_FOLDERS = sorted(path.parent.name.replace("_", "-") for path in Path(__file__).parent.glob("*/build.py"))
KINDS = tuple(sorted(_FOLDERS, key=lambda kind: kind != "lever"))


def mechanism(kind: str) -> Mechanism:
    found: Mechanism = import_module(f"{__name__}.{kind.replace('-', '_')}").MECHANISM
    return found


def groups_of(kind: str) -> tuple[Group, ...]:
    return mechanism(kind).groups


def build(design: Design) -> Record:
    return mechanism(design.kind).build(design)
