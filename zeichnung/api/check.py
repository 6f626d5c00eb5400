"""`check`: run the finished parts against each other."""

import os
from collections.abc import Sequence
from math import tau
from pathlib import Path
from typing import Any, NamedTuple

from zeichnung.action.energy import SHARES
from zeichnung.action.escapement import SIDES
from zeichnung.action.measures import SIDE_WORDS, rows_of
from zeichnung.action.report import Report, report
from zeichnung.api.designs import Source, construct
from zeichnung.api.output import language, warn, write_all
from zeichnung.construction import Record, Table
from zeichnung.errors import refusal
from zeichnung.language import OR, Lang, Phrase, Quantity, Words, listed

File = str | os.PathLike[str]


class Checked(NamedTuple):
    """`result` is the JSON; `tables` show its figures to a reader."""

    result: dict[str, Any]
    tables: Sequence[Table]


def check(
    design: Source, *, animate: File | None = None, plot: File | None = None, lang: str = "en"
) -> dict[str, Any]:
    """What `zeichnung check --json` prints. `animate` names an SVG to write, `plot` an SVG or a PDF."""
    return check_and_write(construct(design), animate, plot, language(lang)).result


def check_and_write(record: Record, animate: File | None, plot: File | None, lang: Lang) -> Checked:
    files = {}
    if animate is not None and plot is not None and os.path.abspath(animate) == os.path.abspath(plot):
        raise refusal(
            "--animate and --plot both name {path}. Give each a file of its own.",
            "--animate und --plot nennen beide {path}. Geben Sie jedem eine eigene Datei.",
            path=plot,
        )
    if animate is not None:
        _suffix(animate, "--animate", ["svg"])
        files[Path(animate)] = animation(record, lang)
    if plot is not None:
        files[Path(plot)] = plot_bytes(record, _suffix(plot, "--plot", ["svg", "pdf"]), lang)
    found = checked(record, lang)
    warn(record.warnings, lang)
    write_all(files)
    return found


def _suffix(file: File, option: str, known: list[str]) -> str:
    suffix = Path(file).suffix.lower().lstrip(".")
    if suffix not in known:
        raise refusal(
            "{option} needs a file name that ends in {known}, not “{file}”.",
            "{option} braucht einen Dateinamen, der auf {known} endet, nicht „{file}“.",
            option=option,
            known=listed([f".{name}" for name in known], OR),
            file=os.fspath(file),
        )
    return suffix


def animation(record: Record, lang: Lang) -> bytes:
    """A looping SVG; its `data-duration` gives the seconds of one cycle."""
    from zeichnung.api.running import running_film
    from zeichnung.writers.animation import film_svg

    return film_svg(running_film(record, lang))


def plot_bytes(record: Record, suffix: str, lang: Lang) -> bytes:
    from zeichnung.api.draw import sheet_bytes
    from zeichnung.api.running import motion_plot

    return sheet_bytes(motion_plot(record, lang), suffix)


def verdict(record: Record, lang: Lang) -> dict[str, Any]:
    """The JSON result, for any kind."""
    return checked(record, lang).result


def checked(record: Record, lang: Lang) -> Checked:
    if not record.runs:
        from zeichnung.api.spring import check_spring

        spring = check_spring(record, lang)
        return Checked(spring.result, spring.tables)
    found = report(record)
    return Checked(_result(record, found, lang), _tables(record, found))


def finding_entries(found: Report, lang: Lang) -> list[dict[str, Any]]:
    return [finding._asdict() | {"message": finding.message.say(lang)} for finding in found.findings]


def _cycle_work(record: Record) -> float | None:
    """In µJ, if the design gives a torque."""
    return (
        record.number("wheel_torque") * tau / record.number("teeth")
        if "wheel_torque" in record.given
        else None
    )


def _result(record: Record, found: Report, lang: Lang) -> dict[str, Any]:
    energy = found.energy and found.energy._asdict() | {"cycle_work": _cycle_work(record)}
    return {
        "ok": found.ok,
        "findings": finding_entries(found, lang),
        "measured": found.measured,
        "energy": energy,
    }


def figure(value: float | None, unit: str) -> Phrase:
    return "–" if value is None else Quantity(value, "", 4 if unit == "mm" else 3, trim=False)


def _tables(record: Record, found: Report) -> list[Table]:
    lever = record.kind == "lever"
    rows = tuple(
        (row.label, *(figure(found.measured[row.key(side)], row.unit) for side in SIDES), row.unit)
        for row in rows_of(lever)
    )
    title = Words("Measured on the finished parts", "An den fertigen Teilen gemessen")
    tables = [Table(title, rows, ("", *SIDE_WORDS.values(), ""))]
    if found.energy is None:
        return tables
    labels = SHARES | ({} if lever else {"delivered": Words("Kept by the pendulum", "Bleibt dem Pendel")})
    shares = [
        (labels[name], share) for name, share in found.energy.shares.items() if lever or name != "banking"
    ]
    shares.append((Words("(Spent on unlocking)", "(Aufwand für die Auslösung)"), found.energy.unlocking))
    work = _cycle_work(record)
    rows = tuple(
        (
            label,
            Quantity(100 * share, "%", 1, trim=False),
            Quantity(work * share, "µJ", 4, False) if work else "",
        )
        for label, share in shares
    )
    return [
        *tables,
        Table(Words("The wheel's work in one cycle", "Die Arbeit des Rades in einer Schwingung"), rows),
    ]
