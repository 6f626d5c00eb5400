"""Checks on sheets that use shapely, and so do not depend on how the product places things."""

import numpy as np
from shapely import STRtree, box, polygons

from zeichnung.drawing.font import corners
from zeichnung.drawing.model import Text
from zeichnung.drawing.page import MARGIN


def texts(sheet):
    return [mark for mark in sheet.flat() if isinstance(mark, Text)]


def words(sheet):
    return [text.text for text in texts(sheet)]


def assert_legible(sheet):
    """No text touches another, and none leaves the frame."""
    found = [text for text in texts(sheet) if text.text.strip()]
    shapes = polygons(np.reshape([corners(text) for text in found], (-1, 4, 2)))
    frame = box(MARGIN, MARGIN, sheet.width - MARGIN, sheet.height - MARGIN)
    assert [text.text for text, inside in zip(found, frame.contains(shapes), strict=True) if not inside] == []
    pairs = zip(*STRtree(shapes).query(shapes, "intersects"), strict=True)
    assert [(found[a].text, found[b].text) for a, b in pairs if a < b] == []
