import zeichnung


def graham(**keys):
    """A Graham that states only these keys, and 30 teeth unless they say otherwise."""
    unstated = dict.fromkeys(("span", "wheel_diameter", "drop", "lift"), "auto")
    return zeichnung.construct(zeichnung.load("graham", **unstated | keys))
