"""What a strength check says when it lacks an input or leaves something out."""

from design.results import Check, Status
from resources.i18n import Text

NO_LOADS = Text("No loads are given")
NO_LENGTH = Text("The member's length is not given")


def unless(why: Text | None, check: Check) -> Check:
    """For a check that left out something which could only lower the strength: a failure stands, a pass does not."""
    return check if why is None or check.status is Status.FAIL else check.rule.not_checked(why)
