"""Runs many jobs, in worker processes when there are enough to pay for starting them."""

import gc
import multiprocessing
import os
import signal
import threading
import traceback
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import BrokenExecutor, Future, ProcessPoolExecutor
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from multiprocessing.synchronize import Event
from typing import Self, TypeVar

from design.evaluation.joint import evaluate_joint
from design.evaluation.project import Job, job_id
from design.evaluation.section import evaluate_section
from design.layout.joint.geometry import joint_geometry
from design.members.analysis import analysis_under
from design.units import System, display_system, set_display_system
from resources.i18n import language, set_language

FEWEST_FOR_WORKERS = 120
MOST_WORKERS = 3  # each costs about 100 MB
JOBS_PER_CHUNK = 48  # neighbouring joints share beams, and so the caches of one worker

_NO_PROCESSES = (BrokenExecutor, OSError, NotImplementedError)  # a locked-down computer may refuse or kill them

Digest = TypeVar("Digest")
_stop: Event  # in a worker: set when its results are no longer wanted


@dataclass(frozen=True)
class Fault:
    """A fault of the program stopped one item's checks. It must not hide the results of the others."""

    id: str
    traceback: str


class Workers:
    """Processes for one run of jobs. Leaving the `with` block stops them."""

    def __init__(self) -> None:
        self._count = min(os.cpu_count() or 1, MOST_WORKERS)
        self._started: tuple[ProcessPoolExecutor, Event] | None = None

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        if self._started:
            pool, stop = self._started
            stop.set()
            pool.shutdown(cancel_futures=True)

    def start_early(self) -> None:
        """Each takes a second to load, which can pass while the jobs are still being read."""
        with suppress(*_NO_PROCESSES):
            for _ in range(self._count):
                self._submit([], job_id)

    def run(self, jobs: Sequence[Job], digest: Callable[[Job], Digest]) -> Iterator[Digest | Fault]:
        """`digest(job)` for each job, in order.

        Full results are too large to keep for a whole building, so `digest` evaluates a job and returns the little
        that its caller needs. It must be picklable.
        """
        done = 0
        if len(jobs) >= FEWEST_FOR_WORKERS:
            with suppress(*_NO_PROCESSES):
                for result in self._in_chunks(jobs, digest):
                    yield result
                    done += 1
        yield from (_run(job, digest) for job in jobs[done:])

    def _in_chunks(self, jobs: Sequence[Job], digest: Callable[[Job], Digest]) -> Iterator[Digest | Fault]:
        waiting: deque[Future[list[Digest | Fault]]] = deque()
        for start in range(0, len(jobs), JOBS_PER_CHUNK):
            waiting.append(self._submit(jobs[start : start + JOBS_PER_CHUNK], digest))
            if len(waiting) > 2 * self._count:
                yield from waiting.popleft().result()
        while waiting:
            yield from waiting.popleft().result()

    def _submit(self, jobs: Sequence[Job], digest: Callable[[Job], Digest]) -> Future[list[Digest | Fault]]:
        if self._started is None:
            context = multiprocessing.get_context("spawn")
            stop = context.Event()
            pool = ProcessPoolExecutor(self._count, context, _start, (language(), display_system(), stop))
            self._started = pool, stop
        with _deaf_to_ctrl_c():
            return self._started[0].submit(_run_chunk, jobs, digest)


@contextmanager
def _deaf_to_ctrl_c() -> Iterator[None]:
    """A worker started meanwhile inherits this, and so prints no traceback while it is still loading."""
    previous = (
        signal.signal(signal.SIGINT, signal.SIG_IGN) if threading.current_thread() is threading.main_thread() else None
    )
    try:
        yield
    finally:
        if previous is not None:
            signal.signal(signal.SIGINT, previous)


def _start(language_name: str, system: System, stop: Event) -> None:
    global _stop
    _stop = stop
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent answers Ctrl-C; Windows does not pass that on
    threading.Thread(target=_end_with_parent, daemon=True).start()
    set_language(language_name)
    set_display_system(system)
    gc.freeze()
    gc.set_threshold(100_000)  # at Python's usual rate, the search for cycles keeps walking through the full caches


def _end_with_parent() -> None:
    parent = multiprocessing.parent_process()
    assert parent is not None
    parent.join()
    os._exit(0)


def _run_chunk(jobs: Sequence[Job], digest: Callable[[Job], Digest]) -> list[Digest | Fault]:
    digests = []
    for job in jobs:
        if _stop.is_set():
            break
        digests.append(_run(job, digest))
        _forget_results()
    return digests


def _forget_results() -> None:
    """No item comes to a worker twice, so keeping its whole result would only take memory."""
    for cached in (evaluate_section, analysis_under, evaluate_joint, joint_geometry):
        cached.cache_clear()


def _run(job: Job, digest: Callable[[Job], Digest]) -> Digest | Fault:
    try:
        return digest(job)
    except Exception:
        return Fault(job_id(job), traceback.format_exc())
