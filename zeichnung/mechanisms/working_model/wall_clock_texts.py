"""The instructions for the sawn model."""

from zeichnung.construction.leaflet import BACK, FRONT, Section, Stage
from zeichnung.language import Words
from zeichnung.mechanisms.working_model import shared_texts as shared

SUMMARY = Words(
    "A pendulum escapement to saw out, with a frame, a crutch, a pendulum and a weight. It hangs on a wall.",
    "Eine Pendelhemmung zum Aussägen, mit Gestell, Gabel, Pendel und Gewicht. Sie hängt an der Wand.",
)
MAKING = Section(
    Words("Sawing", "Sägen"),
    (
        Words(
            "Print the patterns (zeichnung parts --format pattern), and measure their rulers. Stick them on flat "
            "stock of the thickness that each names. The pattern's side is each part's front.",
            "Die Schablonen drucken (zeichnung parts --format pattern) und ihre Prüfstrecken nachmessen. Auf ebene "
            "Platten der genannten Dicke kleben. Die Seite mit der Schablone ist die Vorderseite.",
        ),
        Words(
            "Drill before you saw, on a pillar drill. Tape the two plates together, and drill them as one, so that "
            "the arbors stand square. Take the wall board's holes for the tie rods from them.",
            "Vor dem Sägen mit der Ständerbohrmaschine bohren. Die beiden Platinen zusammenheften und gemeinsam "
            "bohren, damit die Wellen gerade stehen. Die Löcher der Zugstangen von ihnen auf das Wandbrett übertragen.",
        ),
        Words(
            "Saw just outside the line, and sand down to it. Only the teeth's tips and the pallets must be exact. "
            "Harden them with thin instant glue, smooth them, and wax them.",
            "Knapp neben der Linie sägen und bis zu ihr schleifen. Genau müssen nur Zahnspitzen und Klauen sein. "
            "Diese mit dünnem Sekundenkleber härten, glätten und wachsen.",
        ),
    ),
)
SUPPLIES = (
    shared.OFFCUT,
    Words(
        "Wood glue, epoxy, instant glue, wax, alcohol and thin oil",
        "Holzleim, Epoxidkleber, Sekundenkleber, Wachs, Alkohol und dünnes Öl",
    ),
    Words(
        "Scroll saw, pillar drill, a Forstner bit of {bearing}, hacksaw, files, calipers, spanners and scales",
        "Dekupiersäge, Ständerbohrmaschine, Forstnerbohrer {bearing}, Metallsäge, Feilen, Messschieber, Schlüssel, "
        "Waage",
    ),
)
STAGES = (
    Stage(
        Words("The back plate", "Die Hinterplatine"),
        (
            shared.WASH,
            shared.BEARINGS,
            Words(
                "Fix each tie rod between two washers and two nuts, so that it stands out {tie_setting} in front.",
                "Jede Zugstange zwischen zwei Scheiben und zwei Muttern festziehen; vorn steht sie {tie_setting} vor.",
            ),
        ),
        "plate",
        (
            (FRONT, "*-bearing-back"),
            (BACK, "tie-?-plate-back-washer tie-?-plate-back-nut tie-?"),
            (FRONT, "tie-?-plate-front-washer tie-?-plate-front-nut"),
        ),
    ),
    shared.FRONT_BEARINGS,
    Stage(
        Words("The wheel", "Das Steigrad"),
        (
            Words(
                "Glue the hub on the wheel's front, with the rod through both. Fix the rod with epoxy, so that it "
                "stands out {wheel_setting} behind the wheel. Turn it while the glue is soft, and take out any wobble.",
                "Die Nabe vorn auf das Rad leimen, mit der Welle durch beide. Die Welle mit Epoxidkleber so "
                "befestigen, dass sie hinten {wheel_setting} vorsteht. Vor dem Abbinden drehen und jeden Schlag "
                "ausrichten.",
            ),
            Words(
                "Let the rod roll on two level edges. Sand the inside of the rim on the heavy side, until the wheel "
                "rests anywhere.",
                "Die Welle auf zwei waagerechten Kanten rollen lassen. Den Kranz innen auf der schweren Seite "
                "abschleifen, bis das Rad in jeder Lage stehen bleibt.",
            ),
            Words("Slip on the washers as shown.", "Die Scheiben wie gezeigt aufstecken."),
        ),
        "wheel-arbor",
        ((FRONT, "wheel wheel-hub wheel-washer-front-*"), (BACK, "wheel-washer-back-*")),
    ),
    Stage(
        Words("The anchor", "Der Anker"),
        (
            Words(
                "Glue the hub on the anchor's front in the same way. Its rod stands out {anchor_setting} behind it.",
                "Die Nabe ebenso vorn auf den Anker leimen. Seine Welle steht hinten {anchor_setting} vor.",
            ),
            Words(
                "Scrape all glue off both rods, and slip on the washers.",
                "Allen Klebstoff von beiden Wellen schaben und die Scheiben aufstecken.",
            ),
        ),
        "anchor-arbor",
        ((FRONT, "anchor {fittings} anchor-hub anchor-washer-front-*"), (BACK, "anchor-washer-back-*")),
    ),
    Stage(
        Words("Closing the frame", "Das Gestell schließen"),
        (
            Words(
                "Set wheel and anchor in the back plate. The teeth must lie wholly within the anchor's thickness; "
                "move washers if they do not.",
                "Rad und Anker in die Hinterplatine setzen. Die Zähne müssen ganz innerhalb der Ankerdicke liegen; "
                "sonst Scheiben umstecken.",
            ),
            Words(
                "Fix the front plate between nuts and washers, {plate_distance} from the back plate at every tie rod. "
                "Each arbor must keep about {arbor_shake} of end shake.",
                "Die Vorderplatine zwischen Muttern und Scheiben festziehen, an jeder Zugstange {plate_distance} vor "
                "der Hinterplatine. Jede Welle muss etwa {arbor_shake} Höhenluft behalten.",
            ),
            Words(
                "Press the wheel gently {way}, and rock the anchor. Every tooth must pass.",
                "Das Rad sanft {way} drücken und den Anker hin und her führen. Jeder Zahn muss durchgehen.",
            ),
        ),
        "plate",
        (
            (FRONT, "wheel anchor tie-?-front-plate-back-nut tie-?-front-plate-back-washer front-plate"),
            (FRONT, "tie-?-front-plate-front-washer tie-?-front-plate-front-nut"),
        ),
    ),
    Stage(
        Words("The crutch", "Die Pendelgabel"),
        (
            Words(
                "Glue a shaft collar to the crutch's front with epoxy, centred on a waxed rod. Keep its set screw "
                "free.",
                "Einen Stellring mit Epoxidkleber vorn auf die Gabel kleben, zentriert auf einer gewachsten Welle. "
                "Den Gewindestift frei halten.",
            ),
            Words(
                "Put the screw through the middle of the slot from the front, with a washer on each side, and tighten "
                "its nut. It is the pin that drives the pendulum.",
                "Die Schraube von vorn durch die Mitte des Langlochs stecken, beidseits mit Scheibe, und die Mutter "
                "anziehen. Sie ist der Stift, der das Pendel mitnimmt.",
            ),
        ),
        "crutch",
        ((FRONT, "crutch-collar crutch-washer-front crutch-pin"), (BACK, "crutch-washer-back crutch-nut")),
    ),
    Stage(
        Words("The pendulum", "Das Pendel"),
        (
            Words(
                "Roughen the ends of the steel strip. Glue it with epoxy to the bottom of the slits in the block and "
                "the rod, all in line on a flat table. {free} of it stay free, clean and without a kink.",
                "Die Enden des Stahlbands aufrauen. Mit Epoxidkleber bis auf den Grund der Schlitze in Bock und Stab "
                "kleben, alles fluchtend auf ebenem Tisch. {free} bleiben frei, sauber und ohne Knick.",
            ),
            Words(
                "Clamp the two halves of the bob on the rod, with their centre {bob_from_top} from its top.",
                "Die beiden Hälften der Linse an den Stab klemmen, mit der Mitte {bob_from_top} unter dessen "
                "Oberkante.",
            ),
            Words(
                "File the rod's upper slot until the crutch's pin just slides in it.",
                "Das obere Langloch des Stabs ausfeilen, bis der Stift der Gabel gerade darin gleitet.",
            ),
        ),
        "pendulum-rod",
        (
            (FRONT, "suspension-spring suspension-block bob bob-washer-front bob-nut"),
            (BACK, "bob-back bob-washer-back bob-screw"),
        ),
    ),
    Stage(
        Words("Hanging the pendulum", "Das Pendel einhängen"),
        (
            Words(
                "Slide the crutch on the pallet arbor from behind, flush with its end. Hold the anchor in the middle "
                "of its swing, point the crutch straight at the wheel arbor, and tighten the collar.",
                "Die Gabel von hinten auf die Ankerwelle schieben, bündig mit deren Ende. Den Anker in der Mitte "
                "seines Weges halten, die Gabel genau auf die Radwelle richten und den Stellring festziehen.",
            ),
            Words(
                "Fix the block between nuts and washers on the top tie rod, {plate_to_block} behind the plate, with "
                "the crutch's pin in the rod's slot. The block points straight down, and the strip then bends on "
                "the pallet arbor's line.",
                "Den Bock zwischen Muttern und Scheiben auf der oberen Zugstange festziehen, {plate_to_block} "
                "hinter der Platine, mit dem Stift der Gabel im Langloch des Stabs. Der Bock zeigt senkrecht nach "
                "unten; das Band biegt sich dann in Höhe der Ankerwelle.",
            ),
            Words(
                "From now on, carry the pendulum whenever you move the frame.",
                "Von nun an das Pendel immer mit festhalten, wenn Sie das Gestell bewegen.",
            ),
        ),
        "plate",
        (
            (
                BACK,
                "crutch tie-?-suspension-block-front-nut tie-?-suspension-block-front-washer suspension-block",
            ),
            (BACK, "tie-?-suspension-block-back-washer tie-?-suspension-block-back-nut"),
        ),
        BACK,
    ),
    Stage(
        Words("The wall board", "Das Wandbrett"),
        (
            Words(
                "Fix the board between nuts and washers, {board_to_plate} behind the back plate at every tie rod.",
                "Das Brett zwischen Muttern und Scheiben festziehen, an jeder Zugstange {board_to_plate} hinter der "
                "Hinterplatine.",
            ),
            Words(
                "Glue the three pads behind its screw holes. They keep the nuts off the wall.",
                "Die drei Klötze hinter seine Schraubenlöcher leimen. Sie halten die Muttern von der Wand fern.",
            ),
        ),
        "plate",
        (
            (BACK, "tie-?-wall-board-front-nut tie-?-wall-board-front-washer wall-board"),
            (BACK, "tie-?-wall-board-back-washer tie-?-wall-board-back-nut wall-pad-?"),
        ),
        BACK,
    ),
    shared.CLICKS,
    Stage(
        Words("The drum", "Die Walze"),
        (
            Words(
                "Glue ratchet, drum and flange together on a waxed rod, and pull the rod out. The ratchet's pattern "
                "side lies against the drum.",
                "Sperrrad, Walze und Deckel auf einer gewachsten Welle verleimen und die Welle herausziehen. Die "
                "Schablonenseite des Sperrrads liegt an der Walze.",
            ),
            Words(
                "Glue in the handle. The drum must spin freely on the rod.",
                "Den Griff einleimen. Die Walze muss sich auf der Welle leicht drehen.",
            ),
        ),
        "ratchet",
        ((FRONT, "drum drum-flange drum-handle"),),
    ),
    shared.DRIVE,
    Stage(
        Words("On the wall", "An die Wand"),
        (
            Words(
                "Hang the model by its top screw, with the drum about 1.5 m above the floor. Turn it until the "
                "pendulum hangs behind the wheel arbor, and drive in the other two screws.",
                "Das Modell an der oberen Schraube aufhängen, mit der Walze etwa 1,5 m über dem Boden. So drehen, dass "
                "das Pendel hinter der Radwelle hängt, und die beiden anderen Schrauben eindrehen.",
            ),
            *shared.CORD,
            Words(
                "Draw the bob aside until a tooth drops, and a little farther. Let go.",
                "Die Linse zur Seite führen, bis ein Zahn abfällt, und noch etwas weiter. Loslassen.",
            ),
        ),
        "plate",
        ((FRONT, "wall-screw-?"), *shared.HUNG),
    ),
)
ADJUSTING = (
    Section(
        Words("Setting the beat", "Den Abfall einstellen"),
        (
            Words(
                "Mark on the wall where the bob hangs at rest. Lead it slowly to each side, and mark where a tooth "
                "drops. The two marks must lie equally far from the first; tick and tock then follow each other "
                "evenly.",
                "An der Wand markieren, wo die Linse in Ruhe hängt. Sie langsam nach jeder Seite führen und markieren, "
                "wo ein Zahn abfällt. Beide Marken müssen gleich weit von der ersten liegen; dann folgen Tick und Tack "
                "gleichmäßig aufeinander.",
            ),
            Words(
                "If they do not, loosen the crutch's pin and move it in its slot toward the nearer mark. The marks "
                "shift about {leverage} times as far as the pin. If the slot is too short, turn the crutch on its "
                "arbor.",
                "Sonst den Stift der Gabel lösen und im Langloch zur näheren Marke hin verschieben. Die Marken "
                "wandern etwa {leverage}-mal so weit wie der Stift. Reicht das Langloch nicht, die Gabel auf der "
                "Welle verdrehen.",
            ),
        ),
    ),
    Section(
        Words("Regulating", "Regulieren"),
        (
            Words(
                "It should tick {ticks} times a minute. Raise the bob to make it faster, and lower it to make it "
                "slower: ten millimetres change the rate by {per_step}.",
                "Es soll {ticks}-mal in der Minute ticken. Die Linse heben macht es schneller, sie senken langsamer: "
                "Zehn Millimeter ändern den Gang um {per_step}.",
            ),
        ),
    ),
    shared.WINDING,
)
TROUBLES = (
    (
        Words("It limps, and then stops", "Es hinkt und bleibt dann stehen"),
        Words(
            "Set the beat. See that the crutch's collar is tight.",
            "Den Abfall einstellen. Prüfen, ob der Stellring der Gabel fest sitzt.",
        ),
    ),
    shared.STIFF,
    shared.ONE_TOOTH,
    (
        Words("It weakens once in each turn of the wheel", "Es erlahmt einmal bei jeder Radumdrehung"),
        Words(
            "The wheel has a heavy side. Poise it again, or add weight.",
            "Das Rad hat eine schwere Seite. Nochmals auswuchten oder das Gewicht erhöhen.",
        ),
    ),
    (
        Words("The bob wobbles, or the crutch rattles", "Die Linse taumelt, oder die Gabel klappert"),
        Words(
            "The strip is kinked or glued askew: renew it. Line a slot that is too wide with tape.",
            "Das Band ist geknickt oder schief geklebt: erneuern. Ein zu weites Langloch mit Klebeband ausfüttern.",
        ),
    ),
    (
        Words("The wheel runs through", "Das Rad läuft durch"),
        Words(
            "Catch the weight. The teeth or the pallets are too short, or the arbors too far apart. Compare them with "
            "their patterns, and glue a slip of veneer on a pallet that is short.",
            "Das Gewicht auffangen. Zähne oder Klauen sind zu kurz, oder die Wellen stehen zu weit auseinander. Mit "
            "den Schablonen vergleichen und auf eine zu kurze Klaue ein Stück Furnier leimen.",
        ),
    ),
    shared.FALLS,
)
