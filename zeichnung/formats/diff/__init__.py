"""Read drawings back, and compare them by point distance."""
