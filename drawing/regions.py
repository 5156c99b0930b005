"""Plane regions as rings of points: the outer edge, then the holes. A ring does not repeat its first point."""

from collections.abc import Sequence

import numpy as np
import shapely
from numpy.typing import NDArray

from design.shapes.outline import XY, Outline
from drawing.marks import Box, box_around

Array = NDArray[np.float64]
Ring = list[XY]
LEAST_AREA = 1e-6


def overlaps(first: Array, second: Array) -> NDArray[np.bool_]:
    """Of two lists of boxes: a row for each of the first, and a column for each of the second."""
    a, b = first.T[:, :, None], np.ascontiguousarray(second.T)
    return (a[0] < b[2]) & (b[0] < a[2]) & (a[1] < b[3]) & (b[1] < a[3])


def clipped(rings: Sequence[Ring], window: Box) -> list[list[Ring]]:
    """The parts that lie within the window."""
    if len(rings) == 1 and Outline.through(rings[0]).is_box:
        box = box_around(rings[0])
        left, bottom, right, top = *map(max, box[:2], window[:2]), *map(min, box[2:], window[2:])
        meets = left < right and (right - left) * (top - bottom) > LEAST_AREA
        return [[[(left, bottom), (right, bottom), (right, top), (left, top)]]] if meets else []
    whole = shapely.Polygon(rings[0], rings[1:])
    kept = shapely.intersection(whole if whole.is_valid else shapely.make_valid(whole), shapely.box(*window))
    parts = [kept] if isinstance(kept, shapely.Polygon) else shapely.get_parts(kept)
    return [
        [[(x, y) for x, y in shapely.get_coordinates(ring)[:-1].tolist()] for ring in shapely.get_rings(part)]
        for part in parts
        if isinstance(part, shapely.Polygon) and part.area > LEAST_AREA
    ]
