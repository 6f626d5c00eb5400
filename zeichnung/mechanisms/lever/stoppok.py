"""Wheel and pallets after Stoppok, steps 5.4.1 to 5.4.34, under his letters."""

from zeichnung.construction import Angle, Board, Radius, Role
from zeichnung.design import Givens
from zeichnung.geometry import Circle, Line, Point, Ray, Segment, left_of, nearest, right_of, rotation
from zeichnung.mechanisms.escapement.circular_pattern import mark_divisions, on_every_tooth, pitch_chord
from zeichnung.mechanisms.lever.balance_place import C, centres, xy
from zeichnung.mechanisms.lever.engagement import Engagement, angle_at, stone
from zeichnung.mechanisms.lever.pallet_defaults import half_span
from zeichnung.mechanisms.lever.tooth import finish_wheel


def wheel_and_pallets(board: Board, given: Givens) -> Engagement:
    w, pitch = half_span(given), 360 / given["teeth"]
    nu = 90 - w - given["off_tangent"]
    size = given["centre_distance"]
    left, right = left_of(xy), right_of(xy)

    with board.step("5.4.1") as s:
        A, B = centres(s, given)
        CB, BC = Ray.through(C, B), Ray.through(B, C)

    with board.step("5.4.2") as s:
        a = s.ray("a", CB.anticlockwise(w))
        b = s.ray("b", CB.clockwise(w))
        s.dimension(angle_at(a, b, 0.8 * size, 0.25 * size))
        s.note(w=w)

    with board.step("5.4.3") as s:
        c = s.ray("c", BC.clockwise(nu))
        d = s.ray("d", BC.anticlockwise(nu))
        s.dimension(angle_at(BC, d, 0.6 * size, 0.54 * size))
        s.note(nu=nu)

    with board.step("5.4.4") as s:
        for centre in (A, B, C):
            s.draw("e", Point(*centre), Role.PROTRACTOR)

    with board.step("5.4.5") as s:
        f = s.ray("f", c.anticlockwise(given["lock"]))
        g = s.ray("g", c.clockwise(given["tooth_lift"]))

    with board.step("5.4.6") as s:
        h = s.ray("h", g.clockwise(given["pallet_lift"]))
        s.dimension(angle_at(f, h, 0.8 * size, 0.82 * size))

    with board.step("5.4.7") as s:
        i = s.ray("i", d.anticlockwise(given["tooth_lift"]))

    with board.step("5.4.8") as s:
        k = s.ray("k", i.anticlockwise(given["pallet_lift"]))

    with board.step("5.4.9") as s:
        l = s.ray("l", k.anticlockwise(given["lock"]))

    with board.step("5.4.10") as s:
        offset = given["pallet_offset"] * given["pallet_width_angle"]
        m = s.ray("m", a.anticlockwise(offset))
        n = s.ray("n", b.anticlockwise(offset))
        s.note(offset=offset)

    with board.step("5.4.11") as s:
        o = s.ray("o", m.clockwise(given["pallet_width_angle"]))
        p = s.ray("p", n.clockwise(given["pallet_width_angle"]))

    with board.step("5.4.12") as s:
        q = s.ray("q", m.anticlockwise(given["tooth_width_angle"]))

    with board.step("5.4.13") as s:
        tip = s.cut("tooth_tip", c, m)
        Zs = s.circle("Zs", centre=C, through=tip)
        s.dimension(Radius(Zs, 236, 16))

    with board.step("5.4.14") as s:
        heel = s.cut("tooth_heel", g, q)
        Zf = s.circle("Zf", centre=C, through=heel)
        if heel.distance(tip) > 1e-6:
            s.dimension(Radius(Zf, 304, 16))

    with board.step("5.4.15") as s:
        mark_divisions(s, given, tip)
        s.note(pitch=pitch, pitch_chord=pitch_chord(given, tip))

    with board.step("5.4.16") as s:
        on_every_tooth(s, given, "tooth_face", Segment(tip, heel), Role.OUTLINE)
        s.note(face=tip.distance(heel))

    with board.step("5.4.17") as s:
        r = s.line("r", Line.through(heel, C).anticlockwise(given["heel_angle"]), ahead=0.08 * size)

    with board.step("5.4.18") as s:
        s.circle("s", centre=C, touching=r)

    with board.step("5.4.19") as s:
        heel_end = s.draw("heel_end", r.at(given["heel_length"]))
        on_every_tooth(s, given, "heel_flat", Segment(heel, heel_end), Role.OUTLINE)

    with board.step("5.4.20") as s:
        t = s.line("t", Line.through(tip, C).clockwise(given["undercut"]), ahead=0.08 * size)
        s.dimension(Angle(tip, C, t.foot(C), 0.45 * size))

    with board.step("5.4.21") as s:
        s.circle("u", centre=C, touching=t)
        root = s.circle("root_circle", centre=C, radius=given["root_diameter"] / 2, until="wheel")
        foot = s.cut("tooth_foot", t, root, pick=nearest(tip))
        finish_wheel(s, given, foot, tip, heel, heel_end)

    with board.step("5.4.22") as s:
        h1 = s.circle("h1", centre=B, through=s.meet(Zs, m), arc=(42, 14))
        h2 = s.circle("h2", centre=B, through=s.meet(Zs, o), arc=(52, 16))
        h3 = s.circle("h3", centre=B, through=s.meet(Zs, n), arc=(16, 52))
        h4 = s.circle("h4", centre=B, through=s.meet(Zs, p), arc=(14, 42))

    with board.step("5.4.23") as s:
        lifted_corner = s.cut("lifted_locking_corner", h, h1)
        lifted_letoff = s.cut("lifted_letoff_corner", Zf, h2, pick=left)
        s.draw("lifted_face", Segment(lifted_corner, lifted_letoff), Role.PHANTOM)

    with board.step("5.4.24") as s:
        v = s.line("v", Line.through(lifted_corner, lifted_letoff), behind=0.1 * size, ahead=0.1 * size)
        WE = s.circle("WE", centre=B, touching=v)

    with board.step("5.4.25") as s:
        entry_corner = s.cut("entry_locking_corner", f, h1)
        turn = rotation(B, B.angle_between(lifted_corner, entry_corner))
        v_ = s.line(
            "v'", v.moved(turn), behind=0.16 * size, ahead=0.1 * size, to=v.foot(WE.centre).moved(turn)
        )

    with board.step("5.4.26") as s:
        entry_letoff = s.cut("entry_letoff_corner", v_, h2, pick=nearest(lifted_letoff.moved(turn)))
        s.draw("entry_impulse_face", Segment(entry_corner, entry_letoff), Role.OUTLINE, until="lever")

    with board.step("5.4.27") as s:
        D = s.line("D", c.perpendicular(tip).anticlockwise(180), ahead=0.85 * size)
        D_ = s.line("D'", D.clockwise(given["entry_draw"]), ahead=0.85 * size)
        s.dimension(angle_at(D, D_, 0.85 * size, 0.74 * size))

    with board.step("5.4.28") as s:
        entry_face = s.line("entry_locking_face", D_.parallel(entry_corner), ahead=0.3 * size, until="lever")

    with board.step("5.4.29") as s:
        entry = stone(s, given, B, "entry", entry_face, entry_letoff)

    with board.step("5.4.30") as s:
        exit_letoff = s.cut("exit_letoff_corner", Zf, h4, pick=right)
        exit_corner = s.cut("exit_locking_corner", k, h3)

    with board.step("5.4.31") as s:
        E = s.line("E", Line.through(exit_letoff, exit_corner), behind=0.14 * size, ahead=0.1 * size)
        s.circle("WA", centre=B, touching=E)
        s.draw("exit_impulse_face", Segment(exit_corner, exit_letoff), Role.OUTLINE, until="lever")

    with board.step("5.4.32") as s:
        upright = s.line("exit_perpendicular", l.perpendicular(s.meet(l, n)), ahead=0.62 * size)
        slant = s.line("exit_draw_line", upright.clockwise(given["exit_draw"]), ahead=0.62 * size)
        s.dimension(angle_at(upright, slant, 0.62 * size, 0.56 * size))

    with board.step("5.4.33") as s:
        exit_face = s.line("exit_locking_face", slant.parallel(exit_corner), ahead=0.3 * size, until="lever")

    with board.step("5.4.34") as s:
        exit = stone(s, given, B, "exit", exit_face, exit_letoff)

    return Engagement(A, B, Circle(C, max(Zs.radius, Zf.radius)), entry, exit)
