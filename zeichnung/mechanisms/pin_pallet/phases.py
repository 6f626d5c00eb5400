"""One beat of the pin-pallet escapement in words, from the entry pin to the exit pin."""

from zeichnung.language import Words
from zeichnung.mechanisms.lever.phases import PHASES as LEVER

PHASES = {
    "waiting": (
        LEVER["waiting"][0],
        Words(
            "The balance swings back, touching no part of the escapement. A tooth's locking face waits on the "
            "entry pin. It overhangs, with {draw:1}° of draw, and so holds the lever to its banking pin.",
            "Die Unruh schwingt zurück, ohne die Hemmung zu berühren. Die Ruhefläche eines Zahns wartet am "
            "Eingangsstift. Sie hängt mit {draw:1}° Zug über und hält so den Anker am Begrenzungsstift.",
        ),
    ),
    "unlocking": (
        LEVER["unlocking"][0],
        Words(
            "The impulse pin enters the slot and takes the lever along, through run and lock: {unlocking:2}°. "
            "The entry pin slides up the locking face and turns the wheel back by {recoil:2}°. The balance pays "
            "for this work.",
            "Die Ellipse tritt in den Gabelschnitt und nimmt den Anker mit, um Nachfall und Ruhe: {unlocking:2}°. "
            "Der Eingangsstift gleitet die Ruhefläche hinauf und führt das Rad um {recoil:2}° zurück. Diese "
            "Arbeit leistet die Unruh.",
        ),
    ),
    "impulse": (
        LEVER["impulse"][0],
        Words(
            "The pin rounds the locking corner, climbs the tooth's impulse face and rides over the heel. The lever "
            "is lifted by {lift:2}°. Now the slot's other wall drives the impulse pin, and the balance regains "
            "what it has lost.",
            "Der Stift geht um die Ruhekante, die Hebefläche des Zahns hinauf und über die Ferse. Der Anker wird "
            "um {lift:2}° gehoben. Jetzt treibt die andere Wand des Schnitts die Ellipse und ersetzt der Unruh "
            "ihre Verluste.",
        ),
    ),
    "drop": (
        LEVER["drop"][0],
        Words(
            "The heel has passed under the pin's centre, and the wheel turns freely through {drop:2}°. This "
            "looks like a lot, but part of it only takes the heel clear of the round pin. The rest is the shake.",
            "Die Ferse ist unter der Stiftmitte durch, und das Rad dreht sich frei um {drop:2}°. Das sieht nach "
            "viel aus, doch ein Teil bringt nur die Ferse am runden Stift vorbei. Der Rest ist die Zahnluft.",
        ),
    ),
    "lock": (
        LEVER["lock"][0],
        Words(
            "Another tooth lands on the exit pin, whose centre stands {depth:3} mm inside the locking corners: "
            "{lock:2}° of the lever. Had the pin met the impulse face, it would throw the lever back against the "
            "balance.",
            "Ein anderer Zahn fällt auf den Ausgangsstift, dessen Mitte {depth:3} mm innerhalb der Ruhekanten "
            "steht: {lock:2}° am Anker. Träfe ihn die Hebefläche, würfe sie den Anker gegen die Unruh zurück.",
        ),
    ),
    "run": LEVER["run"],
}
