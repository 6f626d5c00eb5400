"""Which way an anchor expects its wheel to turn, told from the pallets alone."""

from cmath import phase, rect
from math import degrees, tau

from zeichnung.geometry import ORIGIN, Circle, crossing, rotation
from zeichnung.kinematics.contact import as_point, faces_about_pivot
from zeichnung.kinematics.pallets import SIDES, leaving, pallet_of
from zeichnung.kinematics.teeth import tip_radius, tooth_runs
from zeichnung.model import Assembly, Body, sharing

DEPTHS = (0.015, 0.04)  # pitches, to which each pallet is dipped into the tip circle


def impulse_bias(assembly: Assembly) -> float:
    """From 1 for clockwise to -1 for anticlockwise; near 0 for round pins.

    A tooth leaves a pallet at its deepest point, so the face that it drives lies before that point.
    """
    anchor = assembly.of(Body.ANCHOR)
    wheel = assembly.of(Body.WHEEL)[0]
    centre, radius = complex(*wheel.pivot) - complex(*anchor[0].pivot), tip_radius(wheel)
    pitch, meeting = tau / len(tooth_runs(faces_about_pivot(wheel))), sharing(anchor, [wheel]) or anchor
    outlines = [faces_about_pivot(part) for part in [part for part in meeting if part.pallet] or meeting]
    biases = []
    for side in SIDES:
        pallet = pallet_of(outlines, side, centre, radius, pitch)
        if (last := leaving(pallet.profile, side, centre, radius)) is None:
            continue
        for depth in DEPTHS:
            turn = side * depth * pitch * radius / abs(last.point)
            deepest = last.point * rect(1, turn) - centre
            dipped = pallet.profile.moved(rotation(ORIGIN, degrees(last.angle + turn)))
            tips = Circle(as_point(centre), radius)
            cuts = (point for face in dipped.faces for point in crossing(face.edge, tips).points)
            angles = [a for point in cuts if abs(a := phase((complex(*point) - centre) / deepest)) < pitch]
            if len(angles) > 1 and max(angles) > min(angles):
                biases.append(max(-1.0, min((max(angles) + min(angles)) / (max(angles) - min(angles)), 1.0)))
    return sum(biases) / (len(SIDES) * len(DEPTHS))
