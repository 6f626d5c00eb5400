"""From a Graham's design to its record."""

from dataclasses import replace
from math import radians

from zeichnung.construction import Board, Detail, Distance, Measure, Record, Role
from zeichnung.design import Design, Givens
from zeichnung.geometry import Circle, Point
from zeichnung.language import Words
from zeichnung.mechanisms.common import deg, givens_table, handed, measures_table, mm, record_of
from zeichnung.mechanisms.escapement.friction import with_friction
from zeichnung.mechanisms.escapement.measures import ANCHOR, WHEEL, anchor_measures, wheel_measures
from zeichnung.mechanisms.escapement.tolerances import derive_tolerances
from zeichnung.mechanisms.graham import defaults, steps
from zeichnung.mechanisms.graham.captions import CAPTIONS, OFF_THE_SECANTS
from zeichnung.mechanisms.graham.pallets import Pallets

GIVEN_PANEL = "teeth span wheel_diameter drop lift lock overswing tooth_land undercut pallet_length"
WORKSHOP_PANEL = (
    ("centre_distance", Words("Centre distance", "Achsabstand"), "c"),
    ("outer_radius", Words("Outer circle", "Ankerkreis außen"), "ra"),
    ("inner_radius", Words("Inner circle", "Ankerkreis innen"), "ri"),
    ("entry_lift_radius", Words("Entry lift circle", "Hebungskreis Eing."), "ρe"),
    ("exit_lift_radius", Words("Exit lift circle", "Hebungskreis Ausg."), "ρa"),
    ("anchor_height", Words("Anchor height", "Ankerhöhe"), "h"),
    ("segment_height", Words("Segment height", "Segmenthöhe"), "s"),
    ("pallet_thickness", Words("Pallet thickness", "Klauenstärke"), ""),
    ("inner_opening", Words("Inside opening", "Innere Weite"), ""),
    ("outer_opening", Words("Over the pallets", "Äußere Weite"), ""),
)


def build(design: Design) -> Record:
    g = Givens(design)
    off = defaults.derive_action(g)
    on_secants = abs(off) < 1e-6
    board = Board(CAPTIONS if on_secants else CAPTIONS | OFF_THE_SECANTS, g.values)
    pallets = steps.draw_pallets(board, g, on_secants)
    defaults.derive_wheel(g, pallets)
    steps.draw_wheel(board, g, pallets)
    defaults.derive_anchor(g, pallets)
    steps.draw_anchor(board, g, pallets)
    derive_tolerances(g)
    record = record_of(g, board, Words("Graham escapement", "Grahamhemmung"), Words("Giebel", "Giebel"))
    record = replace(record, measures=_measures(g, record, pallets, off))
    record = replace(
        record,
        panels=(
            givens_table(g, Words("Given", "Gegeben"), GIVEN_PANEL),
            measures_table(record, Words("Workshop measures", "Werkstattmaße"), WORKSHOP_PANEL),
        ),
        terms={"pallet": Words("pallet", "Klaue")},
        details=(_layout(record, pallets), *_details(pallets)),
    )
    return handed(with_friction(record, g["overswing"], secant=defaults.pallet_width(g)))


def _measures(g: Givens, record: Record, pallets: Pallets, off: float) -> tuple[Measure, ...]:
    entry, exit, tip = pallets.entry, pallets.exit, g["wheel_diameter"] / 2
    thickness = pallets.outer.radius - pallets.inner.radius
    inside, outside = entry.letoff.distance(exit.corner), entry.corner.distance(exit.letoff)
    free = g["drop"] - g["tooth_land"]
    return (
        *wheel_measures(record),
        mm(WHEEL, "tooth_height", tip - g["root_diameter"] / 2, "Tooth height", "Zahnhöhe"),
        mm(WHEEL, "land_width", tip * radians(g["tooth_land"]), "Land on the tip", "Breite der Zahnfase"),
        deg(WHEEL, "nominal_drop", free, "Drop, less the land", "Fall ohne die Zahnfase"),
        *anchor_measures(record),
        mm(ANCHOR, "pallet_thickness", thickness, "Pallet thickness", "Klauenstärke"),
        mm(ANCHOR, "inner_opening", inside, "Between the inner corners", "Weite zwischen den inneren Kanten"),
        mm(ANCHOR, "outer_opening", outside, "Over the outer corners", "Weite über die äußeren Kanten"),
        deg(ANCHOR, "pallet_width_angle", defaults.pallet_width(g), "Pallet width at the wheel", "Führung"),
        deg(ANCHOR, "off_secant", off, "Arbor above the secants", "Ankerachse über den Sekanten"),
        deg(ANCHOR, "swing", defaults.swing(g), "Swing from drop to drop", "Ankerweg von Abfall zu Abfall"),
        deg(
            ANCHOR,
            "amplitude",
            defaults.amplitude(g),
            "Amplitude, to each side",
            "Ausschlag nach jeder Seite",
        ),
    )


def _layout(record: Record, pallets: Pallets) -> Detail:
    """Giebel's Abb. 29."""
    names = [name for name, figure in record.figures.items() if figure.role is Role.LAYOUT]
    names += ["B", "anchor", "entry_locking_corner", "exit_letoff_corner"]
    callouts = [
        callout for step in record.steps if step.number in steps.LAYOUT_STEPS for callout in step.callouts
    ]
    # A layout is cropped at its foot, where long arms have their pallets.
    top, radius = record.points["segment_top"], pallets.outer.radius
    reach = max(radius, record.dimensions["segment_height"] / 1.66)
    window = Circle(top.between(pallets.B, reach / radius), reach)
    return Detail(Words("Anchor layout", "Ankeraufriss"), window, tuple(callouts), tuple(names))


def _details(pallets: Pallets) -> tuple[Detail, ...]:
    entry, exit = pallets.entry, pallets.exit

    def window(corner: Point, letoff: Point) -> Circle:
        return Circle(corner.between(letoff), corner.distance(letoff))

    return (
        Detail(
            Words("Entry pallet", "Eingangsklaue"),
            window(entry.locks_at, entry.letoff),
            (Distance(entry.corner, entry.locks_at), Distance(entry.corner, entry.letoff)),
        ),
        Detail(
            Words("Exit pallet", "Ausgangsklaue"),
            window(exit.corner, exit.letoff),
            (Distance(exit.corner, exit.letoff),),
        ),
    )
