"""The time to make a connection sheet: views, layout and the file's bytes, for every type.

    python -m benchmarks.sheets [--runs N] [--cpu]

Each run has a beam of another depth, so no drawing comes from a cache. Sizing and checks are done beforehand.
"""

import argparse
import statistics
import time
from collections.abc import Callable

from design.evaluation.joint import evaluate_joint
from design.evaluation.section import evaluate_section
from design.layout.connections.registry import TYPES
from design.model.project import Project
from drawing.export.register import item_sheet
from drawing.output.dxf import sheet_dxf
from drawing.output.pdf import sheet_pdf
from drawing.paper.pages import compose

GOAL = 0.3  # seconds, for DXF


def frame(kind: str, depth: int) -> Project:
    beam = {"side": "E", "section": "G1", "clear_span": 7500, "connection": {"type": kind}}
    sections = [
        {"id": "C1", "kind": "column", "steel": {"shape": "BOX700x700x32"}},
        {"id": "G1", "kind": "beam", "steel": {"shape": f"BH{depth}x300x13x24"}},
    ]
    return Project.parse({"format": 1, "sections": sections, "joints": [{"id": "J1", "column": "C1", "beams": [beam]}]})


def measure(project: Project, clock: Callable[[], float]) -> tuple[float, float]:
    """Seconds as DXF and as PDF."""
    joint = project.joints[0]
    evaluate_joint(project.assembly(joint))
    for section in project.sections:
        evaluate_section(section, project.basis)
    start = clock()
    pages = compose(item_sheet(project, joint, "E"), project, "S-01")
    laid_out = clock()
    sheet_dxf(pages, project.sheets.layers)
    written = clock()
    sheet_pdf(pages)
    return written - start, laid_out - start + clock() - written


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--runs", type=int, default=5)
    parser.add_argument("--cpu", action="store_true", help="processor time, for a busy machine")
    arguments = parser.parse_args()
    clock = time.process_time if arguments.cpu else time.perf_counter
    measure(frame("plain", 600), clock)  # loads fonts and tables
    print(f"{'median, s':16}{'DXF':>7}{'PDF':>7}")
    medians = []
    for kind in TYPES:
        runs = [measure(frame(kind, 680 + 10 * run), clock) for run in range(arguments.runs)]
        dxf, pdf = map(statistics.median, zip(*runs, strict=True))
        medians.append(dxf)
        print(f"{kind:16}{dxf:7.3f}{pdf:7.3f}")
    print(f"DXF: median {statistics.median(medians):.3f} s, slowest type {max(medians):.3f} s; goal {GOAL} s")
    return int(max(medians) > GOAL)


if __name__ == "__main__":
    raise SystemExit(main())
