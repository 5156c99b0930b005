import subprocess
import sys
from pathlib import Path

from design.model.files.project import save_project
from resources import FOLDER
from resources.home import home_folder
from tests import samples

# Edits the open project, then either dies once the autosave is made, or closes the window without saving.
PROGRAM = """
import os, sys
from PySide6.QtCore import QTimer
from app.cli import main
from app.safety import protection
from app.window import files
from app.window.status import StatusBar

ending = sys.argv.pop(1)
protection.ask, files.ask = lambda *_: 0, lambda *_: 1

def work(window):
    document = window.document
    print(document.project.aggregate, document.is_modified, document.path.name, flush=True)
    document.edit(document.project.changed(aggregate=25), "")
    if ending == "crash" and window.files.protection.save_now():
        os._exit(9)
    window.close()

def painted(bar, event):
    if bar.window().document.path:
        del StatusBar.paintEvent
        QTimer.singleShot(0, lambda: work(bar.window()))

StatusBar.paintEvent = painted
sys.exit(main())
"""


def run(*arguments):
    command = [sys.executable, "-c", PROGRAM, *map(str, arguments)]
    return subprocess.run(command, cwd=FOLDER.parent, capture_output=True, text=True, timeout=120)


def test_the_command_opens_a_file_recovers_after_a_crash_and_ends_cleanly(tmp_path):
    save_project(samples.project(samples.column()), tmp_path / "a.json")
    crashed = run("crash", tmp_path / "a.json")
    assert (crashed.returncode, crashed.stdout.split()) == (9, ["20.0", "False", "a.json"])
    recovered = run("close")
    assert (recovered.returncode, recovered.stdout.split()) == (0, ["25.0", "True", "a.json"])
    assert "Traceback" not in recovered.stderr and not any(map(Path.read_bytes, home_folder().glob("*.log")))


def test_the_start_page_appears_without_the_rules_the_canvases_or_the_file_libraries():
    program = "import sys; from PySide6.QtWidgets import QApplication; from app.window import MainWindow\n"
    program += "QApplication([]); MainWindow().show(); print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", program], cwd=FOLDER.parent, text=True).split()
    slow = (
        "design.checks",
        "design.layout.joint",
        "widgets.canvas",
        "pyqtgraph",
        "ezdxf",
        "ifcopenshell",
        "openpyxl",
        "pypdf",
        "polib",
    )
    assert "widgets.start.start_page" in loaded
    assert [name for name in loaded if name.startswith(slow)] == []
