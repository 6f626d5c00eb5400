"""The lever escapement's assembly drawing."""

from zeichnung.construction import Record
from zeichnung.construction.workshop import Drawing, View
from zeichnung.geometry import Circle, Line, Point
from zeichnung.language import Words
from zeichnung.mechanisms.escapement.part_drawings import gauging as gauge
from zeichnung.mechanisms.escapement.part_drawings.assembly import assembly_drawing, lock_view


def assembly(record: Record) -> Drawing:
    p = record.points
    A, corner = p["A"], p["entry_locking_corner"]
    heel, letoff = p["tooth_heel"], p["entry_letoff_corner"]
    rivet = gauge.bores(record.parts["guard-pin"])[0]
    reach = A.distance(rivet.centre)
    fork = View(
        window=Circle(A.between(rivet.centre, 0.5), 0.78 * reach),
        title=Words("Fork and rollers", "Gabel und Scheiben"),
    )
    lock = lock_view(record, 1.3 * max(map(corner.distance, (heel, letoff))))
    return assembly_drawing(record, _items(record, rivet), (fork, lock))


def _items(record: Record, rivet: Circle) -> dict[str, Point]:
    p, size = record.points, record.number
    A, B, El = p["A"], p["B"], p["El"]
    F, Gm = Line.through(A, El), Line.through(B, El)
    pin = record.dimensions["pin_diameter"] / 2
    items = {
        "lever": Gm.at(0.3 * B.distance(El)),
        "guard-pin": rivet.centre.polar(1.55 * rivet.radius, Gm.angle + 110),
        "roller": F.clockwise(62).at((size("roller_diameter") + size("safety_roller_diameter")) / 4),
        "safety-roller": F.anticlockwise(80).at((size("safety_roller_diameter") + size("balance_bore")) / 4),
        "impulse-pin": El.polar((pin + size("guard_width") / 2) / 2, Gm.angle - 80),
        "balance": A.polar((size("balance_diameter") + size("balance_inner_diameter")) / 4, 130),
    }
    for name, part in record.parts.items():
        if name.endswith("-pallet") or part.stock:
            items[name] = part.outline.box.centre
    return items
