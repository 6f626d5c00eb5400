"""What the parts of Brocot's escapement are called, and one beat of it in words."""

from zeichnung.construction import Record
from zeichnung.construction.teaching import Diagram
from zeichnung.language import Words
from zeichnung.mechanisms.escapement import part_labels as shared
from zeichnung.mechanisms.escapement.corners import pallet_corners
from zeichnung.mechanisms.escapement.part_labels import on_edge, pointer
from zeichnung.mechanisms.escapement.phases import DROP
from zeichnung.mechanisms.pendulum import part_labels

TERMS = {name: shared.TERMS[name] for name in ("tooth_tip", "root_circle")}


def diagrams(record: Record) -> tuple[Diagram, ...]:
    E, X = record.points["E"], record.points["X"]
    (entry, _), (rest, letoff) = (pallet_corners(record, side) for side in ("entry", "exit"))
    exit = record.parts["exit-pallet"].outline
    return (
        part_labels.whole(record, E.between(entry), X.between(rest)),
        part_labels.teeth(record, pointer("Half-round pin", "Halbrunder Stift", E.between(entry))),
        part_labels.exit_pallet(
            pointer("The tooth rests here", "Hier ruht der Zahn", rest),
            pointer("Impulse face", "Hebefläche", on_edge(exit, X.between(rest.between(letoff), 1.5))),
            pointer("Let-off corner", "Abfallkante", letoff),
            pointer("Flat", "Fläche", X.between(letoff, -0.6)),
        ),
    )


PHASES = {
    "waiting": (
        Words("The end of the swing", "Umkehrpunkt"),
        Words(
            "The pendulum turns back, with the entry pin at its deepest. The front of a tooth lies against the "
            "pin's round side. The wheel is nearly dead: it has gone back by only {recoil:2}°.",
            "Das Pendel kehrt um; der Eingangsstift steht am tiefsten. Eine Zahnbrust liegt an seiner Rundung. Das "
            "Rad steht fast still: Es ist nur um {recoil:2}° zurückgegangen.",
        ),
    ),
    "unlocking": (
        Words("Unlocking", "Auslösung"),
        Words(
            "The pin slides up the tooth's front for {unlocking:2}°, the overswing and the lock, until its centre "
            "is level with the tip.",
            "Der Stift gleitet {unlocking:2}° weit an der Zahnbrust hinauf, um Überschwung und Ruhe, bis seine Mitte "
            "auf der Höhe der Spitze steht.",
        ),
    ),
    "impulse": (
        Words("Lift and impulse", "Hebung und Antrieb"),
        Words(
            "The tip runs round a quarter of the pin, slowly at first, and lifts the anchor by {lift:2}°. The "
            "pendulum regains what it has lost. Meanwhile the exit pin enters the wheel.",
            "Die Spitze läuft um ein Viertel des Stifts, anfangs langsam, und hebt den Anker um {lift:2}°. Das "
            "ersetzt dem Pendel seine Verluste. Zugleich taucht der Ausgangsstift ins Rad.",
        ),
    ),
    "drop": DROP,
    "lock": (
        Words("Lock", "Ruhe"),
        Words(
            "Another tooth lands on the exit pin, with its tip {depth:3} mm past the pin's centre; that is "
            "{lock:2}° of the anchor. That is the tick.",
            "Ein anderer Zahn fällt auf den Ausgangsstift, mit der Spitze {depth:3} mm jenseits der Stiftmitte; das "
            "sind {lock:2}° am Anker. Das ist der Schlag.",
        ),
    ),
    "run": (
        Words("Supplementary arc", "Ergänzungsbogen"),
        Words(
            "The pendulum swings on by {run:2}° and carries the pin down the tooth's front. Then it turns back, and "
            "the next beat goes the other way.",
            "Das Pendel schwingt um {run:2}° weiter und führt den Stift an der Zahnbrust hinab. Dann kehrt es um, "
            "und die nächste Halbschwingung läuft umgekehrt.",
        ),
    ),
}
