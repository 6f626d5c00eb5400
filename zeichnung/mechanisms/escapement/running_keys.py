"""Keys of friction, oscillator and drive. None of them changes an outline."""

from zeichnung.design import Group, Key, Unit, number
from zeichnung.design.keys import Pair
from zeichnung.language import Words

_FRICTION = number(
    "friction",
    Unit.NUMBER,
    ("Friction", "Reibungszahl"),
    (
        "The coefficient of friction between tooth and pallet; 0.14 suits polished steel or jewel on brass.",
        "Reibungszahl zwischen Zahn und Palette; 0,14 gilt für polierten Stahl oder Stein auf Messing.",
    ),
    (0, 1),
    0.14,
    symbol="f",
)
_TORQUE = number(
    "wheel_torque",
    Unit.TORQUE,
    ("Wheel torque", "Radmoment"),
    (
        "The torque on the escape wheel. With it, calc reports the locking friction, and run finds the amplitude.",
        "Das Drehmoment am Gangrad. Damit berechnet calc die Ruhereibung und run die Amplitude.",
    ),
    (1e-6, 1e9),
    "none; `run` finds it from `wanted_amplitude`",
)
_RESTITUTION = number(
    "restitution",
    Unit.NUMBER,
    ("Restitution", "Stoßzahl"),
    (
        "The share of its speed with which a part bounces back from an impact.",
        "Der Anteil seiner Geschwindigkeit, mit dem ein Teil nach einem Stoß zurückprallt.",
    ),
    (0, 0.9),
    0.0,
)
_WEIGHT = (
    number(
        "daily_fall",
        Unit.LENGTH,
        ("Daily fall", "Fallhöhe je Tag"),
        (
            "How far the driving weight sinks in a day. With it, run gives the weight.",
            "Um so viel sinkt das Antriebsgewicht an einem Tag. Daraus berechnet run das Gewicht.",
        ),
        (2, 1e7),
        "`run` assumes 150 mm, or more if the weight would pass about 8 kg",
    ),
    number(
        "train_efficiency",
        Unit.NUMBER,
        ("Train efficiency", "Wirkungsgrad des Räderwerks"),
        (
            "The share of the weight's work that reaches the escape wheel.",
            "Der Anteil der Arbeit des Gewichts, der am Gangrad ankommt.",
        ),
        (0.01, 1),
        "`run` assumes 0.5",
    ),
)
_BEATS = number(
    "beats_per_hour",
    Unit.NUMBER,
    ("Beats per hour", "Schlagzahl je Stunde"),
    (
        "Two beats make a period: 3600 for a seconds pendulum, 18000 to 28800 for a watch.",
        "Zwei Schläge sind eine Schwingung: 3600 beim Sekundenpendel, 18000 bis 28800 bei einer Taschenuhr.",
    ),
    (360, 360_000),
    "`run` assumes one that suits the wheel's size",
)
_QUALITY = number(
    "quality",
    Unit.NUMBER,
    ("Quality, Q", "Güte Q"),
    (
        "Q of the free oscillator: 4.53 times the periods in which its swing falls to half.",
        "Die Güte des freien Schwingers: das 4,53-Fache der Schwingungen, in denen seine Amplitude auf die "
        "Hälfte sinkt.",
    ),
    (3, 1e7),
    "`run` assumes one that suits the size and the material",
    symbol="Q",
)


def _inertia(name: str, label: Pair, what: Pair, low: float = 0.0) -> Key:
    help = (
        f"The moment of inertia of {what[0]}, with all that turns with it.",
        f"Das Trägheitsmoment {what[1]} samt allem, was sich mitdreht.",
    )
    return number(name, Unit.INERTIA, label, help, (low, 1e12), "`run` takes it from the solids")


def _running(oscillator: tuple[Key, ...], widest: float, usual: str) -> tuple[Group, ...]:
    amplitude = number(
        "wanted_amplitude",
        Unit.ANGLE,
        ("Wanted amplitude", "Gewünschte Amplitude"),
        (
            "The swing to each side, for which run finds the torque. Give this or wheel_torque.",
            "Der Ausschlag nach jeder Seite, zu dem run das Radmoment sucht. Geben Sie ihn oder wheel_torque an.",
        ),
        (0.01, widest),
        f"`run` finds it from `wheel_torque`, or assumes {usual}",
    )
    inertias = (
        _inertia("wheel_inertia", ("Wheel's inertia", "Trägheit des Rades"), ("the wheel", "des Gangrades")),
        _inertia("anchor_inertia", ("Anchor's inertia", "Trägheit des Ankers"), ("the anchor", "des Ankers")),
    )
    return (
        Group(Words("Friction and drive", "Reibung und Antrieb"), (_FRICTION, _TORQUE, amplitude, *_WEIGHT)),
        Group(
            Words("Oscillator and masses", "Schwinger und Massen"),
            (_BEATS, *oscillator, _QUALITY, *inertias, _RESTITUTION),
        ),
    )


_BALANCE = (
    _inertia(
        "balance_inertia", ("Balance's inertia", "Trägheit der Unruh"), ("the balance", "der Unruh"), 1e-6
    ),
)
_PENDULUM = (
    number(
        "pendulum_length",
        Unit.LENGTH,
        ("Pendulum length", "Pendellänge"),
        (
            "The length of the simple pendulum that swings alike. Give this or beats_per_hour.",
            "Die Länge des gleich schwingenden mathematischen Pendels. Geben Sie sie oder beats_per_hour an.",
        ),
        (0.05, 100_000),
        "from `beats_per_hour`",
    ),
    number(
        "bob_mass",
        Unit.MASS,
        ("Bob's mass", "Masse der Pendellinse"),
        ("The mass of that simple pendulum.", "Die Masse dieses mathematischen Pendels."),
        (0.01, 1e7),
        "`run` assumes one that suits the length and the wheel",
    ),
)
BALANCE_RUNNING = _running(_BALANCE, 360, "270°")
PENDULUM_RUNNING = _running(_PENDULUM, 60, "the design's")
