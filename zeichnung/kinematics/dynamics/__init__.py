"""The escapement in time: bodies with inertia, on the contacts that the outlines give.

Units are SI here, and angles radians.
"""
