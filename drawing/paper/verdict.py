"""What a sheet says of the checks on the things it shows."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from design.results import ItemResult, Status
from design.shapes.outline import Outline
from drawing.lettering import clauses, few_marks, text_width, wrapped
from drawing.marks import Figure, Label, Stroke, grown
from drawing.tables import cell_labels, row_height
from resources.i18n import tr

MOST_LISTED, MOST_ITEMS, MOST_LINES = 24, 4, 3
HEADLINE, PAD = 3.5, 2.5


def status_text(results: Sequence[ItemResult]) -> str:
    """For the title block. It claims a pass only if every check ran."""
    checks = [check for result in results for check in result.checks]
    statuses = [check.status for check in checks if not check.is_set_aside]
    if Status.FAIL in statuses:
        return tr("{count} FAILING").format(count=statuses.count(Status.FAIL))
    if Status.NOT_CHECKED in statuses:
        return tr("{count} not checked").format(count=statuses.count(Status.NOT_CHECKED))
    if Status.ADVICE in statuses:
        return tr("Passed; {count} advisory").format(count=statuses.count(Status.ADVICE))
    if noted := len(checks) - len(statuses):
        return tr("Passed; {count} noted").format(count=noted)
    return tr("All passed") if statuses else "-"


def _by_items(named: Sequence[tuple[str, str]]) -> Iterator[str]:
    for items, group in groupby(named, key=lambda each: each[0]):
        yield tr("{item}: {rule}").format(item=items, rule=clauses(title for _, title in group))


def warning(results: Sequence[ItemResult], width: float) -> Figure | None:
    """A band for the top of the sheet, if any check fails."""
    failures: dict[str, list[str]] = {}  # the items, by the title of the rule
    for result in results:
        for check in (check for check in result.checks if check.status is Status.FAIL):
            failures.setdefault(tr(check.rule.title), []).append(result.id)
    if not failures:
        return None
    headline = tr("CHECKS FAIL - NOT FOR CONSTRUCTION")
    start = text_width(headline, HEADLINE) + 3 * PAD
    alike: dict[tuple[str, ...], list[str]] = {}  # rules that the same items fail are named together
    for title, items in failures.items():
        alike.setdefault(tuple(dict.fromkeys(items)), []).append(title)
    named = [(few_marks(items, MOST_ITEMS), title) for items, titles in alike.items() for title in titles]
    for count in range(min(len(named), MOST_LISTED), -1, -1):
        rest = [tr("{count} more in the report").format(count=len(named) - count)] if count < len(named) else []
        lines = wrapped("  |  ".join([*_by_items(named[:count]), *rest]), max(width - start - 2 * PAD, 30.0))
        if len(lines) <= MOST_LINES:
            break
    top = row_height(max(len(lines), 2)) + 1
    right = start + max(map(text_width, lines)) + PAD
    marks = [
        Stroke(Outline.box(0, 0, right, top), "warning"),
        Label(headline, (PAD, top / 2 - 0.45 * HEADLINE), HEADLINE, "warning"),
        *cell_labels(lines, (start, 0, right - PAD, top), layer="warning"),
    ]
    return Figure(tuple(marks), grown((0, 0, right, top), 0.5), 1.0)
