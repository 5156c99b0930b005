"""The model's shapes as Qt paths, in model coordinates."""

import math
from functools import lru_cache

import shapely
from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QPainterPath, QPainterPathStroker, QPolygonF
from shapely.geometry.base import BaseGeometry

from design.shapes.outline import Arc, Outline


@lru_cache(maxsize=4096)
def outline_path(outline: Outline, holes: tuple[Outline, ...] = ()) -> QPainterPath:
    path = QPainterPath(QPointF(*outline.vertices[0][:2]))
    for _, end, arc in outline.edges():
        if arc:
            _curve(path, arc)
        else:
            path.lineTo(*end)
    if outline.closed:
        path.closeSubpath()
    for hole in holes:
        path.addPath(outline_path(hole))
    return path


def _curve(path: QPainterPath, arc: Arc) -> None:
    pieces = math.ceil(abs(arc.sweep) / (math.pi / 2) - 1e-6) or 1
    reach = 4 / 3 * math.tan(arc.sweep / pieces / 4)
    cx, cy = arc.centre
    for piece in range(pieces):
        (x0, y0), (x1, y1) = arc.point(piece / pieces), arc.point((piece + 1) / pieces)
        path.cubicTo(
            x0 - reach * (y0 - cy), y0 + reach * (x0 - cx), x1 + reach * (y1 - cy), y1 - reach * (x1 - cx), x1, y1
        )


@lru_cache(maxsize=2048)
def rod_path(centreline: Outline, radius: float) -> QPainterPath:
    """The two edges and cut ends of a bar seen from the side."""
    stroker = QPainterPathStroker()
    stroker.setWidth(2 * radius)
    stroker.setCapStyle(Qt.PenCapStyle.FlatCap)
    stroker.setJoinStyle(Qt.PenJoinStyle.MiterJoin)
    stroker.setCurveThreshold(0.05)
    return stroker.createStroke(outline_path(centreline))


@lru_cache(maxsize=16)
def region_path(region: BaseGeometry) -> QPainterPath:
    path = QPainterPath()
    for ring in shapely.get_rings(shapely.get_parts(region.simplify(0.1))):
        path.addPolygon(QPolygonF([QPointF(x, y) for x, y in shapely.get_coordinates(ring).tolist()]))
    return path
