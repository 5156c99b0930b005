"""The checks of an item as text for a terminal."""

from collections import Counter

from app.console.layout import padded, width, wrapped
from design.evaluation.summary import ratio_text
from design.model.project import Basis
from design.results import STATUS_TITLES, Check, ItemResult, Status
from resources.i18n import tr

RATIO_COLUMNS, NARROWEST_TEXT = 6, 30


def item_text(result: ItemResult, status: Status, basis: Basis, brief: bool, columns: int | None) -> str:
    """Worst first, each with what was found and what to change. `columns` is the terminal's width, if it is one.

    `status` is the one that the window shows: a joint's takes in its beam ends.
    """
    checks = [check for check in result.checks if not (brief and check.status is Status.PASS)]
    if brief and status is Status.PASS:
        return ""
    title_columns = max((width(tr(check.rule.title)) for check in checks), default=0)
    clause_columns = max((width(str(check.cite(basis))) for check in checks), default=0)
    status_columns = max(width(tr(title)) for title in STATUS_TITLES.values())
    indent = " " * (status_columns + RATIO_COLUMNS + 5)
    room = columns and max(columns - len(indent) - 1, NARROWEST_TEXT)
    lines = [f"{result.id}  {tr(STATUS_TITLES[status])}"]
    for check in sorted(checks, key=lambda check: check.severity, reverse=True):
        title, verdict = tr(check.rule.title), padded(tr(STATUS_TITLES[check.status]), status_columns)
        line = f"  {verdict} {ratio_text(check.ratio).rjust(RATIO_COLUMNS)}"
        line += f"  {padded(title, title_columns)}  {padded(str(check.cite(basis)), clause_columns)}"
        below = _explanation(check, title)
        if check.status is Status.PASS and below and (columns is None or width(line + below[0]) + 2 < columns):
            line += "  " + below.pop(0)
        lines.append(line.rstrip())
        for text in below:
            lines += [indent + part for part in wrapped(text, room)]
    return "\n".join(lines) + "\n\n"


def _explanation(check: Check, title: str) -> list[str]:
    found = str(check.message)
    if check.load:
        found = tr("{message} (load {load})").format(message=found, load=check.load)
    lines = [] if found == title else [found]
    return [*lines, f"→ {check.remedy}"] if check.remedy else lines


def summary_text(title: str, counts: Counter[Status]) -> str:
    parts = (f"{tr(STATUS_TITLES[status])} {counts[status]}" for status in reversed(Status))
    return f"{title} {counts.total()}: {', '.join(parts)}"
