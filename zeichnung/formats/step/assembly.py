"""Pieces and assemblies as STEP AP214 in millimetres. The header carries the design, a line to a string."""

from collections.abc import Iterable
from typing import NamedTuple

from zeichnung.formats.step.file import DERIVED, StepFile, Token, shortened, typed
from zeichnung.formats.step.solid import frame, solid
from zeichnung.model.piece import Piece

UNCERTAINTY = 1e-6  # mm


def piece_step(piece: Piece, title: str, design_text: str) -> bytes:
    """One solid, with its pivot on the z axis and its lower face at z = 0."""
    model = _Model()
    model.piece(piece)
    return model.file.data(title, design_text)


def assembly_step(pieces: Iterable[Piece], title: str, design_text: str) -> bytes:
    """Each piece as a component of its name, carried to its pivot and its level."""
    model = _Model()
    file = model.file
    placed = [(piece, model.piece(piece), frame(file, (*piece.pivot, piece.bottom))) for piece in pieces]
    whole = model.product(shortened(title), "SHAPE_REPRESENTATION", [place for _, _, place in placed])
    for number, (piece, product, place) in enumerate(placed, 1):
        use = file.add(
            "NEXT_ASSEMBLY_USAGE_OCCURRENCE",
            str(number),
            piece.name,
            "",
            whole.definition,
            product.definition,
            None,
        )
        transform = file.add("ITEM_DEFINED_TRANSFORMATION", "", "", product.origin, place)
        relation = file.compound(
            typed("REPRESENTATION_RELATIONSHIP", "", "", product.shape, whole.shape),
            typed("REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION", transform),
            typed("SHAPE_REPRESENTATION_RELATIONSHIP"),
        )
        placement = file.add("PRODUCT_DEFINITION_SHAPE", "", "", use)
        file.add("CONTEXT_DEPENDENT_SHAPE_REPRESENTATION", relation, placement)
    return file.data(title, design_text)


class _Product(NamedTuple):
    definition: Token
    shape: Token
    origin: Token


class _Model:
    """A file with the contexts that its products share."""

    def __init__(self) -> None:
        self.file = file = StepFile()
        application = file.add("APPLICATION_CONTEXT", "core data for automotive mechanical design processes")
        file.add(
            "APPLICATION_PROTOCOL_DEFINITION",
            "international standard",
            "automotive_design",
            2000,
            application,
        )
        self._discipline = file.add("PRODUCT_CONTEXT", "", application, "mechanical")
        self._stage = file.add("PRODUCT_DEFINITION_CONTEXT", "part definition", application, "design")
        self._units = [
            file.compound(typed(kind), typed("NAMED_UNIT", DERIVED), typed("SI_UNIT", prefix, Token(name)))
            for kind, prefix, name in (
                ("LENGTH_UNIT", Token(".MILLI."), ".METRE."),
                ("PLANE_ANGLE_UNIT", None, ".RADIAN."),
                ("SOLID_ANGLE_UNIT", None, ".STERADIAN."),
            )
        ]
        measure = typed("LENGTH_MEASURE", UNCERTAINTY)
        self._uncertainty = file.add(
            "UNCERTAINTY_MEASURE_WITH_UNIT", measure, self._units[0], "distance_accuracy_value", ""
        )

    def piece(self, piece: Piece) -> _Product:
        body = solid(self.file, piece.alone())
        self._paint(body, piece.material.tint)
        return self.product(piece.name, "ADVANCED_BREP_SHAPE_REPRESENTATION", [body])

    def product(self, name: str, kind: str, items: list[Token]) -> _Product:
        file = self.file
        product = file.add("PRODUCT", name, name, "", [self._discipline])
        file.add("PRODUCT_RELATED_PRODUCT_CATEGORY", "part", None, [product])
        formation = file.add("PRODUCT_DEFINITION_FORMATION", "", "", product)
        definition = file.add("PRODUCT_DEFINITION", "design", "", formation, self._stage)
        origin = frame(file, (0.0, 0.0, 0.0))
        shape = file.add(kind, name, [origin, *items], self._space())
        file.add(
            "SHAPE_DEFINITION_REPRESENTATION", file.add("PRODUCT_DEFINITION_SHAPE", "", "", definition), shape
        )
        return _Product(definition, shape, origin)

    def _space(self) -> Token:
        """A coordinate space: the standard wants two different ones on either side of a placement."""
        return self.file.compound(
            typed("GEOMETRIC_REPRESENTATION_CONTEXT", 3),
            typed("GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT", [self._uncertainty]),
            typed("GLOBAL_UNIT_ASSIGNED_CONTEXT", self._units),
            typed("REPRESENTATION_CONTEXT", "", "3D"),
        )

    def _paint(self, body: Token, tint: str) -> None:
        """A sheet's tint is pale so that lines show on it; a solid gets the same hue, deeper."""
        file = self.file
        colour = file.add(
            "COLOUR_RGB", "", *(round((share / 255) ** 4, 3) for share in bytes.fromhex(tint[1:]))
        )
        fill = file.add("FILL_AREA_STYLE", "", [file.add("FILL_AREA_STYLE_COLOUR", "", colour)])
        side = file.add("SURFACE_SIDE_STYLE", "", [file.add("SURFACE_STYLE_FILL_AREA", fill)])
        style = file.add(
            "PRESENTATION_STYLE_ASSIGNMENT", [file.add("SURFACE_STYLE_USAGE", Token(".BOTH."), side)]
        )
        item = file.add("STYLED_ITEM", "colour", [style], body)
        file.add("MECHANICAL_DESIGN_GEOMETRIC_PRESENTATION_REPRESENTATION", "", [item], self._space())
