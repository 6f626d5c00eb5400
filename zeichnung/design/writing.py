"""Write a design as TOML."""

import json
from collections.abc import Mapping
from textwrap import wrap

from zeichnung.design.design import FORMAT, Design
from zeichnung.design.keys import Value
from zeichnung.language import Lang, Words


def toml_value(value: Value) -> str:
    # JSON's numbers, flags and escapes are TOML's too, but for the delete character.
    return json.dumps(value, ensure_ascii=False).replace("\x7f", "\\u007f")


def design_text(design: Design) -> str:
    """The stated keys in the order of their declaration, without comments."""
    stated = {name: design.stated[name] for name in design.keys if name in design.stated}
    values: dict[str, Value] = {"format": FORMAT, "kind": design.kind, **stated}
    return "".join(f"{name} = {toml_value(value)}\n" for name, value in values.items())


_PREFACE = Words(
    "Lengths are millimetres and angles degrees. A key behind a # is derived: its value here\n"
    "follows from the stated keys and changes with them. Remove the # to fix it.",
    "Längen sind Millimeter, Winkel Grad. Ein Schlüssel hinter # wird abgeleitet: Sein Wert folgt\n"
    "aus den angegebenen und ändert sich mit ihnen. Ohne das # ist er festgelegt.",
)


def commented_text(design: Design, derived: Mapping[str, Value], heading: str, lang: Lang) -> str:
    """Every key under its help; those that the design leaves out are commented, with their values."""
    lines = [f"# {line}" for line in (heading, *_PREFACE.say(lang).splitlines())]
    lines += ["", f"format = {FORMAT}", f"kind = {toml_value(design.kind)}"]
    for group in design.groups:
        lines += ["", f"# ---- {group.title.say(lang)} ".ljust(100, "-")]
        for key in group.keys:
            options = " | ".join(word for word, _ in key.choices)
            lines += ["", *(f"# {line}" for line in wrap(f"{key.help.say(lang)} {options}", 98))]
            value = derived.get(key.name, "auto")
            if key.name in design.stated:
                lines.append(f"{key.name} = {toml_value(value)}")
            else:
                shown = float(f"{value:.5g}") if isinstance(value, float) else value
                lines.append(f"# {key.name} = {toml_value(shown)}")
    return "\n".join(lines) + "\n"
