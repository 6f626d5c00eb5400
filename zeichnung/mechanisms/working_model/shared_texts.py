"""What the instructions of both models say. `{name}` is one of the record's measures, or a figure of the run."""

from zeichnung.construction.leaflet import BACK, FRONT, IN_PLACE, Section, Stage
from zeichnung.language import Words

CAUTION = Words(
    "No one has built this model yet. Its action, its fits and its order of assembly were checked by calculation "
    "only. Friction and the oscillator's losses are estimates, so expect to adjust the weight and the rate.",
    "Dieses Modell hat noch niemand gebaut. Gang, Passungen und Reihenfolge der Montage sind nur rechnerisch "
    "geprüft. Reibung und Verluste des Schwingers sind geschätzt; Gewicht und Gang werden Sie anpassen müssen.",
)
FAILED = Words(
    "This design fails its check or does not keep going. Do not build it as it is.",
    "Dieser Entwurf besteht die Prüfung nicht oder läuft nicht. Bauen Sie ihn so nicht.",
)
OFFCUT = Words(
    "A spare piece of the steel rod, to centre parts while their glue sets",
    "Ein Reststück des Rundstahls, um Teile beim Kleben zu zentrieren",
)
WASH = Words(
    "Wash the grease out of the ball bearings with alcohol, and give each one drop of thin oil.",
    "Das Fett mit Alkohol aus den Kugellagern waschen, und jedem einen Tropfen dünnes Öl geben.",
)
BEARINGS = Words(
    "Push the bearings in from the front until they are flush. If one is loose, glue its outer ring only.",
    "Die Lager von vorn bündig eindrücken. Sitzt eines lose, nur den Außenring kleben.",
)
FRONT_BEARINGS = Stage(
    Words("The front plate", "Die Vorderplatine"),
    (
        Words(
            "Turn the front plate over, and push its bearings in from the back until they are flush on that side.",
            "Die Vorderplatine umdrehen und ihre Lager von hinten eindrücken, bis sie dort bündig sind.",
        ),
        Words(
            "Try a rod in each bearing. It must slide through; if it does not, rub it down with fine emery paper.",
            "In jedem Lager eine Welle probieren. Sie muss hindurchgleiten; sonst mit feinem Schleifpapier abziehen.",
        ),
    ),
    "front-plate",
    ((BACK, "*-bearing-front"),),
    BACK,
)
CLICKS = Stage(
    Words("The clicks", "Das Gesperr"),
    (
        Words(
            "Slip the click disc and a shaft collar on a spare rod, and glue the collar to the disc's back. "
            "Keep the set screw and the bore free, and take the rod out.",
            "Sperrscheibe und einen Stellring auf eine Welle stecken und den Ring hinten an die Scheibe kleben. "
            "Gewindestift und Bohrung frei halten, dann die Welle herausziehen.",
        ),
        Words(
            "Screw the three clicks on as shown. The screws cut their own threads; leave them so loose that each "
            "click falls by its own weight.",
            "Die drei Klinken wie gezeigt anschrauben. Die Schrauben schneiden ihr Gewinde selbst; so locker "
            "lassen, dass jede Klinke von selbst fällt.",
        ),
        Words(
            "With the clicks turned inward, drive the other three screws in just as far. They stop the clicks from "
            "falling over.",
            "Die Klinken nach innen legen und die übrigen drei Schrauben ebenso weit eindrehen. Sie verhindern, "
            "dass die Klinken umschlagen.",
        ),
    ),
    "click-disc",
    ((BACK, "click-collar"), (FRONT, "click-? click-?-screw click-?-stop")),
)
DRIVE = Stage(
    Words("The drive", "Der Antrieb"),
    (
        Words(
            "Slide the click disc on the wheel arbor until its collar is 1.5 mm from the plate. Tighten it well.",
            "Die Sperrscheibe auf die Radwelle schieben, bis ihr Stellring 1,5 mm vor der Platine steht. "
            "Gut festziehen.",
        ),
        Words(
            "Lift the clicks, and slide the drum on with its ratchet between them.",
            "Die Klinken anheben und die Walze aufschieben, mit dem Sperrrad zwischen die Klinken.",
        ),
        Words(
            "Fix the last collar so that the drum keeps a little play. Turned {way}, the drum must take the wheel "
            "along; the other way it clicks.",
            "Den letzten Stellring so befestigen, dass die Walze etwas Spiel behält. Dreht man sie {way}, muss "
            "sie das Rad mitnehmen; andersherum klickt sie.",
        ),
    ),
    "plate",
    ((FRONT, "click-disc drum drum-collar"),),
)
CORD = (
    Words(
        "Thread the cord from the drum through the hole in its flange, and knot it. Tie on the weight; "
        "with its bottle or bag, it should weigh {weight}.",
        "Die Schnur von der Walze her durch das Loch im Deckel fädeln und verknoten. Das Gewicht anbinden; "
        "mit Fläschchen oder Beutel soll es {weight} wiegen.",
    ),
    Words(
        "Hold the weight in one hand, and wind the drum {back}. The cord must hang free on the {side}.",
        "Das Gewicht in eine Hand nehmen und die Walze {back} aufziehen. Die Schnur muss {side} frei hängen.",
    ),
)
HUNG = ((IN_PLACE, "cord weight"),)
WINDING = Section(
    Words("Winding", "Aufziehen"),
    (
        Words(
            "Stop the swing first. Take the weight in your hand, wind the drum {back}, and let the weight down "
            "gently until a click holds it. On a metre of fall the model runs for {run_time}.",
            "Zuerst die Schwingung anhalten. Das Gewicht in die Hand nehmen, die Walze {back} aufziehen und das "
            "Gewicht sanft absetzen, bis eine Klinke hält. Mit einem Meter Fallhöhe läuft das Modell {run_time}.",
        ),
    ),
)
STIFF = (
    Words(
        "The swing dies away, though the ticks are even", "Die Schwingung erlahmt trotz gleichmäßigem Ticken"
    ),
    Words(
        "Something rubs. Take the weight off, and try each arbor for end shake and free running. Smooth the acting "
        "faces, and rub them with a soft pencil. Only then add weight, a quarter at a time.",
        "Etwas reibt. Das Gewicht abnehmen und jede Welle auf Höhenluft und leichten Lauf prüfen. Die Wirkflächen "
        "glätten und mit weichem Bleistift einreiben. Erst dann das Gewicht erhöhen, je um ein Viertel.",
    ),
)
ONE_TOOTH = (
    Words("It always stops on the same tooth", "Es bleibt immer am selben Zahn stehen"),
    Words(
        "Mark that tooth, and look for a burr or a blob of glue on it and its neighbours. Sand the least that will do.",
        "Den Zahn markieren und ihn und seine Nachbarn auf Grat oder Klebstoff prüfen. So wenig wie möglich "
        "abschleifen.",
    ),
)
FALLS = (
    Words("The weight falls, and the wheel stands", "Das Gewicht fällt, und das Rad steht"),
    Words(
        "The cord is wound the wrong way, the clicks are screwed too tight to fall, or the click disc's collar slips.",
        "Die Schnur ist verkehrt aufgewickelt, die Klinken sind zu fest geschraubt, oder der Stellring der "
        "Sperrscheibe rutscht.",
    ),
)
