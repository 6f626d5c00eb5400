"""Move the finished outlines against each other: contacts, measures, findings, energy, tolerances.

Inside this package points are complex numbers and angles are radians; reports give degrees.
"""
