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
from zeichnung.geometry.outline import Chain, Outline, divided, stray_crossing
from zeichnung.geometry.point import EPSILON, ORIGIN, Box, Point, Vector, quick, wrap_angle
from zeichnung.geometry.search import bisect
from zeichnung.geometry.tracing import Tracer, beside, fillet
from zeichnung.geometry.transform import MIRROR_X, Transform, placing, reflection, rotation, shift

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
    "Outcome",
    "Outline",
    "Pick",
    "Point",
    "Ray",
    "Segment",
    "Tracer",
    "Transform",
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
    "stray_crossing",
    "tangent_points",
    "whole",
    "wrap_angle",
]
