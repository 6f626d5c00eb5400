"""One beat of the Graham escapement in words, from the entry pallet to the exit pallet."""

from zeichnung.construction import Record
from zeichnung.language import Words
from zeichnung.mechanisms.escapement.phases import DROP

PHASES = {
    "waiting": (
        Words("The end of the swing", "Umkehrpunkt"),
        Words(
            "The pendulum turns back, with the entry pallet at its deepest in the wheel. A tooth rests on the "
            "outer locking face. That face is an arc about the arbor, so the wheel stands dead.",
            "Das Pendel kehrt um; die Eingangsklaue steht am tiefsten im Rad. Ein Zahn ruht auf der äußeren "
            "Ruhefläche. Sie ist ein Kreisbogen um die Ankerachse, darum steht das Rad still.",
        ),
    ),
    "unlocking": (
        Words("Unlocking", "Auslösung"),
        Words(
            "The locking face slides under the tip for {unlocking:2}°, the overswing and the lock, until the "
            "locking corner arrives. Only friction resists, for the wheel does not recoil.",
            "Die Ruhefläche gleitet {unlocking:2}° weit unter der Spitze hin, um Überschwung und Ruhe, bis zur "
            "Ruhekante. Nur die Reibung hemmt, denn das Rad wird nicht zurückgeführt.",
        ),
    ),
    "impulse": (
        Words("Lift and impulse", "Hebung und Antrieb"),
        Words(
            "The tip runs along the impulse face and lifts the anchor by {lift:2}°, about the middle of the "
            "swing. The pendulum regains what it has lost. Meanwhile the exit pallet enters the wheel.",
            "Die Spitze läuft über die Hebefläche und hebt den Anker um {lift:2}°, etwa in der Mitte der "
            "Schwingung. Das ersetzt dem Pendel seine Verluste. Zugleich taucht die Ausgangsklaue ins Rad.",
        ),
    ),
    "drop": DROP,
    "lock": (
        Words("Lock", "Ruhe"),
        Words(
            "Another tooth lands on the exit pallet's inner locking face, {depth:3} mm past the corner, which "
            "is {lock:2}° of the anchor. That is the tick. On the impulse face it would check the pendulum.",
            "Ein anderer Zahn fällt auf die innere Ruhefläche der Ausgangsklaue, {depth:3} mm hinter der Kante; "
            "das sind {lock:2}° am Anker. Das ist der Schlag. Auf der Hebefläche würde er das Pendel bremsen.",
        ),
    ),
    "run": (
        Words("Supplementary arc", "Ergänzungsbogen"),
        Words(
            "The pendulum swings on by {run:2}° and carries the pallet deeper, with the tip rubbing on the "
            "locking face. Then it turns back, and the next beat goes the other way.",
            "Das Pendel schwingt um {run:2}° weiter und führt die Klaue tiefer; die Spitze reibt dabei auf der "
            "Ruhefläche. Dann kehrt es um, und die nächste Halbschwingung läuft umgekehrt.",
        ),
    ),
}
_HALF_DEAD = {
    "waiting": Words(
        "The pendulum turns back, with the entry pallet at its deepest. A tooth rests on the outer locking face. "
        "That face leans toward the tooth, and has turned the wheel back by {recoil:2}°.",
        "Das Pendel kehrt um; die Eingangsklaue steht am tiefsten. Ein Zahn liegt auf der äußeren Ruhefläche. Sie "
        "neigt sich ihm zu und hat das Rad um {recoil:2}° zurückgeführt.",
    ),
    "unlocking": Words(
        "The locking face slides under the tip for {unlocking:2}°, the overswing and the lock, until the locking "
        "corner arrives. The wheel creeps forward, and returns a little to the pendulum.",
        "Die Ruhefläche gleitet {unlocking:2}° weit unter der Spitze hin, um Überschwung und Ruhe, bis zur "
        "Ruhekante. Das Rad kriecht dabei vor und gibt dem Pendel ein wenig zurück.",
    ),
}


def phases(record: Record) -> dict[str, tuple[Words, Words]]:
    texts = _HALF_DEAD if record.number("locking_tilt") else {}
    return {name: (title, texts.get(name, text)) for name, (title, text) in PHASES.items()}
