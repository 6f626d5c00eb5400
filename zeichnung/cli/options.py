"""The options that commands share."""

from collections.abc import Callable
from functools import wraps
from typing import Any

import click

import zeichnung
from zeichnung.errors import refusal
from zeichnung.language import LANGUAGES


def _remember(ctx: click.Context, _: click.Parameter, lang: str) -> str:
    ctx.meta["lang"] = lang  # errors are told in it too
    return lang


lang_option = click.option(
    "--lang",
    type=click.Choice(LANGUAGES, case_sensitive=False),
    default="en",
    callback=_remember,
    help="The language of sheets and reports.",
)
folder_option = click.option(
    "-o", "--output", "folder", default=".", metavar="DIR", help="The folder to write to; it is created."
)
json_option = click.option("--json", "as_json", is_flag=True, help="Print JSON, with unrounded numbers.")


def takes_design(function: Callable[..., None]) -> Callable[..., None]:
    """Adds DESIGN, `--set` and `--lang`, and calls the command with the loaded `design`."""

    @click.argument("design")
    @click.option(
        "--set", "settings", multiple=True, metavar="KEY=VALUE", help="Change a key; auto drops it."
    )
    @lang_option
    @wraps(function)
    def command(design: str, settings: tuple[str, ...], **options: Any) -> None:
        function(design=zeichnung.load(design, **dict(map(_setting, settings))), **options)

    return command


def _setting(text: str) -> tuple[str, str]:
    key, equals, value = text.partition("=")
    if not equals or not key.strip():
        raise refusal(
            "--set needs KEY=VALUE, such as --set teeth=20, not “{text}”.",
            "--set braucht SCHLÜSSEL=WERT, etwa --set teeth=20, nicht „{text}“.",
            text=text,
        )
    return key.strip(), value
