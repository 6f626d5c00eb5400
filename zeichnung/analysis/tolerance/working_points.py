"""The working points of many faulty escapements, as arrays with a column for each tooth."""

from cmath import phase, rect
from math import copysign, radians

import numpy as np

from zeichnung.analysis.tolerance.deviations import Deviations, pivots
from zeichnung.analysis.tolerance.fork_table import Array
from zeichnung.geometry import Arc
from zeichnung.kinematics.beat import Beat, Pose
from zeichnung.kinematics.contact import cross, dot
from zeichnung.kinematics.escapement import SIDES, Escapement


def _spin(angle: Array) -> Array:
    return np.cos(angle) + 1j * np.sin(angle)


class WorkingPoints:
    """Teeth are turned back to where the first is drawn, and pallets are taken from the arbor."""

    def __init__(self, e: Escapement, off: Deviations, count: int) -> None:
        self.e, self.off, self.none = e, off, np.zeros((count, 1))
        self.C, self.B, self.A = (pivot + self.none for pivot in pivots(e, off))
        tooth, radius = e.teeth[0], abs(e.teeth[0].tip)
        self.growth, self.ahead = (
            self.get("wheel_diameter") / (2 * radius),
            self.get("tooth_spacing") / radius,
        )
        self.centres = self.get("run_out") * _spin(-e.pitch * np.arange(len(e.teeth)))
        cut = (1 + self.growth) * _spin(-self.ahead)
        tips, heels = tooth.tip * cut + self.centres, tooth.heel * cut + self.centres
        self.radii = abs(tips)
        self.tip_bearing, self.heel_bearing = (np.angle(points / 1j) for points in (tips, heels))
        tops = np.maximum(self.radii, abs(heels))
        self.letoff_corners = {side: self._slid(side, e.pallets[side].letoff) for side in SIDES}
        self.letoffs = {side: self._reaching(side, self.letoff_corners[side], tops) for side in SIDES}
        self.unlocks = {s: self._reaching(s, self._slid(s, e.pallets[s].corner), self.radii) for s in SIDES}
        self.landings = {side: self.on_locking_face(side, self.dropping(side)) for side in SIDES}

    def get(self, name: str) -> Array:
        return self.off.get(name, self.none)

    def _slid(self, side: int, point: complex) -> Array:
        face, depth = self.e.pallets[side].profile.faces[0].edge, self.get(f"{SIDES[side]}_depth")
        if isinstance(face, Arc):
            centre = complex(*face.centre)
            return centre + (point - centre) * _spin(depth / copysign(face.radius, face.sweep))
        return point + depth * rect(1, radians(face.heading(1)))

    def _reaching(self, side: int, corner: Array, radii: Array) -> Array:
        """The anchor's angle at which a corner lies on a circle about the wheel's centre."""
        a, b = abs(self.C - self.B), abs(corner)
        return np.angle((self.C - self.B) / corner) - side * np.arccos(
            (a * a + b * b - radii**2) / (2 * a * b)
        )

    def dropping(self, side: int) -> Array:
        """The anchor's angle as each tooth drops onto this pallet."""
        return np.roll(self.letoffs[-side], -self.e.preceding(side, 0), axis=1)

    def on_locking_face(self, side: int, anchor: Array) -> Array:
        """Where each tip's circle crosses the locking face, or its continuation past the corner."""
        pallet, wheel = self.e.pallets[side], (self.C - self.B) * _spin(-anchor)
        face, true = pallet.profile.faces[0].edge, self.e.C - self.e.B
        if isinstance(face, Arc):
            centre = complex(*face.centre)
            apart = abs(wheel - centre)
            along = (apart**2 + face.radius**2 - self.radii**2) / (2 * apart)
            way = copysign(1, cross(true - centre, pallet.corner - centre))
            return centre + (wheel - centre) / apart * (along + 1j * way * np.sqrt(face.radius**2 - along**2))
        down = rect(1, radians(face.heading(1)))
        seen = (wheel - pallet.corner) / down
        return pallet.corner + down * (seen.real - np.sqrt(self.radii**2 - seen.imag**2))

    def wheel_at(self, bearing: Array, anchor: Array, point: Array) -> Array:
        """The wheel's angle when a point of each tooth is in line with one of the anchor."""
        return bearing - np.angle((self.B - self.C + point * _spin(anchor)) / 1j)

    def draw(self, side: int, point: Array) -> Array:
        into = rect(1, radians(self.e.pallets[side].profile.faces[0].edge.heading(1) + 90))
        return np.arcsin(side * cross(point, into) / abs(point))

    def banking(self, beat: Beat) -> Array:
        """The anchor's angle on the banking, whose pin meets a straight shank."""
        touch, e = beat.banking, self.e
        assert touch is not None
        pins = (pin.rounds[0].centre - e.B for pin in e.bankings)
        centre = min(pins, key=lambda pin: abs(pin - touch.point))
        height = dot(centre, touch.normal)
        moved = centre + e.B - self.B - beat.side * self.get(f"{SIDES[beat.side]}_banking")
        way = copysign(1, phase(touch.normal / centre))
        return touch.angle + np.angle(moved / touch.normal) + way * np.arccos(height / abs(moved))

    def _closing(self, point: complex, normal: complex, anchor: float, side: int, turn: Array) -> Array:
        """How far a point of a pallet, taken from the wheel's centre, has moved along a normal."""
        e, spin = self.e, rect(1, anchor)
        arm = point + e.C - e.B
        moved = self._slid(side, arm / spin) * spin - arm + (self.B - e.B) - (self.C - e.C)
        return dot(moved, normal) + turn * cross(arm, normal)

    def shifted(self, pose: Pose, side: int, tooth: int, turn: Array) -> Array:
        """The wheel's angle for a contact of the true parts, with the errors and a further turn of the anchor."""
        point, normal = pose.point, pose.normal
        leverage = cross(normal, point)
        eccentric = dot(self.centres, normal * rect(1, pose.wheel - tooth * self.e.pitch))
        own = np.roll(self.growth * dot(point, normal) + eccentric + self.ahead * leverage, -tooth, axis=1)
        return pose.wheel + (self._closing(point, normal, pose.anchor, side, turn) - own) / leverage

    def rim_change(self, beat: Beat, turn: Array) -> Array:
        point = self.e.B - self.e.C + beat.pallet.letoff * rect(1, beat.deepest)
        up = point / abs(point)
        root = self.growth * beat.tooth.root + dot(self.centres, beat.tooth.tip / abs(beat.tooth.tip))
        return self._closing(point, up, beat.deepest, beat.side, turn) - root
