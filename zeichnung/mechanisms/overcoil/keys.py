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
                "From the spring's centre to the middle of the blade, where the outer curve begins.",
                "Vom Mittelpunkt der Spirale bis zur Mitte der Klinge, wo die äußere Kurve beginnt.",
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
                "Strasser's Figs. 1 to 3, or one of three classical curves. Auto takes five arcs or four.",
                "Strassers Fig. 1 bis 3 oder eine von drei klassischen Kurven. Auto nimmt fünf oder vier Bögen.",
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
            _FORMS | {"none": ("none", "keine")},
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

TEMPLATE = Group(
    Words("Bending template", "Biegeschablone"),
    (
        length(
            "blade_thickness",
            ("Blade thickness", "Klingenstärke"),
            (
                "The cut template is smaller by half of this, so that the blade's middle lies on the curve.",
                "Die geschnittene Schablone ist um die Hälfte davon kleiner; so liegt die Klingenmitte auf der Kurve.",
            ),
            "0",
            zero=True,
        ),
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

GROUPS = (SPRING, OUTER, INNER, TEMPLATE, SHEET)
