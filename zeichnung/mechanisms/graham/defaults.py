"""Derive what a design leaves out."""

from math import ceil, cos, degrees, pi, radians, sin

from zeichnung.design import Givens
from zeichnung.errors import refusal
from zeichnung.mechanisms.common import tidy
from zeichnung.mechanisms.escapement.friction import arbor_height
from zeichnung.mechanisms.escapement.sizing import (
    Proportions,
    derive_size,
    derive_span,
    fitting_span,
)
from zeichnung.mechanisms.escapement.wheel import derive_wheel_body
from zeichnung.mechanisms.graham.pallets import Pallets

WIDEST = 72.0  # half the span's angle; there the arbor stands over three radii from the wheel's centre
RELIEF = 6.0  # degrees between a tooth's front and the locking face that comes nearest to it


def half_span(g: Givens) -> float:
    return g["span"] * 180 / g["teeth"]


def pallet_width(g: Givens) -> float:
    """Giebel's α, an angle at the wheel."""
    return 180 / g["teeth"] - g["drop"]


def derive_action(g: Givens) -> float:
    """Derive the sizes and the angles, and give the angle by which the arbor stands above the secants."""
    pitch = 360 / g["teeth"]
    _derive_drop(g, pitch)
    secant = cos(radians(pallet_width(g) / 2))
    usual = ceil(g["teeth"] / 4) - 0.5
    w = derive_span(g, fitting_span(g, usual, lambda w: secant * arbor_height(w, 0), WIDEST), WIDEST)

    def proportions(off: float) -> Proportions:
        tip = 1 / (secant * arbor_height(w, off))
        return Proportions(tip, tip)

    # At half of w below the secants the arbor would reach the tip circle.
    off = derive_size(g, proportions, 0.0, (-min(25.0, 0.42 * w), min(25.0, 80 - w)))
    arm = secant * sin(radians(w)) / cos(radians(w + off))
    # Below this lift the tip circle bulges through a straight impulse face.
    least = degrees(radians(pallet_width(g)) ** 2 / (2 * arm))
    lift = g.derive("lift", min(max(pitch / 8 * min(1.0, 1.5 / arm), 2 * least), g.keys["lift"].high))
    g.derive("lock", lift / 3)
    g.derive("overswing", 2 * lift / 3)
    return off


def _derive_drop(g: Givens, pitch: float) -> None:
    drop = g.derive("drop", pitch / 8)
    if drop > 0.45 * pitch:
        raise refusal(
            "drop = {drop} leaves the pallets no width: with teeth = {teeth} the two share {half}°. "
            "About {good}° would work (--set drop=auto).",
            "drop = {drop} lässt den Klauen keine Breite: Bei teeth = {teeth} teilen sich beide {half}°. "
            "Etwa {good}° ginge (--set drop=auto).",
            ["drop", "teeth"],
            ["drop"],
            drop=drop,
            teeth=g.count("teeth"),
            half=pitch / 2,
            good=pitch / 8,
        )
    if g.derive("tooth_land", drop / 6) >= drop:
        raise refusal(
            "tooth_land = {land} leaves nothing of drop = {drop}, so the pallets would jam on the tips. "
            "A land of about {good}° would work, or more drop.",
            "tooth_land = {land} lässt von drop = {drop} nichts übrig; die Klauen würden auf den Spitzen "
            "klemmen. Eine Fase von etwa {good}° ginge oder mehr Fall.",
            ["tooth_land", "drop"],
            land=g["tooth_land"],
            drop=drop,
            good=drop / 6,
        )


def derive_wheel(g: Givens, pallets: Pallets) -> None:
    tip = g["wheel_diameter"] / 2
    undercut = g.derive("undercut", float(ceil(pallets.least_undercut(g["overswing"]) + RELIEF - 1e-6)))
    usual = min(1.5 * pi / g["teeth"], 0.22) * tip
    height = max(usual, 1.4 * pallets.dip(g["overswing"]))
    # A steeply undercut front comes no nearer to the centre than tip × sin(undercut).
    root = g.derive(
        "root_diameter", 2 * max(tip - height, tip / 2, tip * (0.2 + 0.8 * sin(radians(undercut))))
    )
    g.derive("rim_diameter", 0.92 * root)
    g.derive("spoke_width", tidy(0.032 * root))
    bore = g.derive("wheel_bore", tidy(0.09 * root))
    g.derive("hub_diameter", tidy(max(0.22 * root, 2 * bore)))
    derive_wheel_body(g, root)
    g.derive("anchor_thickness", tidy(2 * g["wheel_thickness"]))


def derive_anchor(g: Givens, pallets: Pallets) -> None:
    tip, inner, outer = g["wheel_diameter"] / 2, pallets.inner.radius, pallets.outer.radius
    handsome = min(max(2.6 * (outer - inner), 0.18 * tip), 0.35 * inner)
    g.derive("pallet_length", max(handsome, 2 * inner * radians(amplitude(g))))
    arm = g.derive("arm_width", tidy(min(0.08 * outer, 0.085 * tip)))
    bore = g.derive("anchor_bore", tidy(min(1.4 * arm, 0.7 * (g["centre_distance"] - tip))))
    g.derive("pivot_diameter", tidy(bore / 2))


def swing(g: Givens) -> float:
    """The anchor's turn from drop to drop."""
    return g["lift"] + g["lock"]


def amplitude(g: Givens) -> float:
    """The anchor's turn from the middle to either end of its swing."""
    return swing(g) / 2 + g["overswing"]
