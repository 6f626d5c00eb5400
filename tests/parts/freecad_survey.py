"""Runs inside FreeCAD: opens every file in the folders under SURVEY, and reports what arrives as JSON."""

import json
import os
import runpy
from itertools import combinations, product
from pathlib import Path

import FreeCAD as App
import Import
import Part


def facts(shape):
    box = shape.optimalBoundingBox(False)
    surfaces = [face.Surface for face in shape.Faces]
    return {
        "valid": shape.isValid(),
        "solids": len(shape.Solids),
        "volume": shape.Volume,
        "box": [box.XMin, box.YMin, box.ZMin, box.XMax, box.YMax, box.ZMax],
        "surfaces": sorted({type(surface).__name__ for surface in surfaces}),
        "radii": [surface.Radius for surface in surfaces if isinstance(surface, Part.Cylinder)],
    }


def padded(path):
    document = App.newDocument()
    Import.readDXF(str(path), document.Name)
    edges = [edge for item in document.Objects if hasattr(item, "Shape") for edge in item.Shape.Edges]
    wires = [Part.Wire(group) for group in Part.sortEdges(edges)]
    solid = Part.makeFace(wires, "Part::FaceMakerBullseye").extrude(App.Vector(0, 0, 1))
    return facts(solid) | {"closed": [wire.isClosed() for wire in wires]}


def depth(a, b):
    """By how much two boxes overlap."""
    ends = ((getattr(box, f"{axis}Min"), getattr(box, f"{axis}Max")) for axis in "XYZ" for box in (a, b))
    return min(min(one[1], other[1]) - max(one[0], other[0]) for one, other in zip(ends, ends, strict=True))


def gap(a, b, enough):
    """Between two solids, or some way across that is short `enough`. Simple faces are quick, and go first."""
    ones, others = ([(len(face.Edges), face.BoundBox, face) for face in shape.Faces] for shape in (a, b))
    ones = [one for one in ones if depth(one[1], b.BoundBox) >= -enough]
    pairs = [(p, q) for p, q in product(ones, others) if depth(p[1], q[1]) >= -enough]
    for p, q in sorted(pairs, key=lambda pair: pair[0][0] * pair[1][0]):
        if (found := p[2].distToShape(q[2])[0]) <= enough:
            return found
    return a.distToShape(b)[0]


def assembly(path):
    document = App.newDocument()
    Import.insert(str(path), document.Name, merge=False)
    shapes = {item.Label: item.Shape for item in document.Objects if item.TypeId == "Part::Feature"}
    pairs = [(a, b) for a, b in combinations(shapes.values(), 2) if depth(a.BoundBox, b.BoundBox) > 1e-6]
    holds = json.loads(path.with_name("holds.json").read_text())
    return {
        "labels": [item.Label for item in document.Objects],
        "parts": {name: facts(shape) for name, shape in shapes.items()},
        "overlap": max((a.common(b).Volume for a, b in pairs), default=0),
        "gaps": [gap(shapes[piece], shapes[holder], play) for piece, holder, play in holds],
    }


def reopened(path):
    """The bodies of a saved document, built anew from their sketches."""
    document = App.openDocument(str(path))
    for item in document.Objects:
        item.touch()
    document.recompute()
    return {
        body.Label: facts(body.Shape)
        | {"steps": [f.TypeId[12:] for f in body.Group[1::2]], "joints": body.Group[0].ConstraintCount}
        for body in document.findObjects("PartDesign::Body")
    }


root = Path(os.environ["SURVEY"])
report = {}
for folder in (path for path in root.iterdir() if path.is_dir() and not path.name.startswith(".")):
    (macro,) = folder.glob("*.FCMacro")
    runpy.run_path(str(macro))
    whole = macro.with_suffix(".step")
    report[folder.name] = {
        "dxf": {path.stem: padded(path) for path in folder.glob("*.dxf")},
        "step": {path.stem: facts(Part.read(str(path))) for path in folder.glob("*.step") if path != whole},
        "assembly": assembly(whole) if (folder / "holds.json").exists() else None,
        "document": reopened(macro.with_suffix(".FCStd")),
    }
(root / "report.json").write_text(json.dumps(report))
