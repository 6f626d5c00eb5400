"""From a design with `working_model` to its record."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace

from zeichnung.analysis.running.timing import contradiction
from zeichnung.construction import Measure, Record
from zeichnung.design import Design
from zeichnung.design.writing import design_text
from zeichnung.errors import InputError
from zeichnung.geometry import MIRROR_X
from zeichnung.language import Words
from zeichnung.mechanisms.working_model import derive, desk_lever, wall_clock
from zeichnung.mechanisms.working_model.drive import FALL
from zeichnung.mechanisms.working_model.kit import Kit

MODEL = Words("Working model", "Gangmodell")
_FIGURES = {
    "run_time": ("min", "Run on a metre of fall", "Laufzeit bei einem Meter Fallhöhe"),
    "plate_distance": ("mm", "Between the plates", "Zwischen den Platinen"),
    "arbor_shake": ("mm", "Arbors' end shake", "Höhenluft der Wellen"),
    "wheel_setting": ("mm", "Rod behind the wheel", "Welle hinter dem Rad"),
    "anchor_setting": ("mm", "Rod behind the anchor", "Welle hinter dem Anker"),
    "lever_setting": ("mm", "Rod behind the lever", "Welle hinter dem Anker"),
    "balance_setting": ("mm", "Rod behind the safety roller", "Welle hinter der Sicherheitsscheibe"),
    "banking_opening": ("mm", "Between the banking screws", "Zwischen den Begrenzungsschrauben"),
    "beat_range": ("°", "Stud's travel, each way", "Weg des Klötzchens, je Seite"),
    "largest_part": ("mm", "Longest printed part", "Längstes Druckteil"),
    "tie_setting": ("mm", "Tie rods in front of the back plate", "Zugstangen vor der Hinterplatine"),
    "board_to_plate": ("mm", "Wall board to back plate", "Wandbrett bis Hinterplatine"),
    "plate_to_block": ("mm", "Back plate to suspension block", "Hinterplatine bis Pendelbock"),
    "bending_point": ("mm", "Bending point under the block", "Biegepunkt unter dem Pendelbock"),
    "rod_length": ("mm", "Pendulum rod", "Pendelstab"),
    "bob_distance": ("mm", "Pallet arbor to the bob's centre", "Ankerwelle bis Linsenmitte"),
    "bob_from_top": ("mm", "Rod's top to the bob's centre", "Oberkante des Stabs bis Linsenmitte"),
    "bob_diameter": ("mm", "Bob Ø", "Linsen-Ø"),
    "pendulum_mass": ("g", "Pendulum's mass", "Masse des Pendels"),
}


def working_model(design: Design, build: Callable[[Design], Record]) -> Record:
    """`build` is the kind's own. It is given the model's sizes as if the design stated them."""
    values, printed = derive.before(design), derive.has_balance(design)
    try:
        record = build(replace(design, stated=values))
    except InputError:
        # A small escapement cannot take the model's bores, and that is then the cause to name.
        bare = None
        with suppress(InputError):
            bare = build(design)
        if bare:
            derive.refuse_small(bare)
        raise
    derive.refuse_small(record)
    if printed:
        record = build(replace(design, stated=derive.balance(values, record)))
    kit = Kit(record.assembly.upright(), record.given, frozenset(design.stated))
    if printed:
        desk_lever.assemble(kit)
    else:
        wall_clock.assemble(kit, derive.simple_length(values))
    given = {**record.given, **kit.derived}
    fall = derive.daily_fall(given)
    if abs(float(given.setdefault("daily_fall", fall)) / fall - 1) > 1e-3:
        raise contradiction("daily_fall", float(given["daily_fall"]), "drum_diameter", fall)
    figures = kit.figures | {
        "run_time": 1440 * FALL / fall,
        "plate_distance": kit.depth,
        "arbor_shake": kit.end_shake,
    }
    measures = (
        Measure(name, figures[name], unit, Words(en, de), MODEL)
        for name, (unit, en, de) in _FIGURES.items()
        if name in figures
    )

    return replace(
        record,
        design_text=design_text(design),
        given=given,
        measures=(*record.measures, *measures),
        warnings=(*record.warnings, *kit.warnings),
        mount=lambda: kit.finish().moved(MIRROR_X) if record.mirrored else kit.finish(),
    )
