"""Errors of making, as design keys. Each is a ± bound in millimetres."""

from zeichnung.design import Givens, Group, Key, length
from zeichnung.language import Words
from zeichnung.mechanisms.common import tidy
from zeichnung.mechanisms.mounting.sizes import derive_mounting

# Each default in thousandths of the tip circle's diameter: 0.005 mm on the centres of a 5 mm wheel.
_SHARES = {
    "centre_distance": 1.0,
    "wheel_shake": 0.4,
    "anchor_shake": 0.4,
    "wheel_diameter": 1.0,
    "run_out": 0.6,
    "tooth_spacing": 1.0,
    "pallet_depth": 1.0,
    "balance_distance": 1.0,
    "balance_shake": 0.4,
    "banking": 2.0,
    "guard_length": 1.0,
}


def _bound(name: str, label: tuple[str, str], en: str, de: str) -> Key:
    rule = f"{_SHARES[name] / 1000:g} × the tip circle's diameter"
    return length(f"tolerance_{name}", label, (en, de), rule, zero=True)


_SHARED = (
    _bound(
        "centre_distance",
        ("Centre distance ±", "Achsabstand ±"),
        "How far the holes for wheel and anchor may stand too close or too far apart.",
        "Um wie viel die Lager von Rad und Anker zu eng oder zu weit stehen dürfen.",
    ),
    _bound(
        "wheel_shake",
        ("Wheel side shake ±", "Zapfenluft Rad ±"),
        "How far the wheel's pivot can leave the middle of its hole: half its side shake.",
        "Wie weit der Radzapfen die Lagermitte verlassen kann: die halbe Zapfenluft.",
    ),
    _bound(
        "anchor_shake",
        ("Anchor side shake ±", "Zapfenluft Anker ±"),
        "How far the pallet arbor's pivot can leave the middle of its hole: half its side shake.",
        "Wie weit der Ankerzapfen die Lagermitte verlassen kann: die halbe Zapfenluft.",
    ),
    _bound(
        "wheel_diameter",
        ("Wheel Ø ±", "Rad-Ø ±"),
        "How much too large or too small the tip circle's diameter may be.",
        "Um wie viel der Spitzenkreis im Durchmesser zu groß oder zu klein sein darf.",
    ),
    _bound(
        "run_out",
        ("Run-out ±", "Rundlauf ±"),
        "How far the teeth may be off centre: half of what a dial gauge shows.",
        "Wie weit die Verzahnung außermittig sein darf: die Hälfte des Ausschlags der Messuhr.",
    ),
    _bound(
        "tooth_spacing",
        ("Tooth spacing ±", "Teilung ±"),
        "How far each tooth may stand from its true place, along the tip circle.",
        "Wie weit jeder Zahn auf dem Spitzenkreis von seinem Platz abweichen darf.",
    ),
)


def _depth(pallet: str) -> Key:
    """`pallet` is the German word, which differs between a lever and a Graham."""
    return _bound(
        "pallet_depth",
        ("Pallet depth ±", f"{pallet}ntiefe ±"),
        "How far each pallet may stand too far out or in, along its locking face.",
        f"Wie weit jede {pallet} längs ihrer Ruhefläche zu weit vor- oder zurückstehen darf.",
    )


_FORK = (
    _bound(
        "balance_distance",
        ("Balance distance ±", "Unruhabstand ±"),
        "How far the holes for lever and balance may stand too close or too far apart.",
        "Um wie viel die Lager von Anker und Unruh zu eng oder zu weit stehen dürfen.",
    ),
    _bound(
        "balance_shake",
        ("Balance side shake ±", "Zapfenluft Unruh ±"),
        "How far the balance's pivot can leave the middle of its hole: half its side shake.",
        "Wie weit der Unruhzapfen die Lagermitte verlassen kann: die halbe Zapfenluft.",
    ),
    _bound(
        "banking",
        ("Bankings ±", "Begrenzung ±"),
        "How far each banking pin may stand too near or too far from the line of centres.",
        "Um wie viel jeder Begrenzungsstift der Mittellinie zu nah oder zu fern stehen darf.",
    ),
    _bound(
        "guard_length",
        ("Guard pin length ±", "Sicherheitsstiftlänge ±"),
        "How much too long or too short the guard pin may be.",
        "Um wie viel der Sicherheitsstift zu lang oder zu kurz sein darf.",
    ),
)

_TITLE = Words("Tolerances", "Toleranzen")
LEVER_TOLERANCES: tuple[Group, ...] = (Group(_TITLE, (*_SHARED, _depth("Palette"), *_FORK)),)
GRAHAM_TOLERANCES: tuple[Group, ...] = (Group(_TITLE, (*_SHARED, _depth("Klaue"))),)


def derive_tolerances(g: Givens) -> None:
    """Called last, when every other key has its value. The mounting's keys come last too."""
    if "pinion_module" in g.keys:
        derive_mounting(g)
    for name, share in _SHARES.items():
        if f"tolerance_{name}" in g.keys:
            g.derive(f"tolerance_{name}", tidy(share / 1000 * g["wheel_diameter"], 1))
