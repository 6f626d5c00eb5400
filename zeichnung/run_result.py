"""The type of what `run` returns. It is a plain dict, as the JSON is."""

from typing import NotRequired, TypedDict

from zeichnung.results import FindingEntry


class CurveEntry(TypedDict):
    wheel_torque: float
    amplitude: float
    period: float
    efficiency: float
    escapement_error: float
    circular_error: float
    rate: float


class RunResult(TypedDict):
    """The figures of the swing are None where there is no steady one."""

    ok: bool
    findings: list[FindingEntry]
    amplitude: float | None
    period: float | None
    wheel_torque: float | None
    least_torque: float | None
    power: float | None
    efficiency: float | None
    escapement_error: float | None
    circular_error: float | None
    rate: float | None
    losses: dict[str, float] | None
    weight: float | None
    least_amplitude: float | None
    greatest_amplitude: float | None
    given: dict[str, float]
    assumed: list[str]
    curve: list[CurveEntry]
    model: NotRequired[dict[str, float | None]]  # a working model's spring or pendulum, drum and weight
