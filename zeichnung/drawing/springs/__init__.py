"""The sheet of a spring."""
