"""`parts`: cutting files, solids and workshop drawings."""

from collections.abc import Iterable, Sequence
from importlib.resources import files as package_files
from pathlib import Path

from zeichnung.action.cutting.kerf import cuts, kerf_width
from zeichnung.api.check import verdict
from zeichnung.api.designs import Source, construct
from zeichnung.api.draw import letter_warnings, sheet_bytes
from zeichnung.api.output import AnyPath, Output, chosen_formats, language
from zeichnung.construction import Part, Record
from zeichnung.errors import InputError, Problem, refusal
from zeichnung.language import Lang, Words
from zeichnung.writers.step import assembly_step, on_pivot, part_step

FORMATS = ("dxf", "svg", "pdf", "step", "stl")


class CheckFailed(InputError):
    """The escapement does not run, so that its parts are not worth cutting."""


def parts(
    design: Source,
    folder: AnyPath = ".",
    *,
    formats: str | Iterable[str] = FORMATS,
    kerf: float | str = 0.0,
    force: bool = False,
    lang: str = "en",
) -> list[Path]:
    """Write cutting files, solids and workshop drawings into `folder`, and return the paths.

    `formats` is a list, or names separated by commas. `kerf` is the width of the cut in millimetres,
    which the DXF and SVG cutting files allow for. An escapement that fails its check raises
    `InputError` with the findings, unless `force` is set.
    """
    chosen, tongue = chosen_formats(formats, FORMATS), language(lang)
    return parts_files(construct(design), chosen, tongue, kerf, force).save(folder, tongue)


def parts_files(
    record: Record, formats: Sequence[str], lang: Lang, kerf: float | str = 0.0, force: bool = False
) -> Output:
    width = kerf_width(kerf)
    findings = _findings(record, lang, force)
    made = [part for part in record.parts.values() if not part.stock]
    outputs = (
        _cutting_files(record, made, formats, width, lang),
        _solids(record, made, formats, lang),
        _drawings(record, formats, lang),
    )
    files = {name: data for output in outputs for name, data in output.files.items()}
    if not files:
        raise refusal(
            "A spring has no part drawings. Choose dxf, svg, step or stl for its bending template, "
            "or use zeichnung draw for its sheet.",
            "Eine Spirale hat keine Teilzeichnungen. Wählen Sie dxf, svg, step oder stl für ihre "
            "Biegeschablone, oder zeichnung draw für ihr Blatt.",
        )
    warnings = (*record.warnings, *findings, *(text for output in outputs for text in output.warnings))
    return Output(files, tuple(dict.fromkeys(warnings)))


def _findings(record: Record, lang: Lang, force: bool) -> list[Words]:
    """What the check has to say of a design that it lets through. Only an escapement is refused."""
    result = verdict(record, lang)
    findings = result["findings"]
    texts = [Words(finding["message"], finding["message"]) for finding in findings]
    if result["ok"] or not record.runs:
        return texts
    if force:
        forced = Words(
            "The escapement fails its check. Its parts are written because of --force.",
            "Die Hemmung besteht die Prüfung nicht. Ihre Teile werden wegen --force geschrieben.",
        )
        return [*texts, forced]
    refused = Words(
        "The escapement fails its check, so nothing was written. Mend the design (zeichnung check tells "
        "more), or use --force to have its parts all the same.",
        "Die Hemmung besteht die Prüfung nicht, deshalb wurde nichts geschrieben. Bessern Sie den Entwurf "
        "nach (mehr sagt zeichnung check), oder erzwingen Sie die Teile mit --force.",
    )
    errors = [text for text, finding in zip(texts, findings, strict=True) if finding["level"] == "error"]
    raise CheckFailed(*map(Problem, (*errors, refused)))


def _title(record: Record, part: Part, lang: Lang) -> str:
    return f"{record.title.say(lang)}: {part.title.say(lang)}"


def _cutting_files(
    record: Record, made: list[Part], formats: Sequence[str], kerf: float, lang: Lang
) -> Output:
    if not {"dxf", "svg"} & set(formats):
        idle = Words(
            "The kerf changes only DXF and SVG cutting files; solids and drawings keep their true size.",
            "Die Schnittbreite wirkt nur auf Schnittdateien in DXF und SVG; Körper und Zeichnungen bleiben maßgetreu.",
        )
        return Output({}, (idle,) if kerf else ())
    paths, warnings = cuts(record, made, kerf) if kerf else (made, ())
    # As a comment, so that the text still loads as a design.
    text = record.design_text + (f"# kerf = {kerf}\n" if kerf else "")
    files: dict[str, bytes] = {}
    for part in map(on_pivot, paths):
        # Holes come first: a part that has been cut free shifts.
        contours = (*part.holes, part.outline)
        if "dxf" in formats:
            from zeichnung.writers.dxf import contours_dxf

            files[f"{part.name}.dxf"] = contours_dxf({part.name.upper(): contours}, text)
        if "svg" in formats:
            from zeichnung.writers.part_svg import contours_svg

            files[f"{part.name}.svg"] = contours_svg(contours, _title(record, part, lang), text)
    return Output(files, warnings)


def _solids(record: Record, made: list[Part], formats: Sequence[str], lang: Lang) -> Output:
    files: dict[str, bytes] = {}
    if "stl" in formats:
        from zeichnung.writers.stl import part_stl

        files |= {f"{part.name}.stl": part_stl(on_pivot(part)) for part in made}
    if "step" not in formats:
        return Output(files)
    text, stem = record.design_text, record.name
    files |= {f"{part.name}.step": part_step(part, _title(record, part, lang), text) for part in made}
    warnings: tuple[Words, ...] = ()
    # Not every file system tells capitals from small letters.
    if f"{stem.casefold()}.step" in files:
        renamed = Words(
            "{name}.step is the part of that name, so the assembly is {name}-assembly.step.",
            "{name}.step ist das Teil dieses Namens; die Baugruppe heißt deshalb {name}-assembly.step.",
        )
        stem, warnings = f"{stem}-assembly", (renamed.fill(name=stem),)
    files[f"{stem}.step"] = assembly_step(record.parts.values(), record.title.say(lang), text)
    files[f"{stem}.FCMacro"] = package_files("zeichnung.writers").joinpath("build.FCMacro").read_bytes()
    return Output(files, warnings)


def _drawings(record: Record, formats: Sequence[str], lang: Lang) -> Output:
    if not record.runs or not {"pdf", "svg"} & set(formats):
        return Output({})
    from zeichnung.api.part_drawings import part_sheets

    sheets = part_sheets(record, lang)
    files: dict[str, bytes] = {}
    if "svg" in formats:
        files |= {
            f"{record.name}-parts-{key}.svg": sheet_bytes(sheet, "svg") for key, sheet in sheets.items()
        }
    if "pdf" in formats:
        from zeichnung.writers.pdf import sheets_pdf

        files[f"{record.name}-parts.pdf"] = sheets_pdf(list(sheets.values()))
    return Output(files, letter_warnings(sheets.values()))
