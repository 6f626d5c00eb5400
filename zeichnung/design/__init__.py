"""Design keys and design files."""

from zeichnung.design.design import FORMAT, Design
from zeichnung.design.givens import Givens
from zeichnung.design.keys import Group, Key, Unit, Value, choice, length, number

__all__ = ["FORMAT", "Design", "Givens", "Group", "Key", "Unit", "Value", "choice", "length", "number"]
