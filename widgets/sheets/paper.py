"""A page of a sheet on screen, to zoom and pan."""

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QMouseEvent, QPainter, QPaintEvent, QPicture, QWheelEvent
from PySide6.QtWidgets import QWidget

from drawing.output.paint import paint_page
from drawing.paper.pages import Page

MARGIN = 10  # pixels
WHEEL_STEP, CLOSEST = 1.25, 40.0


class PaperView(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.page: Page | None = None
        self.zoom = 1.0  # 1 shows the whole page
        self._centre = QPointF()  # the point of the paper in the middle, in mm from the paper's own middle
        self._picture = QPicture()
        self._held: QPointF | None = None
        self.setCursor(Qt.CursorShape.OpenHandCursor)

    def show_page(self, page: Page | None) -> None:
        self.page, self._picture = page, QPicture()
        if page:
            with QPainter(self._picture) as painter:
                paint_page(painter, page)
        self.update()

    def fit(self) -> None:
        self.zoom, self._centre = 1.0, QPointF()
        self.update()

    def _pixels_per_mm(self) -> float:
        width, height = self.page.frame.paper.size if self.page else (1.0, 1.0)
        return self.zoom * max(min((self.width() - 2 * MARGIN) / width, (self.height() - 2 * MARGIN) / height), 0.01)

    def to_paper(self, pixel: QPointF) -> QPointF:
        return self._centre + (pixel - QRectF(self.rect()).center()) / self._pixels_per_mm()

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), self.palette().window().color().darker(125))
            if self.page:
                (width, height), picture = self.page.frame.paper.size, self._picture
                painter.translate(QRectF(self.rect()).center())
                painter.scale(self._pixels_per_mm(), self._pixels_per_mm())
                painter.translate(-self._centre - QPointF(width / 2, height / 2))
                painter.fillRect(QRectF(0, 0, width, height), QColor("white"))
                painter.scale(picture.logicalDpiX() / self.logicalDpiX(), picture.logicalDpiY() / self.logicalDpiY())
                painter.drawPicture(0, 0, picture)

    def wheelEvent(self, event: QWheelEvent) -> None:
        under = self.to_paper(event.position())
        self.zoom = min(max(self.zoom * WHEEL_STEP ** (event.angleDelta().y() / 120), 1.0), CLOSEST)
        self._centre = self._centre + under - self.to_paper(event.position()) if self.zoom > 1 else QPointF()
        self.update()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._held = self.to_paper(event.position())

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self._held is not None:
            self._centre += self._held - self.to_paper(event.position())
            self.update()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        self._held = None

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        self.fit()
