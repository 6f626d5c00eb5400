"""`check`: run the finished parts against each other."""

import os
from functools import partial
from math import tau
from pathlib import Path
from typing import Any

from zeichnung.analysis.energy import SHARES
from zeichnung.analysis.measures import SIDE_WORDS, rows_of
from zeichnung.analysis.report import Report, report
from zeichnung.api.design_changes import varied
from zeichnung.api.designs import Source, construct
from zeichnung.api.output import AnyPath, Checked, finding_entries, language, warn, write_all
from zeichnung.construction import Record, Table
from zeichnung.errors import refusal
from zeichnung.kinematics.escapement import SIDES
from zeichnung.language import OR, Lang, Phrase, Quantity, Words, listed


def check(
    design: Source, *, animate: AnyPath | None = None, plot: AnyPath | None = None, lang: str = "en"
) -> dict[str, Any]:
    """Run the finished parts against each other, and return what `zeichnung check --json` prints.

    A design that fails raises nothing: `ok` is false, and `findings` says why.
    For an escapement, `animate` names an SVG file to write, and `plot` an SVG or PDF file.
    """
    return check_and_write(construct(design), animate, plot, language(lang)).result


def check_and_write(record: Record, animate: AnyPath | None, plot: AnyPath | None, lang: Lang) -> Checked:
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


def _suffix(file: AnyPath, option: str, known: list[str]) -> str:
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
    from zeichnung.formats.svg.animation import film_svg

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

        return check_spring(record, lang)
    found = report(record, vary=partial(varied, record))
    return Checked(_result(record, found, lang), _tables(record, found))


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
        "findings": finding_entries(found.findings, lang),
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
        Table(Words("The wheel's work in one cycle", "Die Arbeit des Rades je Schwingung"), rows),
    ]
