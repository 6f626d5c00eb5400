"""Records for the tests: of a template with changes, of a few keys, or seeded at random."""

import random
from functools import lru_cache

import zeichnung

TEMPLATES = list(zeichnung.templates())
ESCAPEMENTS = [name for name in TEMPLATES if zeichnung.load(name).kind != "overcoil"]


def built(template, **changes):
    """A template's record is shared between tests. A file is read anew."""
    return (_shared if template in TEMPLATES else _shared.__wrapped__)(template, **changes)


@lru_cache(maxsize=200, typed=True)
def _shared(template, **changes):
    return zeichnung.construct(zeichnung.load(template, **changes))


def lever(**keys):
    """A lever that states these keys and no others."""
    return built("lever", **{"teeth": "auto", "centre_distance": "auto"} | keys)


def graham(**keys):
    """A Graham that states only these keys, and 30 teeth unless they say otherwise."""
    return built("graham", **dict.fromkeys(("span", "wheel_diameter", "drop", "lift"), "auto") | keys)


def lever_sweep(count, seed=53):
    """Keys of levers from the whole range for which derived defaults are promised."""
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
