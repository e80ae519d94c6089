"""Autosave, and the offer of what a crash or a power cut left behind.

Each window keeps its unsaved job in a locked file of its own. A file without a living lock is an orphan.
"""

import json
import os
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import suppress
from datetime import datetime
from pathlib import Path

from PySide6.QtCore import QLockFile, QObject, QTimer
from PySide6.QtWidgets import QWidget

from sternfit.errors import SternfitError
from sternfit.job.model import Job
from sternfit.settings import home, keep
from sternfit.text import Showable, _
from sternfit_gui.notices import tell
from sternfit_gui.session import Session
from sternfit_gui.widgets import ask

_DELAY = 1000
"""Milliseconds from an edit to its autosave, at most."""


class Recovery(QObject):
    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._session, self._document = session, session.document
        self.path = home() / "recovery" / f"{os.urandom(8).hex()}.json"
        self._lock = _lock_of(self.path)
        self._writer = ThreadPoolExecutor(1, "sternfit-autosave")
        self._writing: Future[bool] | None = None
        self._complained = False
        self.timer = QTimer(self, singleShot=True, interval=_DELAY)
        self.timer.timeout.connect(self._due)
        self._document.changed.connect(self._changed)

    def save_now(self) -> bool:
        """Whether the work is now safe on the disk."""
        self.timer.stop()
        return self._start().result()

    def close(self) -> None:
        """The user has saved the work or let it go."""
        self.timer.stop()
        self._document.changed.disconnect(self._changed)
        self._writer.shutdown()
        self._write(None, None, None)
        self._lock.unlock()

    def offer(self, window: QWidget) -> bool:
        """Offer each orphan, the newest first, until one is taken. The others wait for the next start."""
        try:
            orphans = sorted(self.path.parent.glob("*.json"), key=lambda path: -path.stat().st_mtime)
        except OSError:
            return False
        for orphan in orphans:
            lock = _lock_of(orphan)
            if orphan != self.path and lock.tryLock(0):
                try:
                    if self._offer(window, orphan):
                        return True
                finally:
                    lock.unlock()
        return False

    def _offer(self, window: QWidget, orphan: Path) -> bool:
        from sternfit.job.file import parse_job

        show = self._session.show
        try:
            kept = json.loads(orphan.read_bytes())
            job, path, stamp = parse_job(kept["job"]), Path(kept["path"]) if kept["path"] else None, kept["stamp"]
            when = f"{datetime.fromtimestamp(orphan.stat().st_mtime):%Y-%m-%d %H:%M}"
        except (OSError, ValueError, LookupError, TypeError, AttributeError, SternfitError):
            with suppress(OSError):
                aside = orphan.replace(orphan.with_suffix(".damaged"))
                where = _("The file is kept as {path}", path=str(aside))
                tell(window, self._session, _("Unsaved work was found, but it cannot be read."), [where])
            return False
        name: Showable = path.name if path else ", ".join(item.name for item in job.items[:3]) or _("Job")
        detail = _("{name}, as it stood at {time}.", name=name, time=when)
        choices = [show(each) for each in (_("Recover it"), _("Discard it"), _("Ask next time"))]
        choice = ask(window, show(_("Sternfit was closed with work that was not saved.")), show(detail), choices)
        if choice == 0:
            self._document.load(job, path, stamp, saved=False)
        if choice == 1 or (choice == 0 and self.save_now()):
            with suppress(OSError):
                orphan.unlink()
        return choice == 0

    def _changed(self) -> None:
        if not self._document.unsaved and self._writing:
            self._start()
        elif self._document.unsaved and not self.timer.isActive():
            self.timer.start()

    def _due(self) -> None:
        if self._writing and not self._writing.done():
            self.timer.start()
        else:
            self._start()

    def _start(self) -> Future[bool]:
        document = self._document
        if document.unsaved and not self._lock.isLocked():
            with suppress(OSError):
                self.path.parent.mkdir(parents=True, exist_ok=True)
            self._lock.tryLock(0)
        job = document.job if document.unsaved else None
        writing = self._writer.submit(self._write, job, document.path, document.stamp)
        self._writing = writing if job else None
        return writing

    def _write(self, job: Job | None, path: Path | None, stamp: str | None) -> bool:
        if job is None:
            with suppress(OSError):
                self.path.unlink()
            return True
        from sternfit.job.file import dump_job

        try:
            kept = {"job": dump_job(job), "path": str(path or ""), "stamp": stamp}
            keep(f"{self.path.parent.name}/{self.path.name}", json.dumps(kept).encode())
        except SternfitError as error:
            if not self._complained:
                self._session.failed.emit(error)
            self._complained = True
            return False
        return True


def _lock_of(path: Path) -> QLockFile:
    lock = QLockFile(str(path.with_suffix(".lock")))
    lock.setStaleLockTime(0)  # stale only when its process is gone
    return lock
