"""The spring's keys, in the groups that files and forms show."""

from zeichnung.design import Group, Key, Unit, choice, length, number
from zeichnung.language import Words
from zeichnung.mechanisms.common import SHEET

_FORMS = {
    "auto": ("automatic", "selbsttätig"),
    "five-arc": ("five arcs", "fünf Bögen"),
    "two-thirds": ("two thirds", "zwei Drittel"),
    "four-arc": ("four arcs", "vier Bögen"),
    "two-arc": ("two arcs", "zwei Bögen"),
    "one-arc": ("one arc", "ein Bogen"),
    "quarter-circles": ("quarter circles", "Viertelkreise"),
    "none": ("none", "keine"),
}
_RADII = (0.05, 1000.0)
_END_ANGLES = (0.001, 330.0)


def _solution(name: str, label: tuple[str, str]) -> Key:
    help = (
        "Which curve to take where the keys allow several; 1 is the gentlest to bend. calc lists them.",
        "Welche Kurve gilt, wenn die Angaben mehrere erlauben; 1 biegt sich am sanftesten. calc nennt sie.",
    )
    return number(name, Unit.COUNT, label, help, (1, 9), 1)


SPRING = Group(
    Words("Spring", "Spirale"),
    (
        number(
            "radius",
            Unit.LENGTH,
            ("Radius", "Anschlussradius"),
            (
                "From the spring's centre to the middle of the blade, where the outer curve begins or a "
                "plain spring ends.",
                "Vom Mittelpunkt der Spirale bis zur Mitte der Klinge, wo die äußere Kurve beginnt oder die "
                "Flachspirale endet.",
            ),
            _RADII,
            "required",
            symbol="r",
            main=True,
        ),
        length(
            "pitch",
            ("Pitch", "Windungsabstand"),
            (
                "From one coil of a flat spring to the next, middle to middle; 0 for a cylindrical spring.",
                "Von einem Umgang der flachen Spirale zum nächsten, Mitte zu Mitte; 0 bei der zylindrischen.",
            ),
            "0",
            zero=True,
            main=True,
        ),
        choice(
            "junction",
            ("Junction", "Anschluss"),
            (
                "Tangent joins a flat spiral without a kink. Radial has the first centre on OA, as Strasser does.",
                "Tangential schließt ohne Knick an die flache Spirale an. Radial setzt wie Strasser auf OA ein.",
            ),
            {"tangent": ("tangent", "tangential"), "radial": ("radial", "radial")},
        ),
    ),
)

OUTER = Group(
    Words("Outer curve", "Äußere Kurve"),
    (
        choice(
            "form",
            ("Form", "Form"),
            (
                "Strasser's Figs. 1 to 3, or one of three classical curves. Auto takes five arcs or four. None leaves "
                "a plain flat spring.",
                "Strassers Fig. 1 bis 3 oder eine von drei klassischen Kurven. Auto nimmt fünf oder vier Bögen. "
                "Mit none bleibt es eine Flachspirale.",
            ),
            _FORMS,
            main=True,
        ),
        length(
            "end_radius",
            ("End radius", "Endradius"),
            (
                "From the centre to the curve's end, where the regulator pins and the stud are.",
                "Vom Mittelpunkt bis zum Kurvenende, wo Rückerstifte und Klötzchen stehen.",
            ),
            "half of radius; three quarters for four arcs; what the form gives for the others",
            symbol="e",
            main=True,
        ),
        number(
            "end_angle",
            Unit.ANGLE,
            ("End arc", "Endbogen"),
            (
                "The angle of the last arc, which is concentric in Strasser's forms and in two-arc.",
                "Der Winkel des letzten Bogens; bei Strassers Formen und bei two-arc ist er konzentrisch.",
            ),
            _END_ANGLES,
            "60 for five arcs; solved for the others",
            main=True,
        ),
        length(
            "bend_radius",
            ("Bend radius", "Biegeradius"),
            (
                "The radius of the first arc. With four arcs it is free, and the third has it too.",
                "Der Radius des ersten Bogens. Bei vier Bögen ist er frei und gilt auch für den dritten.",
            ),
            "for four arcs half of radius, or what end_angle needs; what the form gives for the others",
            symbol="b",
        ),
        _solution("solution", ("Solution", "Lösung")),
    ),
)

