"""Reading and writing the project file."""

import gc
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

from pydantic_core import to_json

from design.errors import InputError
from design.model.files.strict_json import parse_json, require_few_brackets, require_shallow
from design.model.files.text import LARGEST_FILE, MEGABYTE, decode, naming, read_file, too_large
from design.model.files.writing import write_atomically
from design.model.project import Project
from design.model.versions import NEWEST_FORMAT
from resources.i18n import N_, Text


@contextmanager
def _collector_paused() -> Iterator[None]:
    """A large file makes many objects and no cycles; looking for cycles would take a third of the time."""
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            gc.enable()


@_collector_paused()
def load_project(path: Path) -> Project:
    content = read_file(path)
    with naming(path):
        project = parse_project(decode(content)[0])
    if len(content) > MEGABYTE:
        gc.freeze()  # or each full search for cycles would go through the whole building, and stall a drag
    return project


def parse_project(text: str) -> Project:
    data = parse_json(text)
    _require_known_format(data)
    try:
        return Project.parse(data)
    except (InputError, RecursionError):
        require_shallow(text)  # no valid project is deep, so only a refused one pays for this scan
        raise


def _require_known_format(data: object) -> None:
    """Asked before any field is read, since a newer file's fields would only be a list of unknown names."""
    found = data.get("format") if isinstance(data, dict) else None
    if isinstance(found, int | float) and NEWEST_FORMAT < found < 1e6 and found == int(found):
        source = N_(
            "the file is in format {found}, from a newer SRC Detailer; this one reads format {known}. "
            "Update the program to open it"
        )
        raise InputError(Text(source, found=int(found), known=NEWEST_FORMAT))


@_collector_paused()
def project_text(project: Project) -> str:
    """Defaults are written out, so that a later release cannot change a saved design by changing one."""
    return _laid_out(project.model_dump(mode="json", exclude_none=True), "\n") + "\n"


def save_project(project: Project, path: Path) -> None:
    text = project_text(project)
    content = text.encode("utf-8")
    with naming(path):  # never replace a good file with one that could not be opened again
        require_few_brackets(text)
        if len(content) > LARGEST_FILE:
            raise InputError(too_large())
    write_atomically(path, content)


def _laid_out(value: object, newline: str, in_list: bool = False) -> str:
    """A field to a line, but a load or a point on one line, so that files compare well."""
    inner = newline + " "
    if isinstance(value, dict) and value and not (in_list and _is_flat(value.values())):
        lines = (f"{_one_line(name)}: {_laid_out(entry, inner)}" for name, entry in value.items())
        return "{" + inner + f",{inner}".join(lines) + newline + "}"
    if isinstance(value, list) and not _is_flat(value):
        return "[" + inner + f",{inner}".join(_laid_out(entry, inner, True) for entry in value) + newline + "]"
    return _one_line(value)


def _one_line(value: object) -> str:
    return to_json(value).decode("utf-8")


def _is_flat(values: Iterable[object]) -> bool:
    return {dict, list}.isdisjoint(map(type, values))
