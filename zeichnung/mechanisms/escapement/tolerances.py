"""Errors of making, as design keys."""

from zeichnung.design import Givens, Group

LEVER_TOLERANCES: tuple[Group, ...] = ()
GRAHAM_TOLERANCES: tuple[Group, ...] = ()


def settle_tolerances(g: Givens) -> None:
    """Called last, when every other key has its value."""
