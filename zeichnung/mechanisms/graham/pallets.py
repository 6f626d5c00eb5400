"""The two pallets as constructed, and the room that they need in the wheel."""

from typing import NamedTuple

from zeichnung.geometry import ORIGIN, Chain, Circle, Line, Point, Tracer, crossing, nearest, rotation

C = ORIGIN
SAMPLES = 6  # along an impulse


class Pallet(NamedTuple):
    """The corners stand as drawn. A tip rests at `locks_at`, and leaves the pallet at `leaves_at`."""

    corner: Point
    letoff: Point
    locks_at: Point
    leaves_at: Point
    inward: int  # 1 if an anticlockwise turn of the anchor carries it into the wheel, else -1


class Pallets(NamedTuple):
    B: Point
    outer: Circle
    inner: Circle
    entry: Pallet
    exit: Pallet

    def holding(self, pallet: Pallet, overswing: float = 0.0) -> float:
        """The anchor's turn from the drawing, so far past the drop onto this pallet."""
        drop = 0.0 if pallet is self.entry else self.B.angle_between(self.entry.letoff, self.entry.leaves_at)
        return drop + pallet.inward * overswing

    def deepest(self, pallet: Pallet, overswing: float) -> tuple[Point, Point]:
        """Its locking and let-off corners at the end of the swing."""
        turn = rotation(self.B, self.holding(pallet, overswing))
        return pallet.corner.moved(turn), pallet.letoff.moved(turn)

    def dip(self, overswing: float) -> float:
        """How far the pallets reach inside the tip circle."""
        corners = (*self.deepest(self.entry, overswing), *self.deepest(self.exit, overswing))
        return C.distance(self.entry.locks_at) - min(map(C.distance, corners))

    def least_undercut(self, overswing: float) -> float:
        """With less, a tooth's front would lie against a locking face."""
        entry, exit = self.entry.locks_at, self.exit.locks_at
        # The convex entry face comes nearest at the tip, the hollow exit face at its corner.
        convex = 90 - abs(entry.angle_between(C, self.B))
        sunk = abs(self.B.angle_between(exit, self.deepest(self.exit, overswing)[0]))
        return max(convex, abs(exit.angle_between(C, self.B)) - 90 + sunk / 2, 0.0)

    def trail(self, pallet: Pallet, drop: float, overswing: float) -> Chain:
        """The way of a let-off corner down behind the tooth that has just left it, as the wheel sees it.

        That tooth is the one drawn on the entry pallet.
        """
        other = self.exit if pallet is self.entry else self.entry
        width = C.angle_between(other.leaves_at, other.locks_at)
        # The anchor's turn, and how far the tooth has gone: unlocking, impulse, drop, overswing.
        poses = [(self.holding(other), drop)]
        for share in (n / SAMPLES for n in range(SAMPLES + 1)):
            tip = other.locks_at.moved(rotation(C, -share * width))
            poses.append((self._touching(other, tip), drop + share * width))
        poses += [(self.holding(pallet, beyond), 2 * drop + width) for beyond in (0.0, overswing)]
        home = C.angle_between(pallet.leaves_at, self.entry.locks_at)
        first, *rest = (
            pallet.letoff.moved(rotation(self.B, turn).then(rotation(C, home + gone))) for turn, gone in poses
        )
        return Tracer(first).line(*rest).chain()

    def _touching(self, pallet: Pallet, tip: Point) -> float:
        """The anchor's turn that lays an impulse face on a tip."""
        face = Line.through(pallet.corner, pallet.letoff)
        middle = pallet.corner.between(pallet.letoff)
        contact = nearest(middle)(crossing(face, Circle.through(self.B, tip)).points) or middle
        return self.B.angle_between(contact, tip)
