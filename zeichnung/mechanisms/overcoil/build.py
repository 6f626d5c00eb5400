"""From a spring's design to its record."""

from dataclasses import replace

from zeichnung.construction import Board, Record, Role, Table
from zeichnung.design import Design, Givens
from zeichnung.language import Words
from zeichnung.mechanisms.common import givens_table, handed, record_of
from zeichnung.mechanisms.overcoil import captions, measures
from zeichnung.mechanisms.overcoil.compass import Chapter, construct_curve
from zeichnung.mechanisms.overcoil.spring import Spring, solve_spring
from zeichnung.mechanisms.overcoil.template import bending_template, derive_template

SHORT_END = 15.0  # degrees of concentric end that leave the regulator pins next to no travel
_SOURCES = {"five-arc": "Strasser, Fig. 1", "two-thirds": "Strasser, Fig. 2", "four-arc": "Strasser, Fig. 3"}
_CURVE_RESULTS = (
    "curve_length curve_angle coil_angle unbent_radius centroid_x centroid_y moment_x moment_y kink"
)
_SPRING_RESULTS = (
    "turns total_turns total_length curve_length coil_angle unbent_radius centroid_x centroid_y kink "
    "inner_curve_length inner_coil_angle inner_centroid_x inner_centroid_y"
)


def build(design: Design) -> Record:
    g = Givens(design)
    spring = solve_spring(g)
    derive_template(g, spring)
    board = Board({}, g.values)
    for number, curve in enumerate(spring.terminals, 1):
        chapter = Chapter(board, number, curve)
        construct_curve(chapter, spring)
        bending_template(chapter, g)
    outer, *inner = spring.terminals
    found = [measure for curve in spring.terminals for measure in measures.curve_measures(curve, spring)]
    if spring.turns:
        _whole_spring(board, g, spring)
        found += measures.spring_measures(spring)
    curves = {"OUTER-CURVE": outer.chain, "SPIRAL": spring.coils}
    if inner:
        curves["INNER-CURVE"] = inner[0].chain
    source = _SOURCES.get(outer.solution.form, "Phillips")
    record = replace(
        record_of(g, board, _title(spring), Words(source, source)),
        measures=tuple(found),
        panels=(
            _givens(g, spring),
            measures.arcs_table(outer, 3),
            measures.arcs_table(inner[0], 3) if inner else measures.marks_table(outer, 3),
            measures.results_panel(found, _SPRING_RESULTS if spring.turns else _CURVE_RESULTS),
        ),
        tables=_tables(spring),
        curves=curves,
        extras={f"{curve.prefix or 'outer_'}curve": measures.pieces(curve) for curve in spring.terminals},
        warnings=_warnings(g),
    )
    return handed(record)


def _whole_spring(board: Board, g: Givens, spring: Spring) -> None:
    chapter = Chapter(board, len(spring.terminals) + 1, spring.terminals[0])
    sizes = {"inner": g["inner_radius"], "pitch": g["pitch"], "length": measures.blade_length(spring)}
    with chapter.step(captions.SPIRAL, turns=spring.turns, **sizes) as s:
        s.draw("spiral", spring.coils, Role.OUTLINE, label="")
        s.focus += [spring.coils.edges[0].start, spring.coils.edges[-1].end]


def _title(spring: Spring) -> Words:
    if spring.turns:
        return Words("Breguet spring", "Breguetspirale")
    if spring.spiral.pitch:
        return Words("Terminal curve, flat spring", "Endkurve der flachen Spirale")
    return Words("Terminal curve, cylindrical spring", "Endkurve der zylindrischen Spirale")


def _givens(g: Givens, spring: Spring) -> Table:
    names = "form radius end_radius bend_radius end_angle"
    if spring.spiral.pitch:
        names += " pitch junction"
    if spring.turns:
        names += " inner_form inner_radius inner_end_radius inner_bend_radius inner_end_angle"
    return givens_table(g, Words("Given", "Gegeben"), names + " blade_thickness" * bool(g["blade_thickness"]))


def _tables(spring: Spring) -> tuple[Table, ...]:
    tables = []
    for curve in spring.terminals:
        tables += [measures.arcs_table(curve, 4), measures.marks_table(curve, 4)]
        if len(curve.solutions) > 1:
            tables.append(measures.solutions_table(curve))
    return tuple(tables)


def _warnings(g: Givens) -> tuple[Words, ...]:
    if g["end_angle"] >= SHORT_END or g.stated("end_angle"):
        return ()
    short = Words(
        "The concentric end is only {angle:1}° long, which is little for regulator pins. A smaller end_radius "
        "or bend_radius lengthens it.",
        "Das konzentrische Ende ist nur {angle:1}° lang, wenig für die Rückerstifte. Mit kleinerem end_radius "
        "oder bend_radius wird es länger.",
    )
    return (short.fill(angle=g["end_angle"]),)
