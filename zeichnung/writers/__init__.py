"""Sheets and parts as bytes, a module for each format. The same input gives the same bytes."""
