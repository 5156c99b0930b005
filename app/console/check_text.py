"""The checks of an item as text for a terminal."""

from collections import Counter
from collections.abc import Sequence

from app.console.layout import padded, width, wrapped
from design.evaluation.causes import Cause, Finding
from design.evaluation.summary import ratio_text
from design.model.project import Basis
from design.results import ACCEPTED, NOTE, STATUS_TITLES, Check, ItemResult, Status
from resources.i18n import tr

RATIO_COLUMNS, NARROWEST_TEXT = 6, 30


def item_text(
    result: ItemResult, status: Status, causes: Sequence[Cause], basis: Basis, brief: bool, columns: int | None
) -> str:
    """Worst first, each with what was found and what to change. `columns` is the terminal's width, if it is one.

    `status` is the one that the window shows: a joint's takes in its beam ends. `causes` are those of the whole
    joint, so a consequence at a beam end is printed under its cause.
    """
    own = [cause for cause in causes if cause.lead.item_id == result.id]
    own.sort(key=lambda cause: cause.lead.check.severity, reverse=True)
    if brief and (status is Status.PASS or (result.checks and not own and result.routes is None)):
        return ""  # nor is a beam end listed whose findings all stand under another item's causes
    settled = [] if brief else [check for check in result.checks if not check.is_open]
    settled.sort(key=lambda check: check.severity, reverse=True)
    own += [Cause(Finding(result.id, check)) for check in settled]
    checks = [cause.lead.check for cause in own]
    title_columns = max((width(tr(check.rule.title)) for check in checks), default=0)
    clause_columns = max((width(str(check.cite(basis))) for check in checks), default=0)
    status_columns = max(width(tr(title)) for title in (*STATUS_TITLES.values(), NOTE, ACCEPTED))
    indent = " " * (status_columns + RATIO_COLUMNS + 5)
    room = columns and max(columns - len(indent) - 1, NARROWEST_TEXT)
    lines = [f"{result.id}  {tr(STATUS_TITLES[status])}"]
    for (_, check), consequences in own:
        title, verdict = tr(check.rule.title), padded(tr(check.verdict), status_columns)
        line = f"  {verdict} {ratio_text(check.ratio).rjust(RATIO_COLUMNS)}"
        line += f"  {padded(title, title_columns)}  {padded(str(check.cite(basis)), clause_columns)}"
        below = _explanation(check, title)
        if check.status is Status.PASS and below and (columns is None or width(line + below[0]) + 2 < columns):
            line += "  " + below.pop(0)
        lines.append(line.rstrip())
        for text in (*below, *(_consequence(each, result.id, basis) for each in consequences)):
            lines += [indent + part for part in wrapped(text, room)]
    return "\n".join(lines) + "\n\n"


def _consequence(finding: Finding, under: str, basis: Basis) -> str:
    item_id, check = finding
    where = "" if item_id == under else f"{item_id} "
    verdict = f"{tr(check.verdict)} {ratio_text(check.ratio)}".rstrip()
    return f"+ {where}{tr(check.rule.title)} ({verdict}; {check.cite(basis)}): {check.message}"


def _explanation(check: Check, title: str) -> list[str]:
    found = str(check.message)
    if check.load:
        found = tr("{message} (load {load})").format(message=found, load=check.load)
    lines = [] if found == title else [found]
    if check.accepted:
        return [*lines, tr("Accepted: {reason}").format(reason=check.accepted)]
    return [*lines, f"→ {check.remedy}"] if check.remedy else lines


def summary_text(title: str, counts: Counter[str]) -> str:
    """`counts` are by the verdict's title."""
    titles = (*reversed(STATUS_TITLES.values()), *(each for each in (NOTE, ACCEPTED) if counts[each]))
    parts = (f"{tr(each)} {counts[each]}" for each in titles)
    return f"{title} {counts.total()}: {', '.join(parts)}"
