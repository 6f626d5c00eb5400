"""Designs with faults."""

TIGHT = {"pallet_width_angle": 7.3, "tooth_width_angle": 4.5}
# The code and its level, and a design that provokes it.
DESIGNS = [
    ("lands_on_impulse_face", "error", "stoppok", {"lock": 0.1}),
    ("tooth_back_fouls", "error", "giebel", TIGHT),
    ("tooth_back_fouls", "error", "graham", {"drop": 0.1}),
    ("tooth_back_fouls", "error", "graham", {"overswing": 20}),
    ("rim_fouls", "error", "stoppok", {"root_diameter": 4.4, "rim_diameter": 4}),
    ("rim_fouls", "error", "graham", {"root_diameter": 39}),
    ("arm_fouls", "error", "graham", {"pallet_length": 0.5}),
    ("weak_draw", "error", "stoppok", {"entry_draw": 6}),
    ("weak_draw", "error", "stoppok", {"undercut": 5}),
    ("weak_draw", "error", "stoppok", {"friction": 0.3}),
    ("guard_unlocks", "error", "stoppok", {"guard_shake": 1.4}),
    ("guard_fouls", "error", "stoppok", {"crescent_radius": 0.4}),
    ("pin_butts", "error", "stoppok", {"banking_gap": 0.25, "banking_diameter": 0.1}),
    ("pin_butts", "error", "stoppok", {"horn_shake": 0.1, "guard_shake": 3, "lock": 4}),
    ("jam", "error", "lever", {"slot_play": 0}),
    ("no_impulse", "error", "graham", {"friction": 0.9}),
    ("horn_shake", "warning", "stoppok", {}),
    ("tooth_front_rubs", "warning", "graham", {"undercut": 1}),
    ("early_letoff", "warning", "graham", {"lift": 0.05}),
    ("thin_lock", "warning", "graham", {"lock": 0.02}),
    ("thin_drop", "warning", "stoppok", {"pallet_width_angle": 7.4}),
    ("thin_shake", "warning", "giebel", TIGHT | {"pallet_width_angle": 7.0}),
    ("thin_run", "warning", "stoppok", {"banking_gap": 0.002}),
    ("thin_draw", "warning", "stoppok", {"exit_draw": 9}),
    ("thin_guard", "warning", "stoppok", {"guard_shake": 1.25}),
]
