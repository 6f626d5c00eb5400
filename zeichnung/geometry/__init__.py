"""Plane geometry of lines and arcs, in small immutable values."""

from zeichnung.geometry.crossings import (
    Crossing,
    Curve,
    Outcome,
    Pick,
    crossing,
    farthest,
    left_of,
    nearest,
    right_of,
    tangent_points,
)
from zeichnung.geometry.curves import Circle, Line, Ray
from zeichnung.geometry.edges import Arc, Edge, Segment, distance, leaving, whole
from zeichnung.geometry.motion import MIRROR_X, Motion, placing, reflection, rotation, shift
from zeichnung.geometry.outline import Chain, Outline, divided, stray_crossing
from zeichnung.geometry.point import EPSILON, ORIGIN, Box, Point, Vector, quick, signed
from zeichnung.geometry.roots import bisect
from zeichnung.geometry.tracing import Tracer, beside, fillet

__all__ = [
    "EPSILON",
    "MIRROR_X",
    "ORIGIN",
    "Arc",
    "Box",
    "Chain",
    "Circle",
    "Crossing",
    "Curve",
    "Edge",
    "Line",
    "Motion",
    "Outcome",
    "Outline",
    "Pick",
    "Point",
    "Ray",
    "Segment",
    "Tracer",
    "Vector",
    "beside",
    "bisect",
    "crossing",
    "distance",
    "divided",
    "farthest",
    "fillet",
    "leaving",
    "left_of",
    "nearest",
    "placing",
    "quick",
    "reflection",
    "right_of",
    "rotation",
    "shift",
    "signed",
    "stray_crossing",
    "tangent_points",
    "whole",
]
