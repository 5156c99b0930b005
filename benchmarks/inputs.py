"""The projects that both trees are given. They use nothing that the first file format lacks."""

import json
from pathlib import Path

from benchmarks.tower import CONNECTIONS, tower
from design import api
from design.layout.edits.patterns import apply_pattern
from design.model.files.project import load_project, save_project
from design.model.project import Basis, Project
from design.model.section import Section
from resources import FOLDER

EXAMPLES = FOLDER / "examples"


def write_inputs(folder: Path, quick: bool, storeys: int) -> None:
    """Writes the projects, and plan.json, which tells benchmarks.work what to do with them."""

    def saved(project: Project, name: str) -> str:
        save_project(project, folder / f"{name}.json")
        return str(folder / f"{name}.json")

    building = tower(storeys)
    joints = [
        Project.empty().with_items(*assembly.sections, assembly.joint)
        for assembly in building.assemblies()[: 17 if quick else 100]
    ]
    sheets = []
    for n in range(2 if quick else 11):
        path = saved(joints[n], f"joint-{n}")
        sheets += [
            ("Export a joint with its connections", path, joints[n].joints[0].id),
            ("Export a section", path, joints[n].sections[0].id),
            ("Export a steel connection", saved(_steel_frame(n), f"frame-{n}"), "J1"),
        ]
    plan = {
        "runs": 1 if quick else 4,
        "moves": 40 if quick else 200,
        "building": saved(building, "building"),
        "crowded": saved(load_project(EXAMPLES / "crowded-box-before.json"), "crowded"),
        "joints": [api.load(project.model_dump()) for project in joints],
        "sheets": sheets,
        "drags": {"section": [_section_drag(saved(_column(), "column"))], "joint": _joint_drags(quick)},
    }
    (folder / "plan.json").write_text(json.dumps(plan), encoding="utf-8")


def _column() -> Project:
    """800 × 800 with a cross, 24 main bars and six loads."""
    loads = [
        {"name": f"L{n}", "P": 200 + 120 * n, "Mx": 90 - 10 * n, "My": 12 * n, "Vx": 30, "Vy": 40} for n in range(6)
    ]
    section = Section.parse(
        {"id": "C1", "kind": "column", "size": [800, 800], "fc": 280, "steel": {"shape": "2H500x200x10x16"}}
        | {"hoops": {"size": "D13", "spacing": 100}, "length": 3500, "loads": loads}
    )
    return Project.empty().with_items(apply_pattern(section, "24-D25", Basis()))


def _steel_frame(n: int) -> Project:
    """Each has a beam of another depth, so no drawing comes from a cache."""
    connection = {"type": CONNECTIONS[n % len(CONNECTIONS)]}
    beam = {"side": "E", "section": "G1", "clear_span": 7500, "connection": connection}
    sections = [
        {"id": "C1", "kind": "column", "steel": {"shape": "BOX700x700x32"}},
        {"id": "G1", "kind": "beam", "steel": {"shape": f"BH{680 + 10 * n}x300x13x24"}},
    ]
    return Project.parse({"format": 1, "sections": sections, "joints": [{"id": "J1", "column": "C1", "beams": [beam]}]})


def _section_drag(path: str) -> dict[str, object]:
    bar = load_project(Path(path)).sections[0].bars[0].at[5]
    return {"name": "Drag a bar of a section", "path": path, "item": "C1", "grab": bar, "sideways": False}


def _joint_drags(quick: bool) -> list[dict[str, object]]:
    """A column bar, and a top bar and the concrete of the east beam, each where it shows in the plan."""
    drags = []
    for example in ("interior-joint",) if quick else ("interior-joint", "crowded-box-after"):
        path = EXAMPLES / f"{example}.json"
        assembly = load_project(path).assemblies()[0]
        east = next(beam for beam in assembly.joint.beams if beam.side == "E")
        assert assembly.column.size
        out = assembly.column.size[0] / 2 + 440
        top_bars = (at for group in assembly.section(east.section).bars for at in group.at)
        across, _ = max(top_bars, key=lambda at: (at[1], at[0]))
        common = {"path": str(path), "item": assembly.joint.id}
        drags += [
            common | {"name": "Drag a column bar in a joint", "grab": assembly.column.bars[0].at[1], "sideways": False},
            common | {"name": "Drag a beam bar in a joint", "grab": (out, east.offset + across), "sideways": True},
            common | {"name": "Drag a beam in a joint", "grab": (out, east.offset + 50), "sideways": True},
        ]
    return drags
