"""A breathing spring as a looping SVG, whose paths change their shape by SMIL."""

from xml.etree.ElementTree import SubElement

from zeichnung.drawing.springs.breathing import Breathing
from zeichnung.formats.svg.animation import add_text, film_bytes, film_page, timing
from zeichnung.formats.svg.sheet import Canvas

STEPS = 50  # to the millimetre: whole numbers keep the file small


def breathing_svg(film: Breathing) -> bytes:
    page, (times, order) = Canvas(film.height, 3), zip(*film.loop, strict=True)
    root = film_page(page, film.width, times[-1], film.title, film.design_text, film.texts)
    group = SubElement(root, "g", {"stroke-linecap": "round"}, fill="none", transform=f"scale({1 / STEPS})")
    for line in film.lines:
        shapes = [_path(shape, line.cubic, film.height) for shape in line.shapes]
        path = SubElement(
            group, "path", {"stroke-width": page.number(STEPS * line.width)}, stroke=line.colour
        )
        path.set("d", shapes[len(shapes) // 2])
        if len(shapes) > 1:
            SubElement(
                path, "animate", timing(times[-1], times, [shapes[n] for n in order]), attributeName="d"
            )
    for text in film.texts:
        add_text(root, page, text)
    return film_bytes(root)


def _path(spots: list[complex], cubic: bool, height: float) -> str:
    first, *rest = (f"{round(STEPS * spot.real)} {round(STEPS * (height - spot.imag))}" for spot in spots)
    return f"M{first}{'C' if cubic else 'L'}{' '.join(rest)}"
