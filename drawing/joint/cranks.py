"""The plan of a beam's cranked bars, which reach further from the column than the other plans show."""

from collections.abc import Iterator

from design.layout.joint.cranks import BEYOND
from design.layout.joint.placement import Placement
from design.layout.joint.runs import Run
from design.shapes.solids import member_of
from drawing.joint.plans import upright_rods
from drawing.joint.scene import Scene, beam_name
from drawing.joint.viewpoints import edge_of
from drawing.lettering import length_text
from drawing.marks import box_around
from drawing.projection.eye import PLAN, Eye
from drawing.projection.project import project
from drawing.section.words import bars_text
from drawing.view import View
from resources.i18n import tr

MARGIN = 20.0  # mm shown beside the beam


def crank_plans(scene: Scene) -> Iterator[View]:
    for beam in scene.frame.beams:
        if runs := [run for run in scene.geometry.passage.runs if run.owner is beam and run.beam_crank]:
            yield _crank_plan(scene, beam, runs)


def _crank_plan(scene: Scene, beam: Placement, runs: list[Run]) -> View:
    """Cut at the highest bar that is cranked. The notes count those of every layer."""
    highest = max(runs, key=lambda run: run.bar.y)
    crank, level = highest.beam_crank, highest.start[2]
    assert crank is not None
    view, edges = View(tr("Cranked bars of {beam}").format(beam=beam_name(beam))), beam.geometry.bounds[::2]
    stations = (beam.face / 2, crank.far + BEYOND - 1)
    window = box_around(beam.to_joint(x * (1 + MARGIN / abs(x)), 0.0, at)[:2] for x in edges for at in stations)
    eye = Eye("+z", level + highest.bar.radius + 0.5, level - 1)
    own = (rod for rod in scene.geometry.rods if member_of(rod.id) == beam.member)
    project(view, [*scene.prisms, *own, *upright_rods(scene, eye)], eye, window, dashed=("main",))
    outer = edges[0] if crank.shift > 0 else edges[1]
    bends = [beam.to_joint(outer, 0.0, at)[:2] for at in (beam.concrete_face_at(outer), crank.near, crank.far)]
    is_across = edge_of(beam, PLAN) in ("left", "right")
    view.dimension(bends, ("above" if outer > 0 else "below") if is_across else ("right" if outer > 0 else "left"))
    by_shift: dict[float, list[Run]] = {}
    for run in runs:
        by_shift.setdefault(round(run.beam_crank.shift, 1) if run.beam_crank else 0.0, []).append(run)
    for shift, alike in by_shift.items():
        text = tr("{bars} cranked {shift} in {length}").format(
            bars=bars_text(run.bar for run in alike), shift=length_text(abs(shift)), length=length_text(crank.length)
        )
        view.note([beam.to_joint(alike[0].bar.x - shift / 2, 0.0, (crank.near + crank.far) / 2)[:2]], text)
    return view
