"""The Python API. All else is internal, and may change with any release.

A project is given as the path of a project file, or as a dict in that file's form.
"""

import os
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from design.errors import InputError
from design.evaluation.as_json import item_json
from design.evaluation.project import evaluate_project
from design.model.files.project import load_project, save_project
from design.model.project import Project

__all__ = ["InputError", "check", "load", "save"]

Source = str | os.PathLike[str] | Mapping[str, Any]


def _project(source: Source) -> Project:
    return Project.parse(dict(source)) if isinstance(source, Mapping) else load_project(Path(source))


def load(project: Source) -> dict[str, Any]:
    """The project, validated, with its defaults filled in."""
    return _project(project).model_dump(mode="json", exclude_none=True)


def save(project: Source, path: str | os.PathLike[str]) -> None:
    """Validates, then writes; a failure leaves the old file as it was."""
    save_project(_project(project), Path(path))


def check(project: Source) -> dict[str, Any]:
    """What `src-detailer check --json` prints."""
    whole = _project(project)
    return {"items": [item_json(result, whole.basis) for result in evaluate_project(whole)]}
