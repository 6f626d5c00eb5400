"""One beat of the lever escapement in words, from the entry pallet to the exit pallet."""

from zeichnung.language import Words
from zeichnung.mechanisms.escapement.phases import DROP

PHASES = {
    "waiting": (
        Words("Supplementary arc", "Ergänzungsbogen"),
        Words(
            "The balance swings back, touching no part of the escapement. A tooth waits on the entry pallet's "
            "locking face. That face leans by {draw:1}° of draw, so the tooth holds the lever to its banking pin.",
            "Die Unruh schwingt zurück, ohne die Hemmung zu berühren. Ein Zahn wartet auf der Ruhefläche der "
            "Eingangspalette. Sie steht unter {draw:1}° Zug; so hält der Zahn den Anker am Begrenzungsstift.",
        ),
    ),
    "unlocking": (
        Words("Unlocking", "Auslösung"),
        Words(
            "The impulse pin enters the slot and takes the lever along, through run and lock: {unlocking:2}°. "
            "The pallet slides out from under the tip and turns the wheel back by {recoil:2}°. The balance "
            "pays for this work.",
            "Die Ellipse tritt in den Gabelschnitt und nimmt den Anker mit, um Nachfall und Ruhe: "
            "{unlocking:2}°. Die Palette gleitet unter der Spitze heraus und führt das Rad um {recoil:2}° "
            "zurück. Diese Arbeit leistet die Unruh.",
        ),
    ),
    "impulse": (
        Words("Lift and impulse", "Hebung und Antrieb"),
        Words(
            "The tip runs along the impulse face; on a club tooth, the let-off corner then runs on to the heel. "
            "The lever is lifted by {lift:2}°. Now the slot's other wall drives the pin, and the balance "
            "regains what it has lost.",
            "Die Spitze läuft über die Hebefläche, beim Kolbenzahn dann die Abfallkante bis zur Ferse. Der "
            "Anker wird um {lift:2}° gehoben. Jetzt treibt die andere Wand des Schnitts die Ellipse und "
            "ersetzt der Unruh ihre Verluste.",
        ),
    ),
    "drop": DROP,
    "lock": (
        Words("Lock", "Ruhe"),
        Words(
            "Another tooth lands on the exit pallet's locking face, {depth:3} mm past the corner, which is "
            "{lock:2}° of the lever. Had it landed on the impulse face, it would throw the lever back against "
            "the balance.",
            "Ein anderer Zahn fällt auf die Ruhefläche der Ausgangspalette, {depth:3} mm hinter der Kante; "
            "das sind {lock:2}° am Anker. Träfe er die Hebefläche, würfe er den Anker gegen die Unruh zurück.",
        ),
    ),
    "run": (
        Words("Run to the banking", "Nachfall"),
        Words(
            "Draw pulls the lever {run:2}° further, to the other banking pin. This margin lets every tooth of "
            "an imperfect wheel escape. The pin leaves the fork, and the next beat goes the other way.",
            "Der Zug holt den Anker um {run:2}° weiter, bis an den anderen Stift. Dank dieser Zugabe fällt "
            "auch bei unrundem Rad jeder Zahn ab. Die Ellipse verlässt die Gabel; die nächste Halbschwingung "
            "läuft umgekehrt.",
        ),
    ),
}
