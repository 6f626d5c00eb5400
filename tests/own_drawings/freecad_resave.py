"""Run by FreeCAD: open the model, and export it again, once as it is and once with a stone moved."""

import json
import os
import sys
from pathlib import Path

import FreeCAD
import Import

folder = Path(os.environ["SURVEY"])
document = FreeCAD.newDocument("model")
FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Mod/Draft").SetBool("groupLayers", True)
Import.readDXF(str(folder / "model.dxf"), document.Name)
shapes = [each for each in document.Objects if hasattr(each, "Shape")]
Import.writeDXFObject(shapes, str(folder / "same.dxf"))
(stone,) = (each for each in shapes if "ENTRY" in each.Label)
stone.Placement.move(FreeCAD.Vector(*json.loads((folder / "move.json").read_text())))
Import.writeDXFObject(shapes, str(folder / "moved.dxf"))
sys.exit(0)
