"""What the page asks about: a design as its fields hold it, and a few options."""

import re
from collections.abc import Mapping
from functools import lru_cache
from typing import NamedTuple

from flask import abort, request

from zeichnung.api.designs import construct, from_bytes
from zeichnung.api.output import language
from zeichnung.api.plans import FILE_KEYS, with_plans
from zeichnung.api.workbench import Plan, Record
from zeichnung.design import Design
from zeichnung.language import Lang
from zeichnung.web.uploads import uploads

LARGEST_QUESTION = 32_000  # bytes; a design with every key and the longest title has a third of that


class Question(NamedTuple):
    values: dict[str, str]  # as typed
    name: str = ""
    lang: Lang = "en"
    step: str | None = None
    kerf: str = ""
    force: bool = False
    animate: bool = False
    room: tuple[float, float] | None = None  # with it, a step is pictured as in the booklet, on so many mm
    plans: Mapping[str, Plan] = {}  # the uploaded drawings, by the keys that name them
    key: str = ""  # the one that a resizing or a click is about
    size: str = ""

    def design(self) -> Design:
        """It is given no folder, so that the name of a file is never more than a name."""
        design = from_bytes(b"", stem(self.name), dict(self.values))
        return with_plans(design, {str(design.stated.get(key)): plan for key, plan in self.plans.items()})

    def record(self) -> Record:
        return construct(self.design()) if self.plans else _record(self.name, tuple(self.values.items()))

    def step_of(self, record: Record) -> str | None:
        """A change of method may take the step away; then the whole sheet is meant."""
        return self.step if any(step.number == self.step for step in record.steps) else None


@lru_cache(maxsize=8)
def _record(name: str, values: tuple[tuple[str, str], ...]) -> Record:
    """The page asks for the sheet, the dimensions and the check of one design, and then for each step."""
    return construct(Question(dict(values), name).design())


def asked() -> Question:
    """The question in the request's body."""
    request.max_content_length = LARGEST_QUESTION
    try:
        body = request.get_json()
    except RecursionError:
        abort(400)
    if not isinstance(body, dict) or not isinstance(values := body.get("values"), dict):
        abort(400)
    options = {name: value for name, value in body.items() if name != "values" and value is not None}
    types = {
        "name": str,
        "lang": str,
        "step": str,
        "kerf": str,
        "force": bool,
        "animate": bool,
        "key": str,
        "size": str,
    }
    room = options.pop("room", None)
    plans = _plans(options.pop("drawings", {}))
    if any(type(value) is not types.get(name) for name, value in options.items()):
        abort(400)
    if not all(isinstance(value, str) for value in values.values()):
        abort(400)
    question = Question(values, **options, plans=plans, room=None if room is None else _room(room))
    return question._replace(lang=language(question.lang))


def _plans(tokens: object) -> dict[str, Plan]:
    """One that the server no longer has is left out, and the design then asks for it."""
    if not isinstance(tokens, dict) or not all(
        k in FILE_KEYS and isinstance(t, str) for k, t in tokens.items()
    ):
        abort(400)
    return {key: plan for key, token in tokens.items() if (plan := uploads().get(token))}


def _room(sides: object) -> tuple[float, float]:
    if not isinstance(sides, list) or len(sides) != 2 or not all(type(side) is int for side in sides):
        abort(400)
    width, height = (float(min(max(side, 70), 400)) for side in sides)
    return width, height


def stem(name: str) -> str:
    """The name only labels downloads. It loses all that could lead out of a folder when a zip is unpacked."""
    return re.sub(r"[^\w .+()-]+", "-", name)[:60].strip(" .-") or "design"
