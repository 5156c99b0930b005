"""Runs a member's strength checks."""

from collections.abc import Callable, Iterable

from design.members.analysis import Analysis
from design.members.member import member_of
from design.results import Check, Status, governing
from resources.i18n import Text

SAMPLE_LOADS = Text("The loads are a template's samples: enter the member's own")


def run(checks: tuple[Callable[[Analysis], Iterable[Check]], ...], analysis: Analysis) -> list[Check]:
    """A template's sample loads can fail a check, but they pass only one that needs no loads."""
    found = [check for each in checks for check in each(analysis)]
    if not analysis.is_sample:
        return found
    unloaded = Analysis(member_of(analysis.section.changed(loads=(), cases=())), analysis.basis)
    free = {check.rule for check in governing(run(checks, unloaded)) if check.status is not Status.NOT_CHECKED}
    stand = (Status.FAIL, Status.NOT_CHECKED)
    return [each if each.rule in free or each.status in stand else _unproved(each) for each in found]


def _unproved(check: Check) -> Check:
    return check.rule.not_checked(SAMPLE_LOADS).changed(is_note=check.is_note)
