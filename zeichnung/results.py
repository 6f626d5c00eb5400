"""The types of what `calc`, `check`, `tolerance` and `diff` return. They are plain dicts, as the JSON is."""

from typing import Literal, NotRequired, TypedDict

Value = float | int | str | bool
Measures = dict[str, float | None]


class StepEntry(TypedDict):
    number: str
    text: str
    figures: list[str]


class CalcResult(TypedDict):
    kind: str
    given: dict[str, Value]
    dimensions: dict[str, float]
    points: dict[str, list[float]]
    steps: list[StepEntry]
    locking_friction_by_span: NotRequired[list[dict[str, float]]]
    locking_friction_by_place: NotRequired[list[dict[str, float]]]
    outer_curve: NotRequired[list[dict[str, object]]]
    inner_curve: NotRequired[list[dict[str, object]]]


class FindingEntry(TypedDict):
    """A spring's findings have only the first three."""

    level: Literal["error", "warning"]
    code: str
    message: str
    side: NotRequired[str | None]
    amount: NotRequired[float]
    unit: NotRequired[str]
    cures: NotRequired[dict[str, Literal["raise", "lower"]]]


class EnergyEntry(TypedDict):
    shares: dict[str, float]
    unlocking: float
    cycle_work: float | None


class CheckResult(TypedDict):
    ok: bool
    findings: list[FindingEntry]
    measured: Measures
    energy: EnergyEntry | None
    margins: dict[str, float]


class RankingEntry(TypedDict):
    error: str
    key: str
    measure: str
    change: float
    share: float


class AuditEntry(TypedDict):
    beats: int
    disagreements: int
    doubtful: float
    exact_samples: int
    message: str


# `yield` is a word of Python's, so these two cannot be written as classes.
AdviceEntry = TypedDict(
    "AdviceEntry",
    {
        "design": dict[str, float],
        "design_yield": float | None,
        "first": str | None,
        "tolerances": dict[str, float],
        "yield": float,
        "message": str,
    },
)
ToleranceResult = TypedDict(
    "ToleranceResult",
    {
        "ok": bool,
        "findings": list[FindingEntry],
        "nominal": Measures,
        "tolerances": dict[str, float],
        "distributions": dict[str, str],
        "sensitivity": dict[str, dict[str, float]],
        "ranking": list[RankingEntry],
        "worst_case": dict[str, Measures],
        "adjustments": dict[str, Measures],
        "samples": int,
        "seed": int,
        "yield": float,
        "failures": dict[str, float],
        "audit": AuditEntry | None,
        "advice": AdviceEntry,
    },
)


class DifferenceEntry(TypedDict):
    change: str
    at: list[float]
    distance: float | None
    message: str


class DiffResult(TypedDict):
    ok: bool
    tolerance: float
    message: str
    differences: list[DifferenceEntry]
