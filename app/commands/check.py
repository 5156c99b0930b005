"""`src-detailer check`."""

import json
import shutil
import sys
import zlib
from argparse import ArgumentParser, Namespace
from collections import Counter
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from app.console.check_text import item_text, summary_text
from app.console.guard import report_fault
from app.console.progress import Progress
from design.evaluation.as_json import item_json
from design.evaluation.batch import Fault, Workers
from design.evaluation.causes import Cause, causes_of
from design.evaluation.project import Job, evaluate_job, job_id, jobs_of
from design.evaluation.summary import summarise
from design.model.files.project import load_project
from design.model.project import Basis, Project
from design.results import SEVERITY, STATUS_TITLES, ItemResult, Status
from resources.i18n import tr

LARGE_FILE = 1_000_000  # bytes: several hundred items
Render = Callable[[ItemResult, Status, Sequence[Cause]], str]


@dataclass(frozen=True, slots=True)
class Printed:
    """A section, a joint or a beam end, ready to print."""

    status: Status
    counts: Counter[str]
    packed: bytes  # a building's output is tens of megabytes, and waits until the order is known

    @property
    def text(self) -> str:
        return zlib.decompress(self.packed).decode("utf-8")


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("project", type=Path, help=tr("the project file"))
    form = parser.add_mutually_exclusive_group()
    form.add_argument("--json", action="store_true", help=tr("print JSON instead of text"))
    form.add_argument("--brief", action="store_true", help=tr("leave out what passes"))


def run(arguments: Namespace) -> int:
    columns = shutil.get_terminal_size().columns if sys.stdout and sys.stdout.isatty() else None
    render = _json_text if arguments.json else partial(item_text, brief=arguments.brief, columns=columns)
    with Workers() as workers:
        with suppress(OSError):  # reading it will say what is wrong
            if arguments.project.stat().st_size > LARGE_FILE:
                workers.start_early()
        project = load_project(arguments.project)
        items, faults = _check(workers, project, partial(render, basis=project.basis))
    if arguments.json:
        _print_json([part for item in items for part in item])
    else:
        _print_text(items)
    if faults:
        print(tr("Could not be checked: {items}").format(items=", ".join(f.id for f in faults)), file=sys.stderr)
        return report_fault("\n".join(f"{fault.id}\n{fault.traceback}" for fault in faults))
    return int(any(item[0].status is Status.FAIL for item in items))


def _check(workers: Workers, project: Project, render: Render) -> tuple[list[list[Printed]], list[Fault]]:
    """In the project's order. A joint is one item, and is followed by its beam ends."""
    jobs = jobs_of(project)
    printed: dict[str, list[Printed]] = {item.id: [] for item in project.items}
    faults = []
    with Progress(tr("Checking")) as show:
        digests = workers.run(jobs, partial(_digest, render=render))
        for done, (job, digest) in enumerate(zip(jobs, digests, strict=True), 1):
            if isinstance(digest, Fault):
                faults.append(digest)
                digest = [_printed(ItemResult(digest.id, ()), Status.NOT_CHECKED, (), render)]
            printed[job_id(job)] = digest
            show(done, len(jobs))
    return list(printed.values()), faults


def _digest(job: Job, render: Render) -> list[Printed]:
    results = evaluate_job(job)
    summary, causes = summarise(results), causes_of(results)
    statuses = [summary.status, *summary.beams.values()]
    return [_printed(result, status, causes, render) for result, status in zip(results, statuses, strict=True)]


def _printed(result: ItemResult, status: Status, causes: Sequence[Cause], render: Render) -> Printed:
    packed = zlib.compress(render(result, status, causes).encode("utf-8"), 1)
    return Printed(status, Counter(check.verdict for check in result.checks), packed)


def _json_text(result: ItemResult, status: Status, causes: Sequence[Cause], basis: Basis) -> str:
    """ASCII only, so it is the same JSON in every code page."""
    return json.dumps(item_json(result, basis), allow_nan=False)


def _print_json(items: list[Printed]) -> None:
    print('{"items": [', end="")
    for number, item in enumerate(items):
        print("," if number else "", item.text, sep="\n", end="")
    print("\n]}")


def _print_text(items: list[list[Printed]]) -> None:
    counts: Counter[str] = Counter()
    for item in sorted(items, key=lambda item: -SEVERITY[item[0].status]):
        for part in item:
            print(part.text, end="")
            counts.update(part.counts)
    print(summary_text(tr("Checks"), counts))
    print(summary_text(tr("Items"), Counter(STATUS_TITLES[item[0].status] for item in items)))
