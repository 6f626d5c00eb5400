"""The workshop measures that every pendulum escapement has, and the sheet's two tables."""

from collections.abc import Iterable
from dataclasses import replace
from math import radians

from zeichnung.construction import Measure, Record
from zeichnung.design import Givens
from zeichnung.language import Words
from zeichnung.mechanisms.common import deg, givens_table, measures_table, mm
from zeichnung.mechanisms.escapement.corners import pallet_corners
from zeichnung.mechanisms.escapement.measures import ANCHOR, WHEEL, wheel_measures
from zeichnung.mechanisms.pendulum.sizing import pallet_width

PanelRow = tuple[str, Words, str]  # a measure's name, its label and its symbol
_OPENINGS = (
    ("pallet_thickness", Words("Pallet thickness", "Klauenstärke"), ""),
    ("inner_opening", Words("Inside opening", "Innere Weite"), ""),
    ("outer_opening", Words("Over the pallets", "Äußere Weite"), ""),
)


def of_wheel(record: Record) -> list[Measure]:
    tip, land = record.number("wheel_diameter") / 2, record.number("tooth_land")
    return [
        *wheel_measures(record),
        mm(WHEEL, "tooth_height", tip - record.number("root_diameter") / 2, "Tooth height", "Zahnhöhe"),
        mm(WHEEL, "land_width", tip * radians(land), "Land on the tip", "Breite der Zahnfase"),
        deg(
            WHEEL,
            "nominal_drop",
            record.number("drop") - land,
            "Drop, less the land",
            "Fall ohne die Zahnfase",
        ),
    ]


def over_corners(record: Record) -> tuple[float, float, float]:
    """A pallet's thickness, toward the arbor, and the inner and outer opening."""
    B, (first, entry), (second, exit) = (
        record.points["B"],
        *(pallet_corners(record, s) for s in ("entry", "exit")),
    )
    return B.distance(first) - B.distance(entry), entry.distance(second), first.distance(exit)


def of_pallets(g: Givens, thickness: float, inner: float, outer: float) -> list[Measure]:
    """What calipers read; as keys, the first three size a lost wheel."""
    return [
        mm(ANCHOR, "pallet_thickness", thickness, "Pallet thickness", "Klauenstärke"),
        mm(ANCHOR, "inner_opening", inner, "Between the inner corners", "Weite zwischen den inneren Kanten"),
        mm(ANCHOR, "outer_opening", outer, "Over the outer corners", "Weite über die äußeren Kanten"),
        deg(ANCHOR, "pallet_width_angle", pallet_width(g), "Pallet width at the wheel", "Führung"),
    ]


def off_tangent(off: float) -> Measure:
    return deg(ANCHOR, "off_tangent", off, "Arbor above the tangents", "Ankerachse über den Tangenten")


def of_swing(g: Givens, swing: float) -> list[Measure]:
    return [
        deg(ANCHOR, "swing", swing, "Swing from drop to drop", "Ankerweg von Abfall zu Abfall"),
        deg(
            ANCHOR,
            "amplitude",
            swing / 2 + g["overswing"],
            "Amplitude, to each side",
            "Ausschlag nach jeder Seite",
        ),
    ]


def with_measures(
    g: Givens, record: Record, measures: Iterable[Measure], given: str, rows: Iterable[PanelRow]
) -> Record:
    """`given` names the keys that the sheet lists, and `rows` the kind's own measures."""
    record = replace(
        record, measures=tuple(measures), terms={"pallet": Words("pallet", "Klaue"), **record.terms}
    )
    listed = ("centre_distance", Words("Centre distance", "Achsabstand"), "c"), *rows, *_OPENINGS
    panels = (
        givens_table(g, Words("Given", "Gegeben"), given),
        measures_table(record, Words("Workshop measures", "Werkstattmaße"), listed),
    )
    return replace(record, panels=panels)
