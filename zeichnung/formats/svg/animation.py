"""A film as a looping SVG. It moves by SMIL, so that it needs no script and a page can set its time."""

from collections.abc import Sequence
from itertools import groupby
from xml.etree.ElementTree import Element, SubElement, tostring

from zeichnung.drawing.font import lettered
from zeichnung.drawing.model import INK, Text
from zeichnung.drawing.reports.film import Film, View
from zeichnung.formats.svg.sheet import Canvas
from zeichnung.formats.svg.webfont import EM, font_face
from zeichnung.model import Body

# A page may hold this picture beside a sheet, whose names it must not take.
_FONT, _PREFIX = "ZeichnungRunning", "running"
_FINE = Canvas(0.0, 6)


def film_page(
    page: Canvas, width: float, seconds: float, title: str, design_text: str, texts: Sequence[Text]
) -> Element:
    """The empty picture, which carries the letters of these texts."""
    across, down = page.number(width), page.number(page.height)
    root = Element("svg", xmlns="http://www.w3.org/2000/svg", viewBox=f"0 0 {across} {down}")
    root.attrib |= {"width": f"{across}mm", "height": f"{down}mm", "stroke-linejoin": "round"}
    root.attrib |= {"font-family": f"{_FONT},Arial,Helvetica,sans-serif", "data-duration": f"{seconds:g}"}
    SubElement(root, "title").text = title
    SubElement(root, "desc").text = design_text
    used = (frozenset("".join(lettered(t.text) for t in texts if t.bold == bold)) for bold in (False, True))
    SubElement(root, "style").text = "".join(map(font_face, (_FONT, _FONT), used, (False, True)))
    SubElement(root, "rect", width=across, height=down, fill="#fff")
    return root


def film_bytes(root: Element) -> bytes:
    return f'<?xml version="1.0" encoding="utf-8"?>\n{tostring(root, "unicode")}\n'.encode()


def film_svg(film: Film) -> bytes:
    page, texts = Canvas(film.height, 3), [*film.texts, *(text for _, text in film.captions)]
    root = film_page(page, film.width, film.times[-1], film.title, film.design_text, texts)
    shapes = SubElement(root, "defs")
    for part in film.parts:
        data = " ".join(_FINE.path(contour.edges, True) for contour in part.contours)
        path = SubElement(shapes, "path", id=f"{_PREFIX}-{part.name}", d=data, fill=part.material.tint)
        path.set("fill-rule", "evenodd")
    for number, view in enumerate(film.views):
        _view(root, shapes, page, film, view, f"{_PREFIX}-view-{number}")
    for text in film.texts:
        add_text(root, page, text)
    starts = [start for start, _ in film.captions]
    for number, (_, text) in enumerate(film.captions):
        caption = add_text(root, page, text)
        caption.set("opacity", "0" if number else "1")
        values = ["1" if other == number else "0" for other in range(len(starts))]
        SubElement(
            caption,
            "animate",
            timing(film.times[-1], starts, values),
            attributeName="opacity",
            calcMode="discrete",
        )
    return film_bytes(root)


def timing(length: float, times: Sequence[float], values: Sequence[str]) -> dict[str, str]:
    shares = ";".join(_FINE.number(time / length) for time in times)
    return {
        "dur": f"{length:g}s",
        "repeatCount": "indefinite",
        "keyTimes": shares,
        "values": ";".join(values),
    }


def _view(root: Element, shapes: Element, page: Canvas, film: Film, view: View, name: str) -> None:
    box = view.box
    x, y = page.pair(box.corners[3])
    frame = {"x": x, "y": y, "width": page.number(box.width), "height": page.number(box.height)}
    SubElement(SubElement(shapes, "clipPath", id=name), "rect", frame)
    to, source = " ".join(page.pair(box.centre)), " ".join(map(_FINE.number, (-view.centre.x, view.centre.y)))
    assembly = SubElement(SubElement(root, "g", {"clip-path": f"url(#{name})"}), "g", stroke=INK)
    assembly.set("transform", f"translate({to}) scale({view.scale:.9g}) translate({source})")
    assembly.set("stroke-width", f"{0.22 / view.scale:.3g}")
    for body, alike in groupby(film.parts, lambda part: part.body):
        parts, group = list(alike), assembly
        if body in film.turns:
            group = _turning(assembly, film, body, *parts[0].pivot)
        for part in parts:
            SubElement(group, "use", href=f"#{_PREFIX}-{part.name}")
    SubElement(root, "rect", frame | {"fill": "none", "stroke": "#b9b9b9", "stroke-width": "0.2"})


def _turning(assembly: Element, film: Film, body: Body, x: float, y: float) -> Element:
    """The turn is about the origin and from zero, so that the wheel's adds up from loop to loop."""
    first, angles = film.turns[body][0], Canvas(0.0, 3)
    at, back = (" ".join(map(_FINE.number, pair)) for pair in ((x, -y), (-x, y)))
    placed = SubElement(assembly, "g", transform=f"translate({at}) rotate({angles.number(-first)})")
    turning = SubElement(placed, "g")
    turns = [angles.number(first - turn) for turn in film.turns[body]]
    last = len(turns) - 1
    kept = [n for n in range(last + 1) if n in (0, last) or not turns[n - 1] == turns[n] == turns[n + 1]]
    values = [turns[n] for n in kept[:-1]] + [f"{first - film.turns[body][-1]:.9f}"]
    loop = timing(film.times[-1], [film.times[n] for n in kept], values)
    if body is Body.WHEEL and film.goes_on:
        loop["accumulate"] = "sum"
    SubElement(turning, "animateTransform", loop, attributeName="transform", type="rotate")
    return SubElement(turning, "g", transform=f"translate({back})")


def add_text(root: Element, page: Canvas, text: Text) -> Element:
    x, y = page.pair(text.at)
    element = SubElement(root, "text", x=x, y=y, fill=text.colour)
    element.attrib |= {"font-size": page.number(EM * text.size), "text-anchor": text.anchor}
    if text.bold:
        element.set("font-weight", "600")
    element.text = lettered(text.text)
    return element
