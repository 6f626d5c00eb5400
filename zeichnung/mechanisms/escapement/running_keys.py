"""Keys of friction and drive."""

from zeichnung.design import Group, Unit, number
from zeichnung.language import Words

_DRIVE = Group(
    Words("Friction and drive", "Reibung und Antrieb"),
    (
        number(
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
        ),
        number(
            "wheel_torque",
            Unit.TORQUE,
            ("Wheel torque", "Radmoment"),
            (
                "The torque on the escape wheel. With it, the locking friction is reported.",
                "Das Drehmoment am Gangrad. Ist es angegeben, wird die Ruhereibung berechnet.",
            ),
            (1e-6, 1e9),
            "none",
        ),
    ),
)


BALANCE_RUNNING: tuple[Group, ...] = (_DRIVE,)
PENDULUM_RUNNING: tuple[Group, ...] = (_DRIVE,)
