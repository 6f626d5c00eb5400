"""Contacts, and the motion that the outlines force.

Inside this package points are complex numbers and angles are radians.
"""
