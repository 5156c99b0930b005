"""Runs each piece of work in a fork, so that it starts with everything imported and leaves no cache behind."""

import gc
import multiprocessing
import os
import resource
import signal
import tempfile
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from itertools import islice
from multiprocessing.connection import Connection, wait
from typing import Any, TypeVar

Task = TypeVar("Task")

MOST_MEMORY = 4 << 30
MOST_SECONDS = 600  # of the processor, for one fork


class Runaway(BaseException):
    """Not an `Exception`, so that nothing under test swallows it."""


@contextmanager
def time_limit(seconds: float) -> Iterator[None]:
    """Of the processor's time, which a busy machine does not stretch."""

    def stop(*_: object) -> None:
        raise Runaway

    signal.signal(signal.SIGPROF, stop)
    signal.setitimer(signal.ITIMER_PROF, seconds)
    try:
        yield
    finally:
        signal.setitimer(signal.ITIMER_PROF, 0)


def _answer(work: Callable[[Task], Any], task: Task, pipe: Connection, folder: str) -> None:
    resource.setrlimit(resource.RLIMIT_DATA, (MOST_MEMORY, MOST_MEMORY))
    resource.setrlimit(resource.RLIMIT_CPU, (MOST_SECONDS, MOST_SECONDS))
    os.environ["PYTEST_DEBUG_TEMPROOT"] = folder
    pipe.send(work(task))


def forked(work: Callable[[Task], Any], tasks: Iterable[Task], jobs: int = 1) -> Iterator[tuple[Task, Any]]:
    """Each task with its answer, or with None if its process died."""
    context, waiting = multiprocessing.get_context("fork"), iter(tasks)
    running: dict[Any, tuple[Task, Any, tempfile.TemporaryDirectory[str]]] = {}
    gc.freeze()  # or a fork's first collection would copy all of its parent's memory
    while True:
        for task in islice(waiting, jobs - len(running)):
            (ours, theirs), folder = context.Pipe(duplex=False), tempfile.TemporaryDirectory()
            process = context.Process(target=_answer, args=(work, task, theirs, folder.name))
            process.start()
            theirs.close()
            running[ours] = task, process, folder
        if not running:
            return
        pipe: Any = wait(running)[0]
        task, process, folder = running.pop(pipe)
        try:
            answer = pipe.recv()
        except EOFError:
            answer = None
        process.join()
        pipe.close()
        folder.cleanup()
        yield task, answer
