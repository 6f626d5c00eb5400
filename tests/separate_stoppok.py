"""Stoppok's escapement by trigonometry and polygons, sharing no code with zeichnung.

Run it to print the figures. Points are complex numbers; C is the origin, with B and A above it.
"""

from cmath import phase, rect
from math import acos, asin, degrees, radians, sin, sqrt

from shapely import Point, Polygon, affinity

C, B, A = 0j, 2.85j, 6.12j
PITCH, SWING = 24, 10
UP, DOWN = 90, -90


def toward(centre, angle, length=1.0):
    return centre + rect(length, radians(angle))


def turned(point, centre, angle):
    return centre + (point - centre) * rect(1, radians(angle))


def bearing(centre, point):
    return degrees(phase(point - centre))


def rays_meet(p, a, q, b):
    """By the rule of sines."""
    return toward(p, a, abs(q - p) * sin(radians(b - bearing(p, q))) / sin(radians(b - a)))


def circles_meet(p, r, q, s, way):
    """By the rule of cosines; `way` is 1 for the crossing anticlockwise of q, as seen from p."""
    d = abs(q - p)
    return toward(p, bearing(p, q) + way * degrees(acos((r * r + d * d - s * s) / (2 * r * d))), r)


def ray_meets_circle(p, angle, centre, radius, way):
    seen = (centre - p) / rect(1, radians(angle))
    return toward(p, angle, seen.real + way * sqrt(radius**2 - seen.imag**2))


def off_line(point, p, q):
    return abs(((point - p) / (q - p)).imag) * abs(q - p)


def construction():
    """The points and radii of the steps."""
    tip, heel = rays_meet(C, UP + 31.25, B, DOWN - 57.5), rays_meet(C, UP + 35.75, B, DOWN - 59.5)
    r = {"Zs": abs(tip), "Zf": abs(heel), "Ga": 0.67 * 3.95}
    for name, angle in (("h1", 31.25), ("h2", 26.25), ("h3", -28.75), ("h4", -33.75)):
        r[name] = abs(toward(C, UP + angle, r["Zs"]) - B)
    p = {
        "A": A,
        "B": B,
        "C": C,
        "tooth_tip": tip,
        "tooth_heel": heel,
        "heel_end": toward(heel, bearing(heel, C) + 5, 0.05),
        "tooth_foot": ray_meets_circle(tip, bearing(tip, C) - 24, C, 1.89, -1),
        "entry_locking_corner": turned(toward(B, DOWN - 66, r["h1"]), B, SWING),
        "entry_letoff_corner": turned(circles_meet(C, r["Zf"], B, r["h2"], 1), B, SWING),
        "exit_locking_corner": toward(B, DOWN + 66, r["h3"]),
        "exit_letoff_corner": circles_meet(C, r["Zf"], B, r["h4"], -1),
        "banking_pin_left": B + complex(-0.532, sqrt(1.514**2 - 0.532**2)),
        "El": toward(B, UP + 5, r["Ga"]),
        "slot_corner_left": toward(B, UP + 9, r["Ga"]),
        "slot_corner_right": toward(B, UP + 1, r["Ga"]),
    }
    for name, side in (("WE", "entry"), ("WA", "exit")):
        r[name] = off_line(B, p[f"{side}_locking_corner"], p[f"{side}_letoff_corner"])
    r["s"], r["u"] = r["Zf"] * sin(radians(5)), r["Zs"] * sin(radians(24))

    F, orbit = bearing(A, p["El"]), abs(p["El"] - A)
    p["pin_flat"] = rays_meet(A, F, toward(B, UP + 8, r["Ga"]), F + 90)
    touch = ray_meets_circle(B, UP + 4, A, 0.46, -1)
    r["Ml"], K = abs(touch - B), bearing(A, touch)
    p["guard_tip"] = toward(B, UP + 5, r["Ml"])
    p["crescent_edge"] = toward(A, K - 10, 0.46)
    p["crescent_centre"] = ray_meets_circle(A, F, p["crescent_edge"], 0.2, 1)
    r["R"] = abs(toward(A, K - (F - (K - 10)), orbit) - B)
    p["horn_centre"] = ray_meets_circle(B, UP + 5, p["slot_corner_left"], orbit, 1)
    return p, r


