"""The tests, collected once and then run singly and in any order."""

import io
import os
from collections.abc import Callable, Sequence
from contextlib import redirect_stdout
from typing import Any

import pytest

OPTIONS = ("-qq", "-s", "--tb=no", "--assert=plain", "-p", "no:cacheprovider", "--disable-warnings")


class Suite:
    """A pytest plugin that hands the collected tests to `work` instead of running them."""

    def __init__(self, work: Callable[["Suite"], Any]) -> None:
        self._work, self._passed = work, True
        self.tests: dict[str, pytest.Item] = {}
        self.problems: list[str] = []  # of the files that could not be collected
        self.answer: Any = None
        self.error: BaseException | None = None

    def passes(self, test: str) -> bool:
        """A test that is gone passes: a mutant may rename one whose parameters come from a table."""
        self._passed = True
        if item := self.tests.get(test):
            item.ihook.pytest_runtest_protocol(item=item, nextitem=None)
        return self._passed

    def pytest_collectreport(self, report: pytest.CollectReport) -> None:
        if report.failed:
            self.problems.append(report.longreprtext)

    def pytest_runtest_logreport(self, report: pytest.TestReport) -> None:
        self._passed &= not report.failed

    def pytest_runtestloop(self, session: pytest.Session) -> bool:
        # Property tests are slow, and hold no value that was worked out by hand.
        examples = (item for item in session.items if not hasattr(getattr(item, "obj", None), "hypothesis"))
        self.tests = {item.nodeid: item for item in examples}
        try:
            self.answer = self._work(self)
        except BaseException as error:  # pytest would turn it into an exit code
            self.error = error
        return True


def with_suite(files: Sequence[str], work: Callable[[Suite], Any]) -> Any:
    os.environ["PYTEST_DISABLE_PLUGIN_AUTOLOAD"] = "1"
    suite = Suite(work)
    with redirect_stdout(io.StringIO()):
        pytest.main([*OPTIONS, *files], plugins=[suite])
    if suite.error:
        raise suite.error
    return suite.answer
