"""What the recoil anchor's parts are called, and one beat of it in words."""

from zeichnung.construction import Record
from zeichnung.construction.teaching import Diagram
from zeichnung.geometry import ORIGIN
from zeichnung.language import Words
from zeichnung.mechanisms.escapement import part_labels as shared
from zeichnung.mechanisms.escapement.corners import pallet_corners
from zeichnung.mechanisms.escapement.part_labels import on_edge, pointer
from zeichnung.mechanisms.escapement.phases import DROP
from zeichnung.mechanisms.pendulum import part_labels

TERMS = {name: term for name, term in shared.TERMS.items() if "locking" not in name}


def diagrams(record: Record) -> tuple[Diagram, ...]:
    outline, B = record.parts["anchor"].outline, record.points["B"]
    (landing, corner), (exit_landing, exit_corner) = (
        pallet_corners(record, side) for side in ("entry", "exit")
    )
    face = exit_landing.distance(exit_corner)
    others = []
    if "saddle" in record.parts:
        others = [
            pointer("Saddle", "Sattel", B.polar(0.72 * record.number("anchor_bore"), 120)),
            pointer("Hook", "Haken", on_edge(outline, B.between(landing, 3))),
            pointer("Strip", "Streifen", on_edge(outline, B.between(exit_landing, 0.5))),
        ]
    return (
        part_labels.whole(
            record, on_edge(outline, corner.between(landing, 1.8)), on_edge(outline, exit_landing), *others
        ),
        part_labels.teeth(
            record, pointer("Entry face", "Eingangsfläche", on_edge(outline, corner.between(landing, 1.8)))
        ),
        part_labels.exit_pallet(
            pointer(
                "Recoil runs up to here",
                "Bis hier reicht die Rückführung",
                on_edge(outline, exit_corner.between(exit_landing, 1.5)),
            ),
            pointer("Landing point", "Auffallpunkt", exit_landing),
            pointer("Impulse face", "Hebefläche", on_edge(outline, exit_corner.between(exit_landing))),
            pointer("Let-off corner", "Abfallkante", exit_corner),
            pointer(
                "Back of the pallet",
                "Klauenrücken",
                on_edge(outline, exit_corner.polar(0.4 * face, ORIGIN.bearing(exit_corner))),
            ),
        ),
    )


PHASES = {
    "waiting": (
        Words("The end of the swing", "Umkehrpunkt"),
        Words(
            "The pendulum turns back, with the entry pallet at its deepest. Its face has pushed the wheel back "
            "by {recoil:2}° against the weight. This anchor has no locking face, so the wheel never rests.",
            "Das Pendel kehrt um; die Eingangsklaue steht am tiefsten. Ihre Fläche hat das Rad gegen das Gewicht "
            "um {recoil:2}° zurückgeführt. Dieser Anker hat keine Ruhefläche; das Rad steht nie still.",
        ),
    ),
    "unlocking": (
        Words("The wheel comes forward", "Das Rad geht wieder vor"),
        Words(
            "For {unlocking:2}° of the anchor, the tooth slides back to where it landed. It returns what the "
            "recoil took from the pendulum, less the friction of both ways.",
            "Während {unlocking:2}° Ankerdrehung gleitet der Zahn zu seinem Auffallpunkt zurück. Er gibt dem "
            "Pendel wieder, was die Rückführung nahm, bis auf die Reibung beider Wege.",
        ),
    ),
    "impulse": (
        Words("Lift and impulse", "Hebung und Antrieb"),
        Words(
            "The tip runs on along the same face, and lifts the anchor by {lift:2}°. The pendulum regains what "
            "it has lost. Meanwhile the exit pallet enters the wheel.",
            "Die Spitze läuft auf derselben Fläche weiter und hebt den Anker um {lift:2}°. Das ersetzt dem Pendel "
            "seine Verluste. Zugleich taucht die Ausgangsklaue ins Rad.",
        ),
    ),
    "drop": DROP,
    "lock": (
        Words("Landing", "Auffallen"),
        Words(
            "Another tooth lands on the sloping face of the exit pallet. That is the tick. From this instant the "
            "wheel pushes against the pendulum.",
            "Ein anderer Zahn fällt auf die schräge Fläche der Ausgangsklaue. Das ist der Schlag. Von jetzt an "
            "drückt das Rad gegen das Pendel.",
        ),
    ),
    "run": (
        Words("Recoil", "Rückführung"),
        Words(
            "The pendulum swings on by {run:2}°, and turns the wheel back by {exit_recoil:2}°. A seconds hand "
            "shows it. Then the next beat goes the other way.",
            "Das Pendel schwingt um {run:2}° weiter und dreht das Rad um {exit_recoil:2}° zurück. Ein "
            "Sekundenzeiger lässt es sehen. Dann läuft die nächste Halbschwingung umgekehrt.",
        ),
    ),
}
