"""`zeichnung new`"""

import click

import zeichnung
from zeichnung.cli.console import print_paths
from zeichnung.cli.options import lang_option


@click.command("new")
@click.argument("template")
@click.argument("file")
@lang_option
def command(template: str, file: str, lang: str) -> None:
    """Write a commented design file from a template.

    An existing FILE is never overwritten.
    """
    print_paths([zeichnung.new(template, file, lang=lang)])
