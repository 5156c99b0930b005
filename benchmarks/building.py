"""A generated building of 30 storeys, 1,000 distinct joints and 2,000 members with 30 loads each.

    python -m benchmarks.building [check] [window] [drag]
    python -m benchmarks.building --write FILE [--storeys N]

check   `src-detailer check` as a new process: time, peak memory with its workers, and time against a tenth of it
window  from opening the file to a painted overview, and the longest pause while the checks run behind it
drag    the cases of benchmarks.drag, alone and inside the building
"""

import argparse
import os
import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

import numpy as np
import psutil

from benchmarks.pace import pace
from benchmarks.tower import STOREYS, tower
from design.evaluation.typical import typical_joints
from design.model.files.project import save_project
from design.model.project import Project

SECONDS_GOAL, MEGABYTES_GOAL, SCALING_GOAL, OPENING_GOAL = 20, 500, 11, 2
PARTS = ("check", "window", "drag")
MOVES = 100


def line(title: str, value: float, unit: str, goal: float | None = None) -> bool:
    verdict = "" if goal is None else f"goal {goal:g}: {'met' if value <= goal else 'missed'}"
    print(f"{title:66}{value:8.2f} {unit:4}{verdict}", flush=True)
    return goal is None or value <= goal


def run_check(path: Path, *options: str) -> tuple[float, float, float, float]:
    """Seconds on the clock; processor seconds and peak megabytes of the command with its workers; and the pace."""
    command = [sys.executable, "-m", "app", "check", str(path), *options]
    started, peak, processor, paces = time.perf_counter(), 0, {}, []
    with psutil.Popen(command, cwd=Path(__file__).parent.parent, stdout=subprocess.DEVNULL) as running:
        while running.poll() is None:
            with suppress(psutil.Error):
                family = [running, *running.children(recursive=True)]
                peak = max(peak, sum(member.memory_info().rss for member in family))
                processor |= {member.pid: sum(member.cpu_times()[:2]) for member in family}
            paces.append(pace())
            time.sleep(0.25)
    if running.returncode not in (0, 1):
        raise SystemExit(f"check ended with status {running.returncode}")
    return time.perf_counter() - started, sum(processor.values()), peak / 1e6, float(np.mean(paces))


def measure_check(path: Path) -> list[bool]:
    tenth = path.with_stem("tenth")
    save_project(tower(STOREYS // 10), tenth)
    small, met = run_check(tenth)[0], []
    for options in ((), ("--json",)):
        title = " ".join(("check", *options))
        seconds, processor, megabytes, speed = run_check(path, *options)
        met += line(title, seconds, "s", SECONDS_GOAL), line(f"{title}: memory", megabytes, "MB", MEGABYTES_GOAL)
        line(f"{title}: processor time", processor, "s")
        line(f"{title}: the machine's pace", speed, "ms")
        if not options:
            met.append(line(f"{title}: against a tenth of the building", seconds / small, "×", SCALING_GOAL))
    return met


def measure_window(path: Path, building: Project, parts: list[str]) -> list[bool]:
    # Imported here, because each worker process imports this module again.
    from PySide6.QtTest import QTest
    from PySide6.QtWidgets import QApplication

    from app.desktop.window_system import start_application
    from app.window.main import MainWindow
    from benchmarks import drag

    start_application()
    window, met = MainWindow(), []
    window.show()
    QTest.qWait(300)
    if "window" in parts:
        started = time.perf_counter()
        window.files.open(path)
        QApplication.processEvents()
        window.repaint()
        met.append(line("window: usable after opening", time.perf_counter() - started, "s", OPENING_GOAL))
        turns = [time.perf_counter()]
        while window.background.is_running:
            QApplication.processEvents()
            time.sleep(0.005)
            turns.append(time.perf_counter())
        line("window: every item checked", turns[-1] - started, "s")
        line("window: longest pause meanwhile", 1000 * max(np.diff(turns), default=0), "ms")
    # The building first, while its results are still known. Another number of moves visits other places, none cached.
    rounds = (("in the building", building, MOVES), ("alone", None, MOVES + 37))
    for where, around, moves in rounds if "drag" in parts else ():
        for case in drag.cases():
            project = around.with_items(*case.project.items) if around else case.project
            times, speed = drag.measure(window, replace(case, project=project), moves, time.perf_counter, None)
            met.append(
                line(
                    f"drag {case.name}, {where}, pace {speed:.0f} (95%)",
                    float(np.percentile(times, 95)),
                    "ms",
                    case.goal,
                )
            )
    window.close()
    return met


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("parts", nargs="*", metavar="PART")
    parser.add_argument("--write", type=Path, help="only write the building as a project")
    parser.add_argument("--storeys", type=int, default=STOREYS)
    arguments = parser.parse_args()
    parts = arguments.parts or list(PARTS)
    if not set(parts) <= set(PARTS):
        parser.error(f"the parts are {', '.join(PARTS)}")
    building = tower(arguments.storeys)
    if arguments.write:
        save_project(building, arguments.write)
        return 0
    joints, details = len(building.joints), len(typical_joints(building))
    print(f"{len(building.sections)} members, {joints} joints ({details} distinct), {os.cpu_count()} processors")
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        os.environ["SRC_DETAILER_HOME"] = folder
        if sys.platform == "linux" and not (os.environ.get("DISPLAY") or os.environ.get("WAYLAND_DISPLAY")):
            os.environ["QT_QPA_PLATFORM"] = "offscreen"
        path = Path(folder, "tower.json")
        save_project(building, path)
        met = measure_check(path) if "check" in parts else []
        if parts != ["check"]:
            met += measure_window(path, building, parts)
    return int(not all(met))


if __name__ == "__main__":
    raise SystemExit(main())