INNER = Group(
    Words("Inner end of a flat spring", "Inneres Ende der flachen Spirale"),
    (
        number(
            "inner_radius",
            Unit.LENGTH,
            ("Inner radius", "Innerer Anschlussradius"),
            (
                "Where the spiral begins and the inner curve joins it. With it, the whole spring is drawn.",
                "Wo die Spirale beginnt und die innere Kurve anschließt. Damit wird die ganze Spirale gezeichnet.",
            ),
            _RADII,
            "twice inner_end_radius if that is given; else none",
        ),
        choice(
            "inner_form",
            ("Inner form", "Innere Form"),
            (
                "The inner curve's form. With none, the spiral runs straight into the collet.",
                "Die Form der inneren Kurve. Mit none läuft die Spirale ohne Kurve in die Rolle.",
            ),
            _FORMS,
        ),
        length(
            "inner_end_radius",
            ("Inner end radius", "Innerer Endradius"),
            (
                "From the centre to the inner curve's end, at the collet.",
                "Vom Mittelpunkt bis zum Ende der inneren Kurve, an der Spiralrolle.",
            ),
            "as end_radius, from inner_radius",
        ),
        number(
            "inner_end_angle",
            Unit.ANGLE,
            ("Inner end arc", "Innerer Endbogen"),
            ("The angle of the inner curve's last arc.", "Der Winkel des letzten Bogens der inneren Kurve."),
            _END_ANGLES,
            "as end_angle",
        ),
        length(
            "inner_bend_radius",
            ("Inner bend radius", "Innerer Biegeradius"),
            ("The radius of the inner curve's first arc.", "Der Radius des ersten Bogens der inneren Kurve."),
            "as bend_radius, from inner_radius",
        ),
        _solution("inner_solution", ("Inner solution", "Innere Lösung")),
    ),
)

_SOLVED = "from the other four of this group, if they are given"
BLADE = Group(
    Words("Blade and balance", "Klinge und Unruh"),
    (
        length(
            "blade_thickness",
            ("Blade thickness", "Klingenstärke"),
            (
                "The blade's size across the coils. The cut template is smaller by half of it.",
                "Das Maß der Klinge quer zu den Umgängen. Die geschnittene Schablone ist um die Hälfte davon kleiner.",
            ),
            f"{_SOLVED}; else 0",
            zero=True,
            symbol="t",
        ),
        length(
            "blade_height",
            ("Blade height", "Klingenhöhe"),
            ("The blade's size along the staff.", "Das Maß der Klinge längs der Unruhwelle."),
            _SOLVED,
            symbol="h",
        ),
        number(
            "modulus",
            Unit.MODULUS,
            ("Modulus", "Elastizitätsmodul"),
            (
                "Young's modulus of the blade, in GPa: about 200 for steel and the usual spring alloys.",
                "Der Elastizitätsmodul der Klinge, in GPa: etwa 200 für Stahl und die üblichen Spirallegierungen.",
            ),
            (0.1, 1200),
            _SOLVED,
            symbol="E",
        ),
        number(
            "balance_inertia",
            Unit.INERTIA,
            ("Balance's inertia", "Trägheit der Unruh"),
            (
                "The moment of inertia of the balance with its staff, rollers and collet, in mg·cm².",
                "Das Trägheitsmoment der Unruh mit Welle, Scheiben und Rolle, in mg·cm².",
            ),
            (0.001, 1e10),
            _SOLVED,
            symbol="I",
        ),
        number(
            "beats_per_hour",
            Unit.NUMBER,
            ("Beats an hour", "Schlagzahl je Stunde"),
            (
                "Two beats make one period: 18000, 21600 and 28800 are usual in watches.",
                "Zwei Schläge sind eine Schwingung: 18000, 21600 und 28800 sind in Uhren üblich.",
            ),
            (60, 1e6),
            _SOLVED,
        ),
    ),
)

BREATHING = Group(
    Words("Breathing", "Atmen"),
    (
        number(
            "wanted_amplitude",
            Unit.ANGLE,
            ("Amplitude", "Schwingungsweite"),
            (
                "How far the balance turns to each side when check measures the wander.",
                "Wie weit die Unruh nach jeder Seite schwingt, wenn check das Auswandern misst.",
            ),
            (0.1, 360),
            270.0,
        ),
    ),
)

TEMPLATE = Group(
    Words("Bending template", "Biegeschablone"),
    (
        length(
            "template_bore",
            ("Template bore", "Schablonenbohrung"),
            (
                "The diameter of the hole at the centre of the templates.",
                "Der Durchmesser des Lochs im Mittelpunkt der Schablonen.",
            ),
            "half of the smallest end or bend radius",
        ),
        length(
            "template_thickness",
            ("Template thickness", "Schablonendicke"),
            ("The templates' thickness as solids.", "Die Dicke der Schablonen als Körper."),
            "a fifth of radius",
        ),
    ),
)

GROUPS = (SPRING, OUTER, INNER, BLADE, BREATHING, TEMPLATE, SHEET)
