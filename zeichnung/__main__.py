"""Lets `python -m zeichnung` stand in for the command."""

from zeichnung.cli import main

main()
