"""Where a point lands: on another part's line, on the edge of the legal region, or on the grid."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import shapely
from PySide6.QtCore import QObject, Signal
from shapely.geometry.base import BaseGeometry

from design.shapes.outline import XY
from widgets.canvas.targets import Target

FREE_STEP = 0.1  # mm: the finest that a dragged coordinate gets


class Aids(QObject):
    """The drafting aids. As in CAD, they hold for every canvas at once."""

    changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.reset()

    def reset(self) -> None:
        self.snap, self.ortho, self.symmetry, self.step = True, False, True, 5.0
        self.changed.emit()

    def set(self, name: str, value: float) -> None:
        setattr(self, name, value)
        self.changed.emit()


AIDS = Aids()


@dataclass(frozen=True, slots=True)
class Snapped:
    at: XY
    on_x: bool = False  # x came from a line, which is shown as a guide
    on_y: bool = False


def on_grid(value: float, step: float) -> float:
    return round(round(value / step) * step, 3) + 0.0


def _on_line(value: float, lines: Iterable[float], reach: float) -> float | None:
    nearest = min(lines, key=lambda line: abs(line - value), default=math.inf)
    return nearest if abs(nearest - value) <= reach else None


def snap_to_lines(at: XY, xs: Iterable[float], ys: Iterable[float], step: float, reach: float) -> Snapped:
    x, y = _on_line(at[0], xs, reach), _on_line(at[1], ys, reach)
    landed = (on_grid(at[0], step) if x is None else x, on_grid(at[1], step) if y is None else y)
    return Snapped(landed, x is not None, y is not None)


def snap_into(region: BaseGeometry, snapped: Snapped, reach: float, hold_x: bool, hold_y: bool) -> Snapped:
    """A point just outside the region moves to the nearest whole millimetre inside, keeping to its guides."""
    x, y = snapped.at
    if region.is_empty or shapely.intersects_xy(region, x, y) or region.distance(shapely.Point(x, y)) > reach:
        return snapped
    steps = range(-min(math.ceil(reach), 12), min(math.ceil(reach), 12) + 1)
    xs = [x] if hold_x else [x, *(float(round(x) + n) for n in steps)]
    ys = [y] if hold_y else [y, *(float(round(y) + n) for n in steps)]
    near = [(u, v) for u in xs for v in ys]
    legal = [point for point, fits in zip(near, shapely.intersects_xy(region, near), strict=True) if fits]
    at = min(legal, key=lambda point: math.dist(point, (x, y)), default=(x, y))
    return Snapped(at, snapped.on_x and at[0] == x, snapped.on_y and at[1] == y)


def snap_to_parts(targets: Sequence[Target], at: XY, reach: float, square_to: XY | None = None) -> XY | None:
    """Object snap: a centre, corner or midpoint; else the foot of the perpendicular; else the nearest edge."""
    near = [target for target in targets if _edge_distance(target, at) <= reach or target.distance(at) == 0]
    points = [point for target in near for point in target.snap_points()]
    point = min(points, key=lambda point: math.dist(point, at), default=None)
    if point and math.dist(point, at) <= reach:
        return point
    edge = min(near, key=lambda target: _edge_distance(target, at), default=None)
    if edge is None or _edge_distance(edge, at) > reach:
        return None
    if square_to and math.dist(foot := _on_edge(edge, square_to), at) <= 3 * reach:
        return foot
    return _on_edge(edge, at)


def _line_of(target: Target) -> BaseGeometry:
    core = target.core
    return core.boundary if core.geom_type == "Polygon" else core


def _edge_distance(target: Target, at: XY) -> float:
    return abs(_line_of(target).distance(shapely.Point(at)) - target.radius)


def _on_edge(target: Target, towards: XY) -> XY:
    x, y = shapely.shortest_line(_line_of(target), shapely.Point(towards)).coords[0]
    share = target.radius / (math.dist((x, y), towards) or 1.0)
    return x + (towards[0] - x) * share, y + (towards[1] - y) * share
