"""Starting points for new sections and joints. None fails a check as it comes."""

import json
from dataclasses import dataclass
from functools import cache

from design.layout.edits.items import free_id, repointed
from design.model.joint import Joint
from design.model.project import Project
from design.model.section import Section
from resources import FOLDER
from resources.i18n import N_, tr


@dataclass(frozen=True, slots=True)
class Template:
    key: str  # its id in resources/templates.json
    title: str
    kind: str  # column, beam or joint


TEMPLATES = (
    Template("cross-column", N_("Column with cross steel"), "column"),
    Template("h-column", N_("Column with H steel"), "column"),
    Template("t-column", N_("Edge column with T steel"), "column"),
    Template("box-column", N_("Column with a filled box"), "column"),
    Template("round-column", N_("Round column with a spiral"), "column"),
    Template("five-spiral-column", N_("Column with five spirals"), "column"),
    Template("filled-tube", N_("Filled tube"), "column"),
    Template("steel-column", N_("Bare steel box column"), "column"),
    Template("rc-column", N_("RC column"), "column"),
    Template("src-beam", N_("SRC beam"), "beam"),
    Template("steel-beam", N_("Bare steel beam"), "beam"),
    Template("rc-beam", N_("RC beam"), "beam"),
    Template("interior-joint", N_("Interior SRC joint"), "joint"),
    Template("edge-joint", N_("Edge SRC joint"), "joint"),
    Template("corner-joint", N_("Corner SRC joint"), "joint"),
    Template("box-joint", N_("Box column joint with couplers"), "joint"),
    Template("steel-beam-joint", N_("SRC column with steel beams"), "joint"),
    Template("steel-joint", N_("Bare steel joint"), "joint"),
)
_FIRST_MARKS = {"column": "C1", "beam": "G1", "joint": "J1"}


@cache
def _library() -> Project:
    return Project.parse(json.loads((FOLDER / "templates.json").read_text(encoding="utf-8")))


def add_template(project: Project, template: Template) -> tuple[Project, str]:
    """The project with the new item, and that item's id. A joint brings sections of its own."""
    item = _library().find(template.key)
    assert isinstance(item, Section | Joint)
    marks: dict[str, str] = {}
    for section in _library().assembly(item).sections if isinstance(item, Joint) else (item,):
        mark = marks[section.id] = free_id(project, _FIRST_MARKS[section.kind])
        # The loads are invented: every check and report that rests on them must say so.
        loads = [load.changed(name=tr("Sample {name}").format(name=load.name), sample=True) for load in section.loads]
        project = project.with_items(section.changed(id=mark, loads=loads))
    if isinstance(item, Joint):
        mark = free_id(project, _FIRST_MARKS["joint"])
        project = project.with_items(repointed(item, marks).changed(id=mark))
    return project, mark
