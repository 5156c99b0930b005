"""Small pictures of a connection type, on a typical beam."""

from PySide6.QtGui import QColor, QImage, QPainter
from PySide6.QtWidgets import QApplication

from design.layout.connections.faces import column_face
from design.layout.connections.marks import DimensionMark, RadiusMark
from design.layout.connections.registry import TYPES
from design.layout.connections.resolve import BeamEnd, placed, sized_end
from design.layout.connections.strength import STUB
from design.model.connection import Connection, ConnectionDefaults
from design.model.section import Section, Steel
from drawing.connection.parts import beam_parts, face_parts, reach
from widgets.canvas.camera import Bounds, Camera
from widgets.canvas.painter import CanvasPainter
from widgets.canvas.views import paint_parts
from widgets.connection import annotation
from widgets.theme import theme

SHARPNESS = 2  # drawn at twice the size, for screens at 200%


def _typical(connection: Connection) -> BeamEnd:
    end = sized_end(connection, Steel(shape="BH600x300x12x22"), 8000.0, 0.0, "box", ConnectionDefaults(), False)
    return placed(end, column_face(Section(id="C", kind="column", steel=Steel(shape="BOX550x550x28")), "E"))


def _picture(end: BeamEnd, plan: bool, size: tuple[int, int], margins: Bounds, dim_name: str = "") -> QImage:
    image = QImage(size[0] * SHARPNESS, size[1] * SHARPNESS, QImage.Format.Format_ARGB32_Premultiplied)
    image.setDevicePixelRatio(SHARPNESS)
    image.fill(QColor(theme().background))
    camera, half = Camera(*size), reach(end, plan)
    camera.fit((-40.0, -half, end.length, half), margins)
    with QPainter(image) as painter:
        canvas = CanvasPainter(painter, camera, QApplication.font())
        paint_parts(canvas, [*face_parts(end, plan), *beam_parts(end, plan, "E")])
        canvas.axis((0.0, 0.0), (end.length, 0.0))
        if dim_name and end.kind.dim(dim_name).choices:
            for hole in end.kind.flange_holes(end.beam, end.dims):
                canvas.shape(hole, canvas.theme.accent)
        marks = [mark for mark in end.marks if isinstance(mark, DimensionMark | RadiusMark) and mark.name == dim_name]
        annotation.draw_dims(canvas, marks, end.dims.__getitem__, half, lambda _: (canvas.theme.accent, None))
    return image


def dim_picture(type_name: str, dim_name: str) -> QImage:
    """The type with only this dim marked, at twice its size on screen."""
    counts = TYPES[type_name].dim(dim_name).choices
    dims, splice = {dim_name: counts[-1]} if counts else {}, "bolted" if dim_name == STUB.name else None
    end = _typical(Connection.parse({"type": type_name, "dims": dims, "splice": splice}))
    plan = all(handle.view == "plan" for handle in end.handles if handle.name == dim_name)
    return _picture(end, plan, (320, 170), (70, 34, 40, 34), dim_name)


def type_picture(type_name: str, size: tuple[int, int]) -> QImage:
    """From the side that tells it best from the others."""
    end = _typical(Connection(type=type_name))
    views = [handle.view for handle in end.handles]
    return _picture(end, 2 * views.count("plan") > len(views), size, (1, 1, 1, 1))
