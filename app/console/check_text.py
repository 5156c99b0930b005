"""The checks of an item as text for a terminal."""

from collections import Counter
from collections.abc import Callable
from functools import cache, lru_cache
from typing import NamedTuple

from app.console.layout import padded, width, wrapped
from design.editions import Clause
from design.evaluation.summary import ratio_text
from design.model.project import Basis
from design.results import STATUS_TITLES, Check, ItemResult, Rule, Status
from resources.i18n import language, tr

RATIO_COLUMNS, NARROWEST_TEXT = 6, 30


def item_text(result: ItemResult, status: Status, basis: Basis, brief: bool, columns: int | None) -> str:
    """Worst first, each with what was found and what to change. `columns` is the terminal's width, if it is one.

    `status` is the one that the window shows: a joint's takes in its beam ends.
    """
    checks = [check for check in result.checks if not (brief and check.status is Status.PASS)]
    if brief and status is Status.PASS:
        return ""
    labels = _labels(language())
    title_columns = max([labels(check.rule, check.cite(basis)).title_columns for check in checks], default=0)
    clause_columns = max([labels(check.rule, check.cite(basis)).clause_columns for check in checks], default=0)
    statuses = _statuses(language())
    indent = " " * (width(statuses[Status.PASS]) + RATIO_COLUMNS + 5)
    room = columns and max(columns - len(indent) - 1, NARROWEST_TEXT)
    lines = [f"{result.id}  {tr(STATUS_TITLES[status])}"]
    for check in sorted(checks, key=lambda check: check.severity, reverse=True):
        title, clause, title_width, clause_width = labels(check.rule, check.cite(basis))
        line = (
            f"  {statuses[check.status]} {ratio_text(check.ratio).rjust(RATIO_COLUMNS)}"
            f"  {title}{' ' * (title_columns - title_width)}  {clause}{' ' * (clause_columns - clause_width)}"
        )
        below = _explanation(check, title)
        if check.status is Status.PASS and below and (columns is None or width(line + below[0]) + 2 < columns):
            line += "  " + below.pop(0)
        lines.append(line.rstrip())
        for text in below:
            lines += [indent + part for part in wrapped(text, room)]
    return "\n".join(lines) + "\n\n"


class _Label(NamedTuple):
    title: str
    clause: str
    title_columns: int
    clause_columns: int


@lru_cache(maxsize=4)
def _labels(language_name: str) -> Callable[[Rule, Clause], _Label]:
    @cache
    def label(rule: Rule, source: Clause) -> _Label:
        title, clause = tr(rule.title), str(source)
        return _Label(title, clause, width(title), width(clause))

    return label


@cache
def _statuses(language_name: str) -> dict[Status, str]:
    columns = max(width(tr(title)) for title in STATUS_TITLES.values())
    return {status: padded(tr(title), columns) for status, title in STATUS_TITLES.items()}


def _explanation(check: Check, title: str) -> list[str]:
    found = str(check.message)
    if check.load:
        found = tr("{message} (load {load})").format(message=found, load=check.load)
    lines = [] if found == title else [found]
    return [*lines, f"→ {check.remedy}"] if check.remedy else lines


def summary_text(title: str, counts: Counter[Status]) -> str:
    parts = (f"{tr(STATUS_TITLES[status])} {counts[status]}" for status in reversed(Status))
    return f"{title} {counts.total()}: {', '.join(parts)}"
