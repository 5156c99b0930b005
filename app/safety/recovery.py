"""Copies of unsaved work, and finding those that a crash left behind.

Each open window has NAME.lock in the recovery folder and, while it has unsaved edits, NAME.json (an ordinary project
file) and NAME.origin (the path of the file that was being edited).
"""

import uuid
from contextlib import suppress
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path

from PySide6.QtCore import QLockFile

from design.model.files.project import load_project
from design.model.files.writing import write_atomically
from design.model.project import Project
from resources.home import home_folder


def recovery_folder() -> Path:
    return home_folder() / "recovery"


class RecoverySlot:
    """One window's place in the recovery folder."""

    def __init__(self, name: str | None = None) -> None:
        self.file = recovery_folder() / f"{name or uuid.uuid4().hex}.json"
        self._origin = self.file.with_suffix(".origin")
        self._lock = QLockFile(str(self.file.with_suffix(".lock")))
        self._lock.setStaleLockTime(0)  # free only once its process has gone, however old it is

    def claim(self) -> bool:
        """False if a running program holds it."""
        with suppress(OSError):
            self.file.parent.mkdir(parents=True, exist_ok=True)
        # Qt does not know a lock for stale if the computer has a Chinese name. A live one cannot be removed.
        lock = self._lock
        return lock.isLocked() or lock.tryLock(0) or (lock.removeStaleLockFile() and lock.tryLock(0))

    def release(self) -> None:
        self._lock.unlock()

    def store(self, project: Project, origin: Path | None) -> None:
        self.claim()
        write_atomically(self._origin, str(origin.absolute() if origin else "").encode("utf-8", "surrogatepass"))
        write_atomically(self.file, project.model_dump_json(exclude_none=True).encode("utf-8"))

    def origin(self) -> Path | None:
        try:
            text = self._origin.read_bytes().decode("utf-8", "surrogatepass")
        except (OSError, UnicodeDecodeError):
            return None
        return Path(text) if text else None

    def clear(self) -> None:
        for file in (self.file, self._origin):
            with suppress(OSError):
                file.unlink()


@dataclass(frozen=True)
class AbandonedWork:
    """Unsaved work whose program is no longer running. Its slot is held until released."""

    slot: RecoverySlot
    origin: Path | None
    time: datetime

    def is_outdated(self) -> bool:
        with suppress(OSError):
            return self.origin is not None and self.origin.stat().st_mtime > self.time.timestamp() + 1
        return False

    def load(self) -> Project:
        return load_project(self.slot.file)


def orphans() -> list[AbandonedWork]:
    """Newest first."""
    found = []
    for name in {file.stem for file in recovery_folder().glob("*") if file.suffix in (".json", ".lock")}:
        slot = RecoverySlot(name)
        if slot.claim():
            try:
                found.append(AbandonedWork(slot, slot.origin(), datetime.fromtimestamp(slot.file.stat().st_mtime)))
            except OSError:
                slot.release()  # it crashed with nothing unsaved
    return sorted(found, key=lambda orphan: orphan.time, reverse=True)
