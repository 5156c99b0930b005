"""How long a fit goes on. Each search makes its cheapest attempt regardless, and dearer ones while it has time."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from time import thread_time  # not the clock, so that a busy computer does not give up sooner


class Cancelled(Exception):
    """The caller asked the solver to stop."""


class TimeLimit:
    def __init__(self, cancelled: Callable[[], bool]) -> None:
        self._cancelled, self._end = cancelled, 0.0

    def check_cancelled(self) -> None:
        if self._cancelled():
            raise Cancelled

    def allow(self, seconds: float) -> None:
        self._end = thread_time() + seconds

    @property
    def is_spent(self) -> bool:
        return thread_time() >= self._end

    @contextmanager
    def share(self, part: float) -> Iterator[None]:
        """Of the time that is left. What is not used stays for later."""
        end = self._end
        self.allow(min(part, 1) * (end - thread_time()))
        try:
            yield
        finally:
            self._end = end
