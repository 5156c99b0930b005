"""The corpus's projects as samples, on which a surviving mutant shows whether it changes a result."""

import math
from functools import partial

from tools.mutation import corpus
from tools.mutation.run import Results, Sample

COUNT = 760
WEIGHTS = {"section": 1, "steel-joint": 2, "concrete-joint": 4}


def results(data: corpus.Data) -> Results:
    """Every status, value, limit and ratio of the project's last item."""
    # The program is imported late, since a mutant may have to be switched on first.
    from design.evaluation.project import evaluate_item
    from design.model.project import Project

    project = Project.parse(data)
    found: dict[str, float | str | None] = {}
    for item in evaluate_item(project, project.items[-1]):
        for load, values in (("", item.values), *item.loads):
            found |= {f"{item.id} {load} {name}": float(value) for name, value in values.items()}
        for check in item.checks:
            figures = {"status": check.status.value, "limit": check.limit, "value": check.value, "ratio": check.ratio}
            found |= {f"{item.id} {check.rule.id} {name}": figure for name, figure in figures.items()}
    return {name: value for name, value in found.items() if not (isinstance(value, float) and math.isnan(value))}


def samples() -> list[Sample]:
    projects = corpus.projects(COUNT)
    return [Sample(name, partial(results, data), WEIGHTS[name.rpartition("-")[0]]) for name, data in projects]


def warm_up() -> None:
    """Under an aggregate size that nothing else has, so that no answer kept from here is ever used."""
    for _, data in corpus.projects(len(corpus.KINDS)):
        results(data | {"aggregate": 17.3})
