"""The types of what `calc`, `check`, `tolerance` and `diff` return. They are plain dicts, as the JSON is."""

from typing import Literal, NotRequired, TypedDict

Value = float | int | str | bool
Measures = dict[str, float | None]


class StepEntry(TypedDict):
    number: str
    text: str
    figures: list[str]


class DrawingEntry(TypedDict):
    """What was taken from a user's own drawing."""

    unit: float
    unit_stated: bool
    teeth: int
    wheel_diameter: float
    wheel_at: list[float]
    teeth_at: list[float]
    anchor_at: list[float]
    centre_distance: float
    rotation: str
    fit_tolerance: float
    parts: list[str]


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
    fitting_wheels: NotRequired[list[dict[str, float]]]
    drawing: NotRequired[DrawingEntry]


class FindingEntry(TypedDict):
    """A spring's findings have only the first three."""

    level: Literal["error", "warning"]
    code: str
    message: str
    side: NotRequired[str | None]
    amount: NotRequired[float]
    unit: NotRequired[str]
    cures: NotRequired[dict[str, Literal["raise", "lower"]]]
    at: NotRequired[list[float]]  # these two only in a user's own drawing
    tooth: NotRequired[int | None]


class EnergyEntry(TypedDict):
    shares: dict[str, float]
    unlocking: float
    cycle_work: float | None


class SpanEntry(TypedDict):
    least: float
    most: float
    best: float
    needs: dict[str, Value]


class CureEntry(TypedDict):
    set: dict[str, Value]
    pallet_depth: dict[str, float]
    message: str


class ToothEntry(TypedDict):
    number: int
    at: list[float]
    longer: float
    ahead: float


class DiagnosisEntry(TypedDict):
    centre_distance: SpanEntry | None
    cures: list[CureEntry]
    worst_tooth: ToothEntry | None
    message: str


class CheckResult(TypedDict):
    ok: bool
    findings: list[FindingEntry]
    measured: Measures
    energy: EnergyEntry | None
    margins: dict[str, float]
    drawing: NotRequired[DrawingEntry]
    diagnosis: NotRequired[DiagnosisEntry]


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
