"""The assembly drawing: the centre distances, the lock, and a balloon for each part."""

from collections.abc import Mapping

from zeichnung.construction import Distance, Record, Role, Table
from zeichnung.construction.workshop import Drawing, Guide, View
from zeichnung.geometry import ORIGIN, Box, Circle, Point
from zeichnung.language import Words
from zeichnung.mechanisms.escapement.inspection import gauging as gauge
from zeichnung.mechanisms.escapement.inspection.plate import centre_distances, centre_tags

NOTES = (
    Words(
        "Shown at the instant of drop onto the entry pallet, looking onto the plate, which is a phantom. The "
        "parts nearer to it are drawn in front, so that the action can be seen.",
        "Gezeichnet im Augenblick des Falls auf die Eingangspalette, mit Blick auf die Platine (Strich-"
        "Zweipunktlinie). Die ihr näheren Teile sind vorn gezeichnet, damit der Eingriff sichtbar bleibt.",
    ),
    Words(
        "Arbors and bearings are not drawn. They hold each part's lower face at its height above the plate.",
        "Wellen und Lager sind nicht gezeichnet. Sie halten die Unterseite jedes Teils in ihrer Höhe über der "
        "Platine.",
    ),
)


def lock_view(record: Record, reach: float) -> View:
    corner, tip, letoff = (
        record.points[name] for name in ("entry_locking_corner", "tooth_tip", "entry_letoff_corner")
    )
    depth = Distance(corner, tip, via=corner.between(letoff, -1e-6))
    return View(
        (depth,) if depth.value > 1e-6 else (), window=Circle(corner, reach), title=Words("Lock", "Ruhe")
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
