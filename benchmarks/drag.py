"""From a mouse move to the repainted canvas and check list, in the real main window. It must run on any commit."""

import math
import time
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from PySide6.QtCore import QEvent, QPointF, Qt
from PySide6.QtGui import QMouseEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QWidget

from app.desktop.collector import collect_on_this_thread
from app.desktop.window_system import start_application
from app.window.main import MainWindow

MOVES_IN_A_STEP = 10


def drags(cases: list[dict[str, Any]], moves: int) -> Iterator[dict[str, float]]:
    application = start_application()
    window = MainWindow()
    window.setWindowState(Qt.WindowState.WindowNoState)
    window.resize(1366, 768)
    window.show()
    collect_on_this_thread(application)
    for case in cases:
        yield from _drag(window, case, moves)
    window.close()


def _drag(window: MainWindow, case: dict[str, Any], moves: int) -> Iterator[dict[str, float]]:
    window.files.open(Path(case["path"]))
    window.document.open(case["item"])
    QTest.qWait(100)
    while window.background.is_running:
        QTest.qWait(20)
    canvas: Any = window.workspace
    while canvas.focusProxy():
        canvas = canvas.focusProxy()
    previews: list[None] = []
    canvas.previewed.connect(lambda _: previews.append(None))
    start = canvas.to_screen(tuple(case["grab"])).toPoint()
    QTest.mousePress(canvas, Qt.MouseButton.LeftButton, pos=start)
    for first in range(0, moves, MOVES_IN_A_STEP):
        began = time.process_time()
        for n in range(first, first + MOVES_IN_A_STEP):
            _move(canvas, QPointF(start) + _way(n, moves, case["sideways"]))
        spent = 1000 * (time.process_time() - began) / MOVES_IN_A_STEP
        yield {case["name"]: spent} if first else {}  # the first moves work out the legal region
    QTest.keyClick(canvas, Qt.Key.Key_Escape)
    QTest.mouseRelease(canvas, Qt.MouseButton.LeftButton, pos=start)
    if len(previews) < 0.9 * moves:
        raise SystemExit(f"{case['name']}: only {len(previews)} of {moves} moves changed the project")


def _way(n: int, moves: int, sideways: bool) -> QPointF:
    """To and fro, or outwards on a spiral. No place comes twice, so no result comes from a cache."""
    if sideways:
        return QPointF(0, (5 + 20 * n / moves) * (-1) ** n)
    return QPointF(math.cos(n / 3), math.sin(n / 3)) * (8 + 40 * n / moves)


def _move(canvas: QWidget, point: QPointF) -> None:
    """With Alt held, so that the part does not snap back to a place where it has been."""
    none, left, alt = Qt.MouseButton.NoButton, Qt.MouseButton.LeftButton, Qt.KeyboardModifier.AltModifier
    QApplication.sendEvent(
        canvas, QMouseEvent(QEvent.Type.MouseMove, point, canvas.mapToGlobal(point), none, left, alt)
    )
    QApplication.processEvents()
