"""Seeded levers from the whole range for which derived defaults are promised."""

import random

import zeichnung


def lever_sweep(count, seed=53):
    rng = random.Random(seed)
    for place in range(count):
        keys = {
            "teeth": 12 + place % 13,
            "centre_distance": round(1.5 * 100 ** rng.random(), 3),
            "method": rng.choice(("stoppok", "giebel")),
            "pallet_offset": rng.choice((0, 0.25, 0.5)),
            "rotation": rng.choice(("clockwise", "anticlockwise")),
            "one_piece": rng.random() < 0.2,
        }
        yield keys | ({"tooth_width_angle": 0, "tooth_lift": 0} if rng.random() < 0.3 else {})


def lever(**keys):
    """The record of a lever that states these keys and no others."""
    return zeichnung.construct(
        zeichnung.load("lever", **{"teeth": "auto", "centre_distance": "auto", **keys})
    )
