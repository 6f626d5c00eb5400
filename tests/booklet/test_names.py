"""Each name points at the thing that it names."""

import pytest
from designs import built
from shapely import Point
from shapes import face_of

from zeichnung import mechanisms

INSIDE = {
    "Escape wheel": "wheel",
    "Crossing": "wheel",
    "Tooth": "wheel",
    "Lever": "lever",
    "Anchor": "anchor",
    "Entry arm": "lever anchor",
    "Exit arm": "lever anchor",
    "Entry pallet": "entry-pallet lever anchor",
    "Exit pallet": "exit-pallet lever anchor",
    "Banking pin": "banking-pin-right",
    "Balance": "balance",
    "Balance arm": "balance",
    "Roller": "roller",
    "Safety roller": "safety-roller",
    "Impulse pin": "impulse-pin",
    "Guard pin": "guard-pin",
}
ON_EDGE = {
    "wheel": [
        "Tip",
        "Heel",
        "Front of the tooth",
        "Back of the tooth",
        "Tooth's impulse face",
        "Land",
        "Root",
    ],
    "exit-pallet lever anchor": [
        "Locking face",
        "Inner locking face",
        "Locking corner",
        "Impulse face",
        "Let-off corner",
        "Back of the pallet",
    ],
    "entry-pallet lever anchor": ["Lock", "Outer locking face"],
    "lever": ["Fork", "Horn", "Slot", "Slot corner"],
    "safety-roller": ["Crescent"],
}


def pointed(template, rotation):
    record = built(template, rotation=rotation)
    diagrams = mechanisms.mechanism(record.kind).diagrams(record)
    assert all(diagram.window.grown(1e-6).contains(at) for diagram in diagrams for _, at in diagram.pointers)
    return record, [(name.en, at) for diagram in diagrams for name, at in diagram.pointers]


@pytest.mark.parametrize("rotation", ["clockwise", "anticlockwise"])
@pytest.mark.parametrize(
    "template", ["stoppok", "playtner", "english-lever", "printed-lever", "graham", "graham-26"]
)
def test_names_point_at_their_parts(template, rotation):
    record, pointers = pointed(template, rotation)
    near = 2e-4 * record.number("wheel_diameter")

    def shape(names):
        part = next(record.parts[name] for name in names.split() if name in record.parts)
        return face_of(part, near / 4)

    edges = {name: parts for parts, names in ON_EDGE.items() for name in names}
    pivots = {"Wheel arbor": "C", "Pallet arbor": "B", "Balance staff": "A"}
    for name, at in pointers:
        if name in INSIDE:
            assert shape(INSIDE[name]).contains(Point(at)), name
        elif name in edges:
            assert shape(edges[name]).exterior.distance(Point(at)) < near, name
        else:
            assert at == record.points[pivots[name]]
    places = dict(pointers)
    assert {"Entry arm", "Exit arm", "Crossing", "Tooth"} <= set(places)
    # Teeth come up on the left of a wheel that turns clockwise.
    assert (places["Entry arm"].x < 0 < places["Exit arm"].x) == (rotation == "clockwise")


@pytest.mark.parametrize("rotation", ["clockwise", "anticlockwise"])
@pytest.mark.parametrize("template", ["strasser-1", "strasser-3", "breguet"])
def test_a_spring_s_names_lie_on_its_blade(template, rotation):
    record, pointers = pointed(template, rotation)
    for name, at in pointers:
        if name != "Axis of the balance":
            assert min(curve.distance(at) for curve in record.curves.values()) < 1e-9, name
    end_arc = next(at for name, at in pointers if name == "End arc")
    assert Point(end_arc).distance(Point(0, 0)) == pytest.approx(record.dimensions["end_radius"])
