"""The workbench: one page, and the routes that it calls."""
