"""The figures of a run, as tables."""

from math import degrees

from zeichnung.analysis.running.figures import significant
from zeichnung.analysis.running.report import Running
from zeichnung.analysis.running.setup import Setup
from zeichnung.analysis.running.swing import Swing
from zeichnung.construction import Table
from zeichnung.language import Phrase, Quantity, Words, joined, length_unit

Row = tuple[Phrase, ...]
A_DAY = Words("s/day", "s/Tag")
AMPLITUDE, TORQUE = Words("Amplitude", "Amplitude"), Words("Wheel torque", "Radmoment")
RATE, EFFICIENCY = Words("Rate", "Gang"), Words("Efficiency", "Wirkungsgrad")
ESCAPEMENT_ERROR = Words("Escapement error", "Hemmungsfehler")
CIRCULAR_ERROR = Words("Circular error", "Kreisfehler")

_KEYS: dict[str, tuple[Words, str]] = {
    "beats_per_hour": (Words("Beats per hour", "Schläge je Stunde"), ""),
    "pendulum_length": (Words("Pendulum length", "Pendellänge"), "mm"),
    "bob_mass": (Words("Bob's mass", "Masse der Linse"), "g"),
    "balance_inertia": (Words("Balance's inertia", "Trägheit der Unruh"), "mg·cm²"),
    "quality": (Words("Quality, Q", "Güte Q"), ""),
    "wheel_inertia": (Words("Wheel's inertia", "Trägheit des Rades"), "mg·cm²"),
    "anchor_inertia": (Words("Anchor's inertia", "Trägheit des Ankers"), "mg·cm²"),
    "friction": (Words("Friction", "Reibungszahl"), ""),
    "restitution": (Words("Restitution", "Stoßzahl"), ""),
    "wheel_torque": (TORQUE, "µN·m"),
    "wanted_amplitude": (Words("Wanted amplitude", "Gewünschte Amplitude"), "°"),
    "daily_fall": (Words("Weight's daily fall", "Fallhöhe je Tag"), "mm"),
    "train_efficiency": (Words("Train efficiency", "Wirkungsgrad des Werks"), ""),
}
_ORIGINS: dict[str, Phrase] = {
    "stated": "",
    "derived": Words("derived", "abgeleitet"),
    "solids": Words("from the parts", "aus den Teilen"),
    "assumed": Words("assumed", "angenommen"),
}
_LOSSES = {
    "impulse_friction": Words("Friction on the impulse faces", "Reibung an den Hebeflächen"),
    "locking_friction": Words("Friction in lock and recoil", "Reibung in Ruhe und Rückführung"),
    "drop": Words("Lost in the drop", "Verlust im Fall"),
    "lag": Words("Lost as the wheel catches up", "Verlust beim Einholen des Ankers"),
    "fork_friction": Words("Friction in the fork", "Reibung in der Gabel"),
    "fork_impacts": Words("Impacts in the fork", "Stöße in der Gabel"),
    "banking": Words("Lost on the bankings", "Verlust an der Begrenzung"),
}
_OF_A_LEVER = ("fork_friction", "fork_impacts", "banking")


def run_tables(found: Running) -> list[Table]:
    if found.setup is None:
        return []
    tables = [given_table(found.setup), swing_table(found, found.setup), drive_table(found)]
    tables += [work_table(found.swing, found.setup)] if found.swing else []
    return [table for table in (*tables, _curve_table(found, found.setup)) if table.rows]


def given_table(setup: Setup) -> Table:
    rows = (
        (
            label,
            significant(setup.values[key], unit, 5)._replace(trim=True, bare=True),
            length_unit(unit),
            _ORIGINS[setup.origins[key]],
        )
        for key, (label, unit) in _KEYS.items()
        if key in setup.values
    )
    return Table(Words("Oscillator, masses and drive", "Schwinger, Massen und Antrieb"), tuple(rows))