def action():
    """What the finished parts do. Lever angles are anticlockwise from the drawing."""
    p, r = construction()

    def reaching(corner, radius, way):
        return bearing(B, circles_meet(C, radius, B, abs(corner - B), way)) - bearing(B, corner)

    sides = {"entry": (1, UP + 20.5), "exit": (-1, UP - 36)}
    letoffs = {side: reaching(p[f"{side}_letoff_corner"], r["Zf"], way) for side, (way, _) in sides.items()}
    found, face = {}, bearing(C, p["tooth_heel"]) - bearing(C, p["tooth_tip"])
    for (side, (way, locking_face)), other in zip(sides.items(), ("exit", "entry"), strict=True):
        drop = letoffs[other]
        corner = turned(p[f"{side}_locking_corner"], B, drop)
        contact = ray_meets_circle(corner, locking_face + drop, C, r["Zs"], 1)
        found[f"{side}_lock"] = -way * reaching(corner, r["Zs"], way)
        found[f"{side}_lock_depth"] = abs(contact - corner)
        found[f"{side}_draw"] = (bearing(B, contact) - locking_face - drop) % 180 - 90
        leaving_tip = bearing(C, turned(p[f"{other}_letoff_corner"], B, drop)) - face
        found["inner_drop" if other == "entry" else "outer_drop"] = (
            leaving_tip - bearing(C, contact)
        ) % PITCH

    # The shank tapers by 1.5°, and passes the banking pin at 0.02 mm.
    beside = off_line(p["banking_pin_left"], B, toward(B, UP + 5 - 1.5))
    found["run"] = degrees(asin(beside / 1.514) - asin((beside - 0.02) / 1.514))
    found["guard_shake"] = UP + 5 - bearing(B, circles_meet(B, r["Ml"], A, 0.46, 1))
    found["horn_shake"] = horn_shake(p, r)
    return found


def horn_shake(p, r):
    """The most that the lever can be pushed in before its left horn or its guard pin is stopped."""

    def polygon(*points):
        return Polygon([(z.real, z.imag) for z in points])

    def disc(centre, radius):
        return Point(centre.real, centre.imag).buffer(radius, 256)

    F, orbit, corner = bearing(A, p["El"]), abs(p["El"] - A), p["slot_corner_left"]
    first, last = (
        bearing(p["horn_centre"], end)
        for end in (corner, circles_meet(B, r["R"], p["horn_centre"], orbit, 1))
    )
    inside = [toward(p["horn_centre"], first + (last - first) * n / 100, orbit) for n in range(101)]
    horn = polygon(toward(corner, DOWN + 5, 0.3), *inside, toward(corner, 200, 0.4))
    guard = polygon(p["guard_tip"], *(toward(p["guard_tip"], DOWN + 5 + way, 0.07) for way in (45, -45)))
    ends = [toward(p["pin_flat"], F + way, 1) for way in (90, -90)]
    pin = disc(p["El"], (abs(corner - p["slot_corner_right"]) - 0.02) / 2)
    pin -= polygon(*ends, *(toward(end, F, 1) for end in reversed(ends)))
    roller = disc(A, 0.46) - disc(p["crescent_centre"], 0.2)

    def shake(balance):
        there = [affinity.rotate(shape, -balance, (A.real, A.imag)) for shape in (pin, roller)]
        free, stopped = 0.0, 2.0
        for _ in range(14):
            middle = (free + stopped) / 2
            here = (affinity.rotate(shape, -middle, (B.real, B.imag)) for shape in (horn, guard))
            hit = any(a.intersects(b) for a, b in zip(here, there, strict=True))
            free, stopped = (free, middle) if hit else (middle, stopped)
        return free

    best = max(range(2, 30), key=shake)
    return max(shake(best + n / 20) for n in range(-20, 21))


if __name__ == "__main__":
    for figures in (*construction(), action()):
        for name, value in figures.items():
            print(f"{name:22}{value:.5f}")
