"""The command's entry, and `python -m zeichnung`."""

import sys


def main() -> None:
    try:
        from zeichnung.cli import main as run

        run()
    except KeyboardInterrupt:  # before any command has begun, and could say so
        sys.exit(130)


if __name__ == "__main__":
    main()
