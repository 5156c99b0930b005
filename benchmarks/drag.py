"""The time from a mouse move to the repainted canvas and check list, in the real main window.

    python -m benchmarks.drag [CASE ...] [--moves N] [--size 1366x768] [--cpu] [--profile]

Every move goes to a place not visited before, so no result comes from a cache.
In a joint, each move repaints the view under the pointer. As in the program, one of the other two is repainted
with it about every 0.1 s, and that time is counted.
The first five moves of a drag, in which the legal region is worked out, are not counted.
"pace" is the mean of benchmarks.pace, sampled between the moves.
Without a display, set QT_QPA_PLATFORM=offscreen or use xvfb-run.
"""

import argparse
import cProfile
import math
import os
import pstats
import tempfile
import time
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from PySide6.QtCore import QEvent, QPointF, Qt
from PySide6.QtGui import QMouseEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from app.desktop.collector import collect_on_this_thread
from app.desktop.window_system import start_application
from app.window import views
from app.window.main import MainWindow
from benchmarks.pace import pace
from design.examples import EXAMPLES
from design.layout.edits.patterns import apply_pattern
from design.layout.joint.geometry import joint_geometry
from design.model.files.project import load_project
from design.model.project import Project
from design.model.section import Section
from design.shapes.outline import XY
from widgets.canvas.view import CadView

SECTION_GOAL, JOINT_GOAL = 16.0, 33.0  # ms, at the 95th percentile
WARM_UP = 5


@dataclass(frozen=True)
class Case:
    name: str
    project: Project
    item: str
    view: views.View
    grab: XY  # in the section, or in the joint's plan
    goal: float
    sideways: bool = False  # the part moves in y only


def column_project() -> Project:
    """800 × 800 with a cross, 24 main bars and six loads."""
    loads = [
        {"name": f"L{n}", "P": 200 + 120 * n, "Mx": 90 - 10 * n, "My": 12 * n, "Vx": 30, "Vy": 40} for n in range(6)
    ]
    section = Section.parse(
        {"id": "C1", "kind": "column", "size": [800, 800], "fc": 280, "steel": {"shape": "2H500x200x10x16"}}
        | {"hoops": {"size": "D13", "spacing": 100}, "length": 3500, "loads": loads}
    )
    project = Project.parse({"format": 1})
    return project.with_items(apply_pattern(section, "24-D25", project.basis))


def cases() -> list[Case]:
    column = column_project()
    bar = column.sections[0].bars[0].at[5]
    found = [
        Case("column", column, "C1", views.SECTION, bar, SECTION_GOAL),
        Case("column+plots", column, "C1", views.STRENGTH, bar, SECTION_GOAL),
    ]
    for key, file in (("interior-joint", "interior-joint.json"), ("crowded-box", "crowded-box-after.json")):
        project = load_project(next(example.path for example in EXAMPLES if example.path.name == file))
        name = project.joints[0].id
        members = joint_geometry(project.assembly(project.joint(name))).placements
        east, out = members["E"], members["E"].concrete_face + 440
        top_bar = max(east.geometry.main_bars, key=lambda bar: (bar.y, bar.x))
        column_bar = members["column"].geometry.main_bars[1].at
        found += [
            Case(f"{key}:column-bar", project, name, views.JOINT, column_bar, JOINT_GOAL),
            Case(f"{key}:beam-bar", project, name, views.JOINT, east.to_joint(*top_bar.at, out)[:2], JOINT_GOAL, True),
            Case(f"{key}:beam", project, name, views.JOINT, (out, east.offset + 50), JOINT_GOAL, True),
        ]
    return found


def _move_to(canvas: CadView, point: QPointF) -> QMouseEvent:
    """With Alt held, so that the part does not snap back to a place where it has been."""
    none, left, alt = Qt.MouseButton.NoButton, Qt.MouseButton.LeftButton, Qt.KeyboardModifier.AltModifier
    return QMouseEvent(QEvent.Type.MouseMove, point, canvas.mapToGlobal(point), none, left, alt)


def measure(
    window: MainWindow, case: Case, moves: int, clock: Callable[[], float], profile: cProfile.Profile | None
) -> tuple[list[float], float]:
    """Milliseconds for each move, and the machine's pace meanwhile."""
    window.document.load(case.project)
    window.document.open(case.item)
    window.workspace.show_view(case.view)
    QTest.qWait(300)
    while window.background.is_running:
        QTest.qWait(100)
    canvas = window.workspace.panel(views.JOINT if case.goal == JOINT_GOAL else views.SECTION).focusProxy()
    assert isinstance(canvas, CadView)
    previews: list[Project] = []
    canvas.previewed.connect(previews.append)
    start, times, paces = canvas.to_screen(case.grab).toPoint(), [], []
    QTest.mousePress(canvas, Qt.MouseButton.LeftButton, pos=start)
    for n in range(WARM_UP + moves):
        # Outwards on a spiral, or to and fro, through legal places and through clashes.
        reach = 8 + 40 * n / moves + case.view.beside / 3
        step = QPointF(math.cos(n / 3), math.sin(n / 3)) * reach
        if case.sideways:
            step = QPointF(0, (5 + 20 * n / moves) * (-1) ** n)
        if profile and n == WARM_UP:
            profile.enable()
        began, count = clock(), len(previews)
        QApplication.sendEvent(canvas, _move_to(canvas, QPointF(start) + step))
        QApplication.processEvents()
        if n >= WARM_UP and len(previews) > count:
            times.append(1000 * (clock() - began))
        if n % 10 == 0:
            paces.append(pace())
    if profile:
        profile.disable()
    QTest.keyClick(canvas, Qt.Key.Key_Escape)
    QTest.mouseRelease(canvas, Qt.MouseButton.LeftButton, pos=start)
    canvas.previewed.disconnect(previews.append)
    if len(times) < 0.9 * moves:
        raise SystemExit(f"{case.name}: only {len(times)} of {moves} moves changed the project")
    return times, float(np.mean(paces))


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("cases", nargs="*", help="only the cases whose names begin so")
    parser.add_argument("--moves", type=int, default=200)
    parser.add_argument("--size", default="1366x768")
    parser.add_argument("--cpu", action="store_true", help="processor time, for a busy machine")
    parser.add_argument("--profile", action="store_true")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as home:
        os.environ["SRC_DETAILER_HOME"] = home
        application = start_application()
        window = MainWindow()
        window.setWindowState(Qt.WindowState.WindowNoState)
        window.resize(*map(int, arguments.size.split("x")))
        window.show()
        collect_on_this_thread(application)
        missed = 0
        print(f"{'case':30}{'median':>8}{'95%':>8}{'goal':>8}  ms{'pace':>12}")
        for case in cases():
            if arguments.cases and not case.name.startswith(tuple(arguments.cases)):
                continue
            profile = cProfile.Profile() if arguments.profile else None
            times, speed = measure(
                window, case, arguments.moves, time.process_time if arguments.cpu else time.perf_counter, profile
            )
            median, worst = np.percentile(times, (50, 95))
            missed += worst > case.goal
            verdict = "missed" if worst > case.goal else "met"
            print(f"{case.name:30}{median:8.1f}{worst:8.1f}{case.goal:8.0f}  {verdict:8}{speed:6.0f}")
            if profile:
                pstats.Stats(profile).sort_stats("cumulative").print_stats(110)
        window.close()
    return int(bool(missed))


if __name__ == "__main__":
    raise SystemExit(main())
