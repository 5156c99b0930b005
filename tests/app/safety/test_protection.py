import os
import subprocess
import sys
import threading
import time
from pathlib import Path

import pytest
from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QWidget

from app.safety import errors, log, protection
from app.safety.errors import ErrorReporter
from app.safety.protection import WorkProtection
from app.safety.recovery import RecoverySlot, orphans, recovery_folder
from design.model.files.project import load_project, save_project
from resources.home import home_folder
from tests import samples
from widgets.common.tasks import run_task

OLD = samples.project(samples.column())
EDITED = samples.project(samples.column(fc=350), name="未存檔")

# Autosaves an edit, starts to save it, and waits to be killed at the chosen step.
VICTIM = """
import os, sys, time
from pathlib import Path
from app.safety.recovery import RecoverySlot
from design.model.files.project import load_project, save_project

path = Path(sys.argv[1])
edited = load_project(path).changed(name="edited")
slot = RecoverySlot()
slot.store(edited, path)
setattr(os, sys.argv[2], lambda *arguments: (print("saving", flush=True), time.sleep(60)))
save_project(edited, path) if sys.argv[3] == "save" else slot.store(edited.changed(name="later"), path)
"""


@pytest.fixture
def path(tmp_path):
    save_project(OLD, tmp_path / "大樓.json")
    return tmp_path / "大樓.json"


@pytest.fixture
def kept(qtbot, monkeypatch, path):
    monkeypatch.setattr(protection, "AUTOSAVE_MS", 10)
    window = QWidget()
    qtbot.addWidget(window)
    made = WorkProtection(window)
    made.track_file(path)
    yield made
    made.close()


def answering(monkeypatch, answer):
    asked = []
    monkeypatch.setattr(protection, "ask", lambda parent, text, *answers: asked.append(text) or answers.index(answer))
    return asked


def copies():
    return list(recovery_folder().glob("*.json"))


def crash_with(project, path):
    slot = RecoverySlot()
    slot.store(project, path)
    slot.release()


@pytest.mark.parametrize(("step", "during"), [("fsync", "save"), ("replace", "save"), ("fsync", "autosave")])
def test_a_process_killed_while_saving_loses_nothing(kept, path, monkeypatch, step, during):
    before = path.read_bytes()
    command = [sys.executable, "-c", VICTIM, path, step, during]
    with subprocess.Popen(command, stdout=subprocess.PIPE, cwd=Path(__file__).parents[3]) as victim:
        try:
            assert victim.stdout.readline().strip() == b"saving"
            assert orphans() == []  # a running program's work is not offered
        finally:
            victim.kill()
    assert path.read_bytes() == before
    asked = answering(monkeypatch, "Recover")
    assert kept.offer_recovery() == (OLD.changed(name="edited"), path)
    assert str(path) in asked[0]


@pytest.mark.parametrize("lock", ["1\npython\n繪圖室-3\n", ""], ids=["under another name", "emptied by a power cut"])
def test_work_is_offered_though_qt_cannot_tell_that_its_lock_is_stale(path, lock):
    crash_with(EDITED, path)
    copies()[0].with_suffix(".lock").write_text(lock, encoding="utf-8")
    assert [orphan.load() for orphan in orphans()] == [EDITED]


def test_edits_are_autosaved_during_a_long_task(kept):
    def work(task):
        deadline = time.monotonic() + 20
        while not copies() and time.monotonic() < deadline:
            time.sleep(0.01)
        return len(copies())

    kept.parent().show()
    kept.track_edits(EDITED, True)
    assert run_task(kept.parent(), "Working", work) == 1


def test_edits_are_autosaved_until_they_are_saved(kept, qtbot):
    kept.track_edits(EDITED, True)
    qtbot.waitUntil(lambda: len(copies()) == 1)
    assert load_project(copies()[0]) == EDITED
    kept.track_edits(EDITED, False)
    qtbot.waitUntil(lambda: copies() == [])


def test_a_proper_close_leaves_nothing(kept):
    kept.track_edits(EDITED, True)
    assert kept.save_now()
    kept.close()
    assert list(recovery_folder().iterdir()) == []


