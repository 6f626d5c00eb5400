"""A pendulum's crutch. It turns stiffly on its collet, so that the beat can be set."""

from zeichnung.geometry import Circle, Outline
from zeichnung.language import Words
from zeichnung.mechanisms.common import tidy
from zeichnung.mechanisms.materials import ARBOR_STEEL, BOUGHT_STEEL
from zeichnung.mechanisms.mounting.bench import Bench
from zeichnung.mechanisms.mounting.frame import hull
from zeichnung.model import Body
from zeichnung.model.fits import Joint
from zeichnung.model.shapes import Slab, Turned

COLLET = "crutch-collet"
_BEAT = Words(
    "Set the beat by turning the crutch on its collet while the anchor is held.",
    "Den Abfall einstellen: den Anker festhalten und die Gabel auf ihrem Putzen drehen.",
)
_STIFF = Words(
    "Press it on until the washer is almost flat, and the crutch turns only with a firm push.",
    "So weit aufpressen, dass die Scheibe fast flach liegt und die Gabel sich nur mit Kraft drehen lässt.",
)
_PLAY = Words(
    "It works in a slot of the pendulum's rod that is 0.05 to 0.1 mm wider.",
    "Er greift in einen Schlitz der Pendelstange, der 0,05 bis 0,1 mm weiter ist.",
)


def crutch_length(bench: Bench) -> float:
    """A fifth of the pendulum if that is known. It always reaches past the wheel's arbor."""
    size = bench.wheel_diameter
    pendulum = float(bench.given.get("pendulum_length", min(22.5 * size, 1000)))
    apart = bench.pivot(Body.ANCHOR).distance(bench.pivot(Body.WHEEL))
    return tidy(max(pendulum / 5, apart + 0.3 * size))


def add_crutch(bench: Bench, bore: float, bottom: float) -> str:
    """Give the name of its collet, which has this bore and stands on this height."""
    at, brass, body = bench.pivot(Body.ANCHOR), bench.brass, Body.ANCHOR
    seat, flange, thickness = tidy(2 * bore), tidy(3.5 * bore), tidy(0.03 * bench.wheel_diameter)
    arm = bottom + tidy(0.75 * bore)
    washer = arm + thickness
    ring = washer + tidy(0.1 * seat, 1)
    top = ring + tidy(0.75 * bore)
    collet = Turned.of(at, (bottom, flange), (arm, flange), (arm, seat), (top, seat), bore=bore)
    bench.add(COLLET, Words("Crutch collet", "Gabelputzen"), body, at, brass, collet, held_by="")

    end = Circle(at.polar(crutch_length(bench), at.bearing(bench.pivot(Body.WHEEL))), tidy(0.75 * bore) / 2)
    outline = hull([Circle(at, flange / 2), Circle(end.centre, 2.6 * end.radius)])
    blade = Slab(outline, (Outline.of(Circle(at, seat / 2)), Outline.of(end)), arm, washer)
    bench.add("crutch", Words("Crutch", "Pendelgabel"), body, at, brass, blade, held_by=COLLET)
    bench.fix("crutch", COLLET, at, seat, Joint.FRICTION)
    bench.note("crutch", _BEAT)

    disc = Turned.cylinder(at, flange, washer, ring, bore=seat)
    bench.add(
        "crutch-washer", Words("Spring washer", "Federscheibe"), body, at, BOUGHT_STEEL, disc, held_by=COLLET
    )
    order = Words("Curved spring washer Ø{bore} × Ø{d}", "Gewölbte Federscheibe Ø{bore} × Ø{d}")
    bench.buy("crutch-washer", order.fill(bore=seat, d=flange))
    keeper = Turned.cylinder(at, flange, ring, top, bore=seat)
    bench.add("crutch-ring", Words("Retaining ring", "Haltering"), body, at, brass, keeper, held_by=COLLET)
    bench.note("crutch-ring", _STIFF)
    # One seat has one size: the washer and the ring are bored to suit it.
    shaft = bench.fits[-1].inner.limits
    bench.suit("crutch-washer", COLLET, at, seat, shaft, Joint.CLEAR)
    bench.suit("crutch-ring", COLLET, at, seat, shaft, Joint.PRESSED)
    return COLLET


def add_crutch_pin(bench: Bench, above: float) -> None:
    """It reaches past the pallet cock and its screw, behind which the pendulum hangs."""
    blade = bench.slab("crutch")
    hole = blade.holes[1].box
    pin = Turned.cylinder(
        hole.centre, hole.width, blade.bottom, blade.bottom + tidy(above - blade.bottom + 4 * hole.width)
    )
    title, at = Words("Crutch pin", "Mitnehmerstift"), bench.pivot(Body.ANCHOR)
    bench.add("crutch-pin", title, Body.ANCHOR, at, ARBOR_STEEL, pin, held_by="crutch")
    bench.insert("crutch", "crutch-pin", hole.centre, round(hole.width, 6))
    bench.note("crutch-pin", _PLAY)