def swing_table(found: Running, setup: Setup) -> Table:
    swing, rows = found.swing, list[Row]()
    if swing:
        rows += [
            (AMPLITUDE, _angle(swing.amplitude), "°"),
            (Words("Period", "Schwingungsdauer"), significant(swing.period, "", 6), "s"),
            (ESCAPEMENT_ERROR, _rate(swing.escapement_error), A_DAY),
        ]
    if swing and setup.pendulum:
        both = Words("Rate, from both", "Gang, aus beiden")
        rows += [(CIRCULAR_ERROR, _rate(swing.circular_error), A_DAY), (both, _rate(swing.rate), A_DAY)]
    limit = Words("The pallets bottom at", "Der Anker setzt auf bei")
    rows += [
        (
            Words("The teeth escape at", "Die Zähne fallen ab bei"),
            _angle(degrees(setup.course.escaping)),
            "°",
        ),
        (
            limit if setup.pendulum else Words("The balance knocks at", "Die Unruh prellt bei"),
            _angle(degrees(setup.course.widest)),
            "°",
        ),
    ]
    return Table(Words("The swing", "Die Schwingung"), tuple(rows))


def drive_table(found: Running) -> Table:
    swing, least, weight, rows = found.swing, found.least, found.weight, list[Row]()
    if swing:
        rows.append((TORQUE, significant(swing.wheel_torque), "µN·m"))
    if least:
        label = Words("Least torque that keeps it going", "Kleinstes Radmoment, das genügt")
        rows.append((label, significant(least.wheel_torque), "µN·m"))
    if swing and weight and found.setup:
        fall = significant(found.setup.values["daily_fall"], "mm", 5)._replace(trim=True)
        label = Words("Weight, for {fall} a day", "Gewicht, bei {fall} am Tag").fill(fall=fall)
        rows += [
            (Words("Power at the wheel", "Leistung am Rad"), significant(swing.power), "µW"),
            (label, *((significant(weight), "g") if weight < 9995 else (significant(weight / 1000), "kg"))),
        ]
    return Table(Words("The drive", "Der Antrieb"), tuple(rows))


def work_table(swing: Swing, setup: Setup) -> Table:
    kept = Words("Kept by the pendulum", "Bleibt dem Pendel")
    shares = [
        (kept if setup.pendulum else Words("Kept by the balance", "Bleibt der Unruh"), swing.efficiency)
    ]
    shares += [
        (label, swing.losses[name])
        for name, label in _LOSSES.items()
        if not setup.pendulum or name not in _OF_A_LEVER
    ]
    rows = tuple((label, _percent(share), "%") for label, share in shares)
    return Table(Words("Where the wheel's work goes", "Wohin die Arbeit des Rades geht"), rows)


def _curve_table(found: Running, setup: Setup) -> Table:
    header = [joined(*each, between=", ") for each in ((TORQUE, "µN·m"), (AMPLITUDE, "°"), (EFFICIENCY, "%"))]
    header += [joined(name, A_DAY, between=", ") for name in (ESCAPEMENT_ERROR, RATE)]
    columns = 5 if setup.pendulum else 4  # a balance has no circular error
    rows = (
        (
            significant(point.wheel_torque),
            _angle(point.amplitude),
            _percent(point.efficiency),
            _rate(point.escapement_error),
            _rate(point.rate),
        )[:columns]
        for point in found.curve
    )
    return Table(Words("With other torques", "Bei anderem Radmoment"), tuple(rows), tuple(header[:columns]))


def _angle(value: float) -> Quantity:
    return Quantity(value, "", 2 if value < 15 else 1 if value < 100 else 0, trim=False)


def _percent(share: float) -> Quantity:
    return Quantity(100 * share, "", 1, trim=False)


def _rate(value: float) -> Words:
    figure = Quantity(value, "", 2 if abs(value) < 9.995 else 1 if abs(value) < 99.95 else 0, trim=False)
    return joined("+" if round(value, 2) > 0 else "", figure, between="")
