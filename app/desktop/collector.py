"""Python's search for reference cycles, kept on the interface thread.

Left to itself it runs on whichever thread is allocating, and a Qt object destroyed on a worker's thread crashes.
"""

import gc

from PySide6.QtCore import QObject, Qt, QTimer
from PySide6.QtWidgets import QApplication

LOOK_EVERY_MS = 50
YOUNG_OBJECTS, YOUNG_ROUNDS, MIDDLE_ROUNDS = 1000, 20, 100  # before each generation is searched
YOUNG_IN_A_DRAG = 1_000_000  # a drag fills caches but makes no cycles, so a search would only stall it


def collect_on_this_thread(owner: QObject) -> None:
    """Call once the window is up. What exists by then stays, and is never searched."""
    gc.freeze()
    gc.disable()
    timer = QTimer(owner, interval=LOOK_EVERY_MS)
    timer.timeout.connect(_collect)
    timer.start()


def _collect() -> None:
    young, young_rounds, middle_rounds = gc.get_count()
    is_dragging = QApplication.mouseButtons() != Qt.MouseButton.NoButton  # the older generations would stall it
    if young < (YOUNG_IN_A_DRAG if is_dragging else YOUNG_OBJECTS):
        return
    if is_dragging or young_rounds < YOUNG_ROUNDS:
        gc.collect(0)
    else:
        gc.collect(1 if middle_rounds < MIDDLE_ROUNDS else 2)
