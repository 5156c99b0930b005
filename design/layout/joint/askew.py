"""Members at an angle in plan: what lies in the way of their bars, and where their concrete meets the column's."""

from dataclasses import replace

import shapely
from shapely import affinity
from shapely.geometry.base import BaseGeometry

from design.layout.joint.frame import Frame
from design.layout.joint.parts import outline_of
from design.layout.joint.placement import Placement
from design.layout.joint.solids import Solids
from design.shapes.boxes import Boxes
from design.shapes.outline import XY
from design.shapes.solids import Prism


def cut_to_column(frame: Frame, beam: Placement, concrete: Prism) -> Prism:
    """A skewed beam's concrete, ending on a rectangular column's face and round its corner."""
    column, (left, bottom, right, top) = frame.column.geometry.concrete, beam.geometry.bounds
    if not (column and column.is_box and concrete.outline.is_box):
        return concrete
    band = shapely.box(*beam.before_turn(left, 0.0, 0.0)[:2], *beam.before_turn(right, 0.0, beam.reach)[:2])
    rest = max(shapely.get_parts(band.difference(column.turned(-beam.skew).polygon)), key=shapely.area)
    return replace(concrete, outline=outline_of(rest), axis="z", low=beam.level + bottom, high=beam.level + top)


def seen_along(member: Placement, boxes: Boxes, n: int, stretch: XY) -> BaseGeometry:
    """One of the boxes, as far as it lies within a stretch of the member. It is empty if it lies beyond that.

    For a column this is a shape in plan. For a beam its coordinates are the offset across it, and the level.
    """
    plan = boxes[[n]].footprints()[0]
    if isinstance(boxes, Solids) and (prism := boxes.prism(n)).axis == "z":
        plan = affinity.rotate(prism.solid_polygon, prism.turn, origin=(0, 0))
    low, high = float(boxes.low[n, 2]), float(boxes.high[n, 2])
    if member.is_column:
        return plan if low < stretch[1] and high > stretch[0] else shapely.Polygon()
    # A plate that a steep mitre cuts away may cross itself.
    within = shapely.make_valid(member.seen([plan])[0]).intersection(shapely.box(stretch[0], -1e6, stretch[1], 1e6))
    if within.is_empty:
        return within
    corners = [(member.hand * left, z) for left in within.bounds[1::2] for z in (low, high)]
    return shapely.MultiPoint(corners).convex_hull
