"""The assembly drawing: the centre distances, the lock, and a balloon for each part."""

from collections.abc import Mapping

from zeichnung.construction import Record, Role, Table
from zeichnung.construction.workshop import Drawing, Guide, View
from zeichnung.geometry import ORIGIN, Box, Point
from zeichnung.language import Words
from zeichnung.mechanisms.escapement.inspection import gauging as gauge
from zeichnung.mechanisms.escapement.inspection.plate import centre_distances, centre_tags

NOTES = (
    Words(
        "Shown at the instant of drop onto the entry pallet, seen through the plate, which is drawn as a phantom.",
        "Gezeichnet im Augenblick des Falls auf die Eingangspalette, durch die Platine (Strich-Zweipunktlinie) gesehen.",
    ),
    Words(
        "Arbors and their bearings are not drawn. They hold each part at its gap to the plate.",
        "Wellen und Lager sind nicht gezeichnet. Sie halten jedes Teil in seinem Abstand zur Platine.",
    ),
)


def assembly_drawing(
    record: Record, items: Mapping[str, Point], details: tuple[View, ...], tables: tuple[Table, ...] = ()
) -> Drawing:
    """`items` has a point on each part but the wheel and the plate."""
    parts = tuple(part for part in record.parts.values() if part.shown or part.name == "plate")
    plate, box = record.parts["plate"], Box.around([part.outline.box for part in parts])
    guides = [gauge.centre_line(Point(0, box.bottom), Point(0, box.top)), Guide(plate.outline, Role.PHANTOM)]
    bore = record.number("wheel_bore")
    for name in "CBA":
        if centre := record.points.get(name):
            guides.append(gauge.centre_line(centre.polar(bore, 180), centre.polar(bore, 0)))
    rim = (record.number("rim_diameter") + record.number("root_diameter")) / 4
    targets = {
        "wheel": ORIGIN.polar(rim, 200),
        "plate": gauge.edge_at(plate.outline, Point(0, box.bottom)).at(0.35),
        **items,
    }
    main = View(tuple(centre_distances(record, box.right)), tuple(guides), centre_tags(record, bore / 2))
    return Drawing(parts, (main, *details), tables, NOTES, items=tuple(targets.items()))
