"""What a design that can be drawn may still get wrong in running."""

from collections.abc import Iterator

from zeichnung.construction import Record
from zeichnung.design import Givens
from zeichnung.geometry import rotation
from zeichnung.language import Words
from zeichnung.mechanisms.graham.anchor import clears_the_tips
from zeichnung.mechanisms.graham.pallets import C, Pallet, Pallets


def cautions(g: Givens, pallets: Pallets, record: Record, backs_clear: bool) -> Iterator[Words]:
    overswing = g["overswing"]
    if g["undercut"] < (least := pallets.least_undercut(overswing)):
        yield Words(
            "With undercut = {undercut} the teeth's fronts lie against the locking faces, and the wheel "
            "recoils. It needs more than {least:1}°.",
            "Mit undercut = {undercut} liegt die Zahnbrust an den Ruheflächen an, und das Rad wird "
            "zurückgeführt. Nötig sind mehr als {least:1}°.",
        ).fill(undercut=g["undercut"], least=least)
    if g["root_diameter"] >= (most := g["wheel_diameter"] - 2 * pallets.dip(overswing)):
        yield Words(
            "The pallets strike the wheel's rim. Make root_diameter less than {most} mm, or reduce overswing.",
            "Die Klauen stoßen auf den Zahngrund. Wählen Sie root_diameter unter {most} mm oder overswing kleiner.",
        ).fill(most=most)
    elif not backs_clear:
        yield Words(
            "The pallets strike the backs of the teeth, however slender. Give more drop, or less lock, lift, "
            "overswing, undercut or tooth_land.",
            "Die Klauen stoßen an die Zahnrücken, so schlank sie auch sind. Wählen Sie drop größer oder lock, "
            "lift, overswing, undercut oder tooth_land kleiner.",
        )
    if not clears_the_tips(g, pallets, record.parts["anchor"]):
        yield Words(
            "The anchor's arms reach into the teeth. Raise pallet_length, or reduce overswing or anchor_bore.",
            "Die Ankerarme reichen in die Zähne. Wählen Sie pallet_length größer oder overswing oder "
            "anchor_bore kleiner.",
        )
    if any(_overlifts(pallets, pallet) for pallet in (pallets.entry, pallets.exit)):
        yield Words(
            "lift = {lift} is too little for pallets so wide: the tips stop lifting before they reach the "
            "let-off corners. Raise lift, span or drop.",
            "lift = {lift} ist für so breite Klauen zu wenig: Die Spitzen heben schon vor der Abfallkante "
            "nicht mehr. Wählen Sie lift, span oder drop größer.",
        ).fill(lift=g["lift"])


def _overlifts(pallets: Pallets, pallet: Pallet) -> bool:
    """Whether the impulse face, at let-off, cuts back into the tip circle."""
    corner = pallet.corner.moved(
        rotation(pallets.B, pallets.B.angle_between(pallet.letoff, pallet.leaves_at))
    )
    return abs(pallet.leaves_at.angle_between(C, corner)) < 90
