"""The work that is timed. It runs inside each tree, and does one step for each line that it reads.

It must run on any commit, so it uses only the commands, `design.api` and the main window.
"""

import gc
import io
import json
import resource
import subprocess
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import redirect_stderr, redirect_stdout
from functools import partial
from pathlib import Path
from typing import Any

from app.cli import main as run_command
from design import api

Steps = Iterator[dict[str, float]]  # what each step cost, by name; nothing for a step that only warms up
MEMORY = "Building: largest process, MB"
UNTIL_SHOWN = """
import os
from PySide6.QtWidgets import QApplication
from app.cli import main

def leave_once_painted(application):
    application.processEvents()
    os._exit(0)

QApplication.exec = leave_once_painted
main([])
"""


def milliseconds(work: Callable[..., object], *arguments: object) -> float:
    started = time.process_time()
    work(*arguments)
    return 1000 * (time.process_time() - started)


def new_process(*arguments: str) -> float:
    """Milliseconds that Python took with these arguments, its own workers included."""
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    done = subprocess.run([sys.executable, *arguments], stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, text=True)
    if done.returncode not in (0, 1) or "Traceback" in done.stderr:
        raise SystemExit(done.stderr)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return 1000 * (after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime)


def command(*words: object) -> None:
    with redirect_stdout(io.StringIO()), redirect_stderr(io.StringIO()) as errors:
        status = run_command([str(word) for word in words])
    if status not in (0, 1):
        raise SystemExit(errors.getvalue())


def sections(plan: dict[str, Any]) -> Steps:
    for project in plan["joints"]:
        own = project["sections"][:2]  # the others are its neighbours'
        yield {"Check a section": milliseconds(api.check, {"format": 1, "sections": own}) / len(own)}


def joints(plan: dict[str, Any]) -> Steps:
    for project in plan["joints"]:
        members = project | {"joints": []}
        api.check(members)
        yield {"Check a joint": milliseconds(api.check, project) - milliseconds(api.check, members)}


def building(plan: dict[str, Any]) -> Steps:
    new_process("-m", "app", "check", plan["crowded"])  # compiles the modules, as an installation would have
    yield {}
    for _ in range(plan["runs"]):
        spent = new_process("-m", "app", "check", plan["building"])
        largest = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)
        yield {"Check a building": spent, MEMORY: largest}


def dragging(kind: str, plan: dict[str, Any]) -> Steps:
    from benchmarks.drag import drags  # the other cases do without Qt

    return drags(plan["drags"][kind], plan["moves"])


def sheet(plan: dict[str, Any]) -> Steps:
    for name, path, item in plan["sheets"]:
        api.check(path)
        yield {name: milliseconds(command, "export", path, "--items", item, "--out", Path(path).with_suffix(""))}


def fitting(plan: dict[str, Any]) -> Steps:
    path = plan["crowded"]
    for _ in range(1 + plan["runs"]):
        yield {"Make the crowded joint fit": new_process("-m", "app", "fit", path, "--out", f"{path}.fitted")}


def startup(plan: dict[str, Any]) -> Steps:
    for _ in range(1 + 2 * plan["runs"]):
        yield {"Start to the first window": new_process("-c", UNTIL_SHOWN)}


CASES: dict[str, Callable[[dict[str, Any]], Steps]] = {
    "sections": sections,
    "joints": joints,
    "building": building,
    "drag-section": partial(dragging, "section"),
    "drag-joint": partial(dragging, "joint"),
    "sheet": sheet,
    "fit": fitting,
    "startup": startup,
}


def serve(case: str, inputs: str) -> None:
    steps = CASES[case](json.loads(Path(inputs, "plan.json").read_text(encoding="utf-8")))
    sys.stdin.readline()
    next(steps)  # the first step loads modules and tables, so it is not counted
    gc.freeze()  # or one search of the loaded modules would fall on a single step
    print("{}", flush=True)
    for _ in sys.stdin:
        print(json.dumps(next(steps, None)), flush=True)


if __name__ == "__main__":
    serve(*sys.argv[1:])
