"""The two ends of a gap, for the canvas to dimension."""

import math

import shapely
from shapely.geometry.base import BaseGeometry

from design.results import Place
from design.shapes.outline import XY


def towards(start: XY, end: XY, distance: float) -> XY:
    length = math.dist(start, end) or 1.0
    return start[0] + (end[0] - start[0]) * distance / length, start[1] + (end[1] - start[1]) * distance / length


def between_circles(first: XY, first_radius: float, second: XY, second_radius: float) -> Place:
    return towards(first, second, first_radius), towards(second, first, second_radius)


def nearest_gap(centreline: BaseGeometry, radius: float, other: BaseGeometry) -> Place:
    """From the surface of a bar to the nearest point of another shape."""
    (x0, y0), (x1, y1) = shapely.get_coordinates(shapely.shortest_line(centreline, other)).tolist()
    return towards((x0, y0), (x1, y1), radius), (x1, y1)