def test_recovered_work_survives_a_second_crash(kept, monkeypatch):
    crash_with(EDITED, None)
    answering(monkeypatch, "Recover")
    assert kept.offer_recovery() == (EDITED, None)
    assert [load_project(copy) for copy in copies()] == [EDITED]


@pytest.mark.parametrize(("answer", "left"), [("Ask me next time", 1), ("Discard it", 0)])
def test_work_is_dropped_only_on_request(kept, path, monkeypatch, answer, left):
    crash_with(EDITED, path)
    answering(monkeypatch, answer)
    assert kept.offer_recovery() is None
    assert len(orphans()) == left


def test_the_offer_says_if_the_file_is_newer_than_the_kept_work(kept, path, monkeypatch):
    crash_with(EDITED, path)
    asked = answering(monkeypatch, "Ask me next time")
    kept.offer_recovery()
    os.utime(copies()[0], (1e9, 1e9))
    kept.offer_recovery()
    assert ["saved since then" in question for question in asked] == [False, True]


def test_a_failed_autosave_is_said(kept, qtbot):
    recovery_folder().write_bytes(b"")
    with qtbot.waitSignal(kept.said) as said:
        kept.track_edits(EDITED, True)
    assert said.args[0].startswith("Autosave failed")


def test_a_change_on_disk_is_noticed_once_and_a_touch_never(kept, path, monkeypatch, qtbot):
    asked = answering(monkeypatch, "Load the changed file")
    save_project(OLD, path)
    kept.look_at_file()
    assert asked == []
    save_project(EDITED, path)
    with qtbot.waitSignals([kept.diverged, kept.reload_requested]):
        kept.look_at_file()
    kept.look_at_file()
    assert len(asked) == 1


def test_a_file_that_is_only_locked_for_a_while_is_no_news(kept, path, monkeypatch):
    asked = answering(monkeypatch, "Cancel")
    save_project(OLD, path)
    with monkeypatch.context() as locked:
        locked.setattr("app.safety.watch._digest", lambda path: None)
        kept.look_at_file()
    kept.look_at_file()
    assert asked == []


def test_saving_over_anothers_changes_asks_first(kept, path, monkeypatch):
    asked = answering(monkeypatch, "Cancel")
    assert kept.may_overwrite(path)
    save_project(EDITED, path)
    assert not kept.may_overwrite(path)
    assert "changed by another program" in asked[0]


def test_a_removed_file_makes_the_work_unsaved(kept, path, qtbot):
    path.unlink()
    with qtbot.waitSignals([kept.diverged, kept.said]):
        kept.look_at_file()


@pytest.mark.qt_no_exception_capture
def test_an_unexpected_error_keeps_the_work_and_gives_a_log(kept, qtbot, monkeypatch):
    shown = []
    monkeypatch.setattr(errors, "show_error", lambda parent, text, details="": shown.append(text))
    monkeypatch.setattr(sys, "excepthook", sys.excepthook)
    monkeypatch.setattr(threading, "excepthook", threading.excepthook)
    ErrorReporter(kept.parent(), kept)
    kept.track_edits(EDITED, True)
    for _ in range(3):
        QTimer.singleShot(0, lambda: {}["柱"])
    qtbot.waitUntil(lambda: bool(shown))
    assert len(shown) == 1
    assert str(home_folder() / "errors.log") in shown[0]
    assert (home_folder() / "errors.log").read_text(encoding="utf-8").count("KeyError: '柱'") == 1
    assert load_project(copies()[0]) == EDITED


def test_a_crash_leaves_its_place_in_a_log():
    program = "import os; from app.safety.log import log_crashes; log_crashes(); os.abort()"
    subprocess.run([sys.executable, "-c", program], cwd=Path(__file__).parents[3])
    assert 'File "<string>", line 1' in (home_folder() / "crashes.log").read_text(encoding="utf-8")


def test_the_log_stays_small(monkeypatch):
    monkeypatch.setattr(log, "LARGEST_LOG", 1000)
    for _ in range(20):
        path = log.log_error("x" * 300)
    assert path.stat().st_size < 2000
