"""The instructions for the printed model."""

from zeichnung.construction.leaflet import BACK, FRONT, Section, Stage
from zeichnung.language import Words
from zeichnung.mechanisms.working_model import shared_texts as shared

SUMMARY = Words(
    "A lever escapement to print, with a balance, a printed hairspring and a weight. It stands at the edge of a desk.",
    "Eine Ankerhemmung zum Drucken, mit Unruh, gedruckter Spirale und Gewicht. Sie steht an der Tischkante.",
)
MAKING = Section(
    Words("Printing", "Drucken"),
    (
        Words(
            "Print each STL file once, as it lies and without supports: PLA, a nozzle of 0.4 mm, layers of 0.2 mm and "
            "three perimeters. The face that lies on the bed is each part's back.",
            "Jede STL-Datei einmal drucken, wie sie liegt und ohne Stützen: PLA, Düse 0,4 mm, Schichten von 0,2 mm, "
            "drei Konturen. Was auf dem Druckbett liegt, ist die Rückseite des Teils.",
        ),
        Words(
            "Print the balance and the hairspring solid, since their mass and stiffness set the rate. Give the tall "
            "spacers a brim, and the hairspring none.",
            "Unruh und Spirale massiv drucken, denn ihre Masse und Steifigkeit bestimmen den Gang. Die hohen "
            "Distanzringe mit Rand (Brim) drucken, die Spirale ohne.",
        ),
        Words(
            "Turn on the elephant-foot compensation, and keep the seam off the teeth and pallets. Open tight holes "
            "with a drill, turned by hand.",
            "Den Ausgleich des Elefantenfußes einschalten und die Naht von Zähnen und Paletten fernhalten. Enge "
            "Löcher von Hand mit einem Bohrer aufweiten.",
        ),
    ),
)
SUPPLIES = (
    shared.OFFCUT,
    Words(
        "Four more of the balance's nuts, for regulating",
        "Vier weitere Muttern für die Unruh, zum Regulieren",
    ),
    Words("Instant glue, alcohol and thin oil", "Sekundenkleber, Alkohol und dünnes Öl"),
    Words(
        "Hacksaw, file, emery paper, calipers, screwdriver, spanners, a clamp and kitchen scales",
        "Metallsäge, Feile, Schleifpapier, Messschieber, Schraubendreher, Schlüssel, Zwinge und Küchenwaage",
    ),
)
STAGES = (
    Stage(
        Words("The back plate", "Die Hinterplatine"),
        (
            shared.WASH,
            shared.BEARINGS,
            Words(
                "Put the two banking screws through their slots from behind. Tighten their nuts with "
                "{banking_opening} between the screws, both equally far from the middle.",
                "Die beiden Begrenzungsschrauben von hinten durch die Langlöcher stecken. Die Muttern so festziehen, "
                "dass {banking_opening} zwischen den Schrauben bleiben, beide gleich weit von der Mitte.",
            ),
        ),
        "plate",
        ((BACK, "banking-pin-left banking-pin-right"), (FRONT, "*-bearing-back banking-pin-*-nut")),
    ),
    shared.FRONT_BEARINGS,
    Stage(
        Words("The wheel", "Das Gangrad"),
        (
            Words(
                "Cut the rods to length, and take the burr off their ends.",
                "Die Wellen ablängen und ihre Enden entgraten.",
            ),
            Words(
                "Glue the wheel on the longest rod, which stands out {wheel_setting} behind it. The hub points to "
                "the front.",
                "Das Rad auf die längste Welle kleben; sie steht hinten {wheel_setting} vor. Die Nabe zeigt nach vorn.",
            ),
            Words(
                "Slip on the two spacers without glue, the shorter one behind. Any glue left on a rod will keep it "
                "out of its bearing.",
                "Die beiden Distanzringe ohne Klebstoff aufstecken, den kürzeren hinten. Klebstoffreste auf einer "
                "Welle lassen sie nicht ins Lager.",
            ),
        ),
        "wheel-arbor",
        ((FRONT, "wheel wheel-spacer-front"), (BACK, "wheel-spacer-back")),
    ),
    Stage(
        Words("The lever", "Der Anker"),
        (
            Words(
                "Glue the guard pin behind the fork, with its rivet in both holes and its point exactly under the "
                "middle of the slot. Trim the rivet flush.",
                "Den Sicherheitsstift hinter die Gabel kleben, mit dem Niet in beiden Löchern und der Spitze genau "
                "unter der Mitte des Gabelschnitts. Den Niet bündig abschneiden.",
            ),
            Words(
                "Glue the lever on its rod, which stands out {lever_setting} behind it. Slip on its two spacers.",
                "Den Anker auf seine Welle kleben; sie steht hinten {lever_setting} vor. Seine beiden Distanzringe "
                "aufstecken.",
            ),
        ),
        "lever",
        (
            (BACK, "guard-pin lever-arbor lever-spacer-back"),
            (FRONT, "{fittings} lever-spacer-front"),
        ),
    ),
    Stage(
        Words("The rollers", "Die Hebel- und die Sicherheitsscheibe"),
        (
            Words(
                "Glue the impulse pin into the roller, flush with the roller's front.",
                "Die Ellipse in die Hebelscheibe kleben, bündig mit deren Vorderseite.",
            ),
            Words(
                "Glue the safety roller on the staff, which stands out {balance_setting} behind it.",
                "Die Sicherheitsscheibe auf die Unruhwelle kleben; diese steht hinten {balance_setting} vor.",
            ),
            Words(
                "Slide the roller down on it. Sight from behind, and turn it until the impulse pin stands exactly "
                "before the middle of the crescent. Glue it so, and slip on the thin spacer.",
                "Die Hebelscheibe daraufschieben. Von hinten peilen und sie drehen, bis die Ellipse genau vor der "
                "Mitte des Ausschnitts steht. So festkleben und den dünnen Distanzring aufstecken.",
            ),
        ),
        "roller",
        ((BACK, "impulse-pin safety-roller balance-staff balance-spacer-back"),),
        BACK,
    ),
    Stage(
        Words("The balance and its spring", "Die Unruh und ihre Spirale"),
        (
            Words(
                "Glue the balance on the staff, against the roller's hub.",
                "Die Unruh auf die Welle kleben, bis an die Nabe der Hebelscheibe.",
            ),
            Words(
                "Press the nuts into the rim, and leave every third place empty. If they are loose, use a little wax.",
                "Die Muttern in den Reif drücken und jeden dritten Platz frei lassen. Sitzen sie lose, hilft etwas "
                "Wachs.",
            ),
            Words(
                "Put the stud's screw through the spring's eye from behind. Slip the collet on the balance's hub, "
                "without glue as yet. Add the stud and the spacer.",
                "Die Schraube des Klötzchens von hinten durch das Auge der Spirale stecken. Die Spirale noch ohne "
                "Klebstoff auf die Nabe der Unruh stecken, dann Klötzchen und Distanzring.",
            ),
        ),
        "roller",
        ((FRONT, "balance balance-nut-* stud-screw hairspring stud balance-spacer-front"),),
    ),
    Stage(
        Words("Pillars and arbors", "Pfeiler und Wellen"),
        (
            Words(
                "Start a nut on each tie rod, and push the rods through the back plate from behind, the longer two "
                "at the foot. Lay the plate on two books, and add the pillars.",
                "Auf jede Zugstange eine Mutter drehen und die Stangen von hinten durch die Hinterplatine stecken, "
                "die beiden längeren unten. Die Platine auf zwei Bücher legen und die Pfeiler aufstecken.",
            ),
            Words(
                "Set in the lever, between the banking screws, and then the wheel.",
                "Den Anker zwischen die Begrenzungsschrauben setzen, dann das Rad.",
            ),
            Words(
                "Lower the balance last, with the impulse pin over the fork's slot.",
                "Zuletzt die Unruh absenken, mit der Ellipse über dem Gabelschnitt.",
            ),
        ),
        "plate",
        ((BACK, "tie-? tie-?-plate-back-nut"), (FRONT, "pillar-? lever wheel balance")),
    ),
    Stage(
        Words("Closing the frame", "Das Gestell schließen"),
        (
            Words(
                "Lower the front plate over the rods, with the stud's screw in the curved slot. Add the two feet, "
                "stand the frame on the desk, and tighten the nuts. Each arbor must keep about {arbor_shake} of end "
                "shake.",
                "Die Vorderplatine aufsetzen, mit der Schraube des Klötzchens im gebogenen Langloch. Die Füße "
                "aufstecken, das Gestell auf den Tisch stellen und die Muttern anziehen. Jede Welle muss etwa "
                "{arbor_shake} Höhenluft behalten.",
            ),
            Words(
                "Fix the stud in the middle of its slot. Turn the balance in the spring's collet until, at rest, "
                "the impulse pin points at the lever arbor.",
                "Das Klötzchen in der Mitte des Langlochs festziehen. Die Unruh in der Spirale drehen, bis die "
                "Ellipse in Ruhe zur Ankerwelle zeigt.",
            ),
            Words(
                "Fix the collet with a drop of glue from a toothpick. Let none get on the coils.",
                "Die Spirale an der Nabe mit einem Tropfen Klebstoff vom Zahnstocher sichern, nicht an den Windungen.",
            ),
        ),
        "plate",
        ((FRONT, "front-plate toe-? tie-*-front-nut stud-washer stud-nut"),),
    ),
    shared.CLICKS,
    Stage(
        Words("The drum", "Die Walze"),
        (
            Words(
                "Glue the flange on the drum, with a spare rod through both to centre them. Pull the rod out before "
                "the glue sets.",
                "Den Deckel auf die Walze kleben und beide mit einer Welle zentrieren. Die Welle herausziehen, ehe "
                "der Klebstoff abbindet.",
            ),
            Words(
                "The drum must spin freely on the rod.", "Die Walze muss sich auf der Welle leicht drehen."
            ),
        ),
        "drum",
        ((FRONT, "drum-flange"),),
    ),
    shared.DRIVE,
    Stage(
        Words("Cord and weight", "Schnur und Gewicht"),
        (
            Words(
                "Stand the model with its feet at the desk's edge. Clamp it, or tape it down, so that it cannot "
                "creep over the edge. Keep your toes from under the weight.",
                "Das Modell mit den Füßen an die Tischkante stellen. Festklemmen oder festkleben, damit es nicht "
                "über die Kante wandert. Nicht mit den Zehen unter das Gewicht kommen.",
            ),
            *shared.CORD,
            Words(
                "Turn the balance by a quarter, and let go.",
                "Die Unruh um eine Vierteldrehung auslenken und loslassen.",
            ),
        ),
        "plate",
        shared.HUNG,
    ),
)
ADJUSTING = (
    Section(
        Words("Setting the bankings", "Die Begrenzung einstellen"),
        (
            Words(
                "With the weight on, lead the balance slowly through its swing. After each tooth has dropped, the "
                "lever must move on by about {banking_gap} to its banking screw. If a tooth does not drop, move "
                "that screw outward; if the lever runs much farther, move it inward. Try every tooth.",
                "Mit angehängtem Gewicht die Unruh langsam durchführen. Nach jedem Abfall muss der Anker noch etwa "
                "{banking_gap} bis zur Begrenzungsschraube gehen. Fällt ein Zahn nicht ab, die Schraube nach außen "
                "setzen; geht der Anker viel weiter, nach innen. Jeden Zahn probieren.",
            ),
        ),
    ),
    Section(
        Words("Setting the beat", "Den Abfall einstellen"),
        (
            Words(
                "Tick and tock must follow each other evenly. If they limp, stop the balance and take the weight in "
                "your hand. Loosen the stud's nut, and slide the stud until the fork rests midway between the banking "
                "screws. The slot gives {beat_range} each way; for more, crack the collet's glue and turn the collet.",
                "Tick und Tack müssen gleichmäßig aufeinander folgen. Hinken sie, die Unruh anhalten und das "
                "Gewicht in die Hand nehmen. Die Mutter lösen und das Klötzchen verschieben, bis die Gabel mitten "
                "zwischen den Begrenzungsschrauben ruht. Das Langloch erlaubt {beat_range} nach jeder Seite; für "
                "mehr die Klebung der Spirale lösen und diese verdrehen.",
            ),
        ),
    ),
    Section(
        Words("Regulating", "Regulieren"),
        (
            Words(
                "It should tick {ticks} times a minute. Each further pair of nuts, set opposite each other, slows "
                "it by {per_step}. A printed spring may be a third stiffer or weaker than planned, which changes "
                "the rate by up to a fifth. If the nuts are not enough, count the ticks, multiply modulus = "
                "{modulus} by the square of (counted ÷ {ticks}), and print the spring again, with blade_height = "
                "{height} kept.",
                "Es soll {ticks}-mal in der Minute ticken. Jedes weitere Paar gegenüberliegender Muttern macht es "
                "um {per_step} langsamer. Eine gedruckte Spirale kann um ein Drittel härter oder weicher ausfallen, "
                "was den Gang um bis zu ein Fünftel ändert. Reichen die Muttern nicht, die Schläge zählen, modulus "
                "= {modulus} mit dem Quadrat von (gezählt ÷ {ticks}) multiplizieren und die Spirale mit festem "
                "blade_height = {height} neu drucken.",
            ),
        ),
    ),
    shared.WINDING,
)
TROUBLES = (
    shared.STIFF,
    (
        Words("It limps, and then stops", "Es hinkt und bleibt dann stehen"),
        Words(
            "Set the beat. See that the coils touch neither each other nor the balance, and that the collet is fast.",
            "Den Abfall einstellen. Die Windungen dürfen weder einander noch die Unruh berühren, und die Spirale muss "
            "fest auf der Nabe sitzen.",
        ),
    ),
    (
        Words("It scrapes as the balance swings", "Es schabt, während die Unruh schwingt"),
        Words(
            "The guard pin touches the safety roller. Move the banking screw on that side outward, and see that the "
            "guard pin stands under the middle of the slot.",
            "Der Sicherheitsstift streift die Sicherheitsscheibe. Die Begrenzungsschraube dieser Seite nach außen "
            "setzen und prüfen, ob der Stift unter der Mitte des Gabelschnitts steht.",
        ),
    ),
    shared.ONE_TOOTH,
    (
        Words("The balance stops dead against the fork", "Die Unruh schlägt an die Gabel und steht"),
        Words(
            "The fork has passed over without the impulse pin. Loosen the front plate, lift the balance, and lower its "
            "pin into the slot again.",
            "Die Gabel ist ohne die Ellipse umgeschlagen. Die Vorderplatine lösen, die Unruh anheben und die Ellipse "
            "wieder in den Gabelschnitt setzen.",
        ),
    ),
    (
        Words("It gallops, with a double knock", "Es galoppiert mit doppeltem Schlag"),
        Words(
            "The balance swings so far that its pin strikes the fork from outside. Lighten the weight.",
            "Die Unruh schwingt so weit, dass die Ellipse von außen an die Gabel prellt. Das Gewicht verringern.",
        ),
    ),
    shared.FALLS,
)
