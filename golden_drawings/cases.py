"""The sheets that are kept as goldens: every template, and variations of Stoppok's."""

from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

import zeichnung

FOLDER = Path(__file__).parent
FORMATS = ("dxf", "svg")


class Case(NamedTuple):
    template: str
    changes: dict[str, object]
    lang: str = "en"
    step: str | None = None


CASES = {name: Case(name, {}) for name in zeichnung.templates()} | {
    "stoppok-20-teeth": Case(
        "stoppok",
        {
            "teeth": 20,
            "span": 3.5,
            "pallet_width_angle": 4,
            "tooth_width_angle": 3,
            "root_diameter": "auto",
            "rim_diameter": "auto",
        },
    ),
    "stoppok-equidistant": Case("stoppok", {"pallet_offset": 0, "lock": 2}),
    "stoppok-anticlockwise-a3": Case("stoppok", {"rotation": "anticlockwise", "paper": "A3"}),
    "stoppok-german": Case("stoppok", {}, lang="de"),
    "stoppok-step-5.4.13": Case("stoppok", {}, step="5.4.13"),
}


def sheet_names(name: str) -> list[str]:
    return [f"{name}-sheet.{suffix}" for suffix in FORMATS]


def draw_case(name: str, folder: Path) -> list[Path]:
    """Draw a case into `folder`, and return its sheets."""
    template, changes, lang, step = CASES[name]
    design = replace(zeichnung.load(template, **changes), name=name)
    zeichnung.draw(design, folder, formats=FORMATS, step=step, lang=lang)
    return [folder / sheet for sheet in sheet_names(name)]
