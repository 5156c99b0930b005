"""The joint editor's context menu."""

from dataclasses import dataclass
from functools import partial

from PySide6.QtWidgets import QMenu

from design.layout.edits.beams import add_beam, with_beam, with_beam_on, with_flush_beams
from design.layout.edits.columns import can_run_on, can_taper, has_tube
from design.layout.edits.suit import laid_anew
from design.model.joint import (
    ANCHORS,
    BAR_ENDS,
    BEAMS,
    DIAPHRAGM_FORMS,
    FLUSH_FACES,
    FLUSH_TITLES,
    SIDES,
    Joint,
    JointBeam,
)
from design.shapes.outline import XY
from design.shapes.solids import member_of
from resources.i18n import tr
from widgets.canvas.snapping import AIDS, on_grid
from widgets.canvas.view import CadView
from widgets.common.messages import caption
from widgets.joint.grips import JointGrips
from widgets.joint.names import bar_index

MOST_SECTIONS = 30  # a longer list belongs to the properties form


def add_beam_on(view: CadView, editing: JointGrips, side: str) -> None:
    view.attempt(tr("Add a beam"), lambda: add_beam(editing.project, editing.joint, side))


@dataclass(frozen=True)
class JointMenu:
    view: CadView
    editing: JointGrips

    def _offer(self, menu: QMenu, text: str, joint: Joint, checked: bool | None = None, undo: str = "") -> None:
        action = menu.addAction(
            text, lambda: self.view.attempt(undo or text, lambda: self.editing.project.with_items(joint))
        )
        action.setCheckable(checked is not None)
        action.setChecked(bool(checked))

    def fill(self, menu: QMenu, at: XY) -> None:
        editing, lead = self.editing, self.view.selection[0] if self.view.selection else ""
        joint = editing.joint
        if beam := joint.beam(member_of(lead)):
            self._fill_for_beam(menu, member_of(lead), beam)
        if bar_index(lead) is not None or editing.hoop_level(lead) is not None:
            menu.addAction(tr("Delete parts"), lambda: self.view.delete(self.view.selection))
        menu.addSeparator()
        self._fill_for_column(menu)
        if not editing.eye.is_plan and editing.geometry.bottom < at[1] < editing.geometry.top:
            levels = [*editing.geometry.hoop_levels, on_grid(at[1], AIDS.step)]
            self._offer(menu, tr("Add a joint hoop here"), editing.with_hoop_levels(levels))
        if joint.hoops.levels:
            proposed = joint.changed(hoops=joint.hoops.changed(levels=()))
            self._offer(menu, tr("Let the program place the joint hoops"), proposed)
        if any(section.bars for section in editing.project.assembly(joint).sections):
            anew = tr("Lay out the bars anew")
            menu.addAction(anew, lambda: self.view.attempt(anew, lambda: laid_anew(editing.project, joint)))
        free: list[str] = [side for side in SIDES if joint.beam(side) is None]
        free += [f"{side}2" for side in SIDES if joint.beam(side) and joint.beam(f"{side}2") is None]
        if free:
            sides = menu.addMenu(tr("Add a beam"))
            for name in free:
                sides.addAction(tr(BEAMS[name]), partial(add_beam_on, self.view, editing, name[0]))

    def _fill_for_column(self, menu: QMenu) -> None:
        project, joint = self.editing.project, self.editing.joint
        if joint.above:
            places = menu.addMenu(tr("Place of the column above"))
            for faces, title in FLUSH_FACES.items():
                self._offer(places, tr(title), joint.changed(above_flush=faces), joint.above_flush == faces)
        if can_taper(project, joint):
            self._offer(menu, tr("Taper the steel"), joint.changed(taper=not joint.taper), joint.taper)
        if can_run_on(project, joint):
            self._offer(menu, tr("Run the steel on"), joint.changed(run_on=not joint.run_on), joint.run_on)
        if has_tube(project, joint):
            forms, own = menu.addMenu(tr("Kind of diaphragm")), joint.diaphragms
            for form, title in DIAPHRAGM_FORMS.items():
                self._offer(forms, tr(title), joint.changed(diaphragms=own.changed(form=form)), own.form == form)

    def _fill_for_beam(self, menu: QMenu, member: str, beam: JointBeam) -> None:
        editing = self.editing
        changed = partial(with_beam, editing.joint, member)
        ends = menu.addMenu(tr("Main bars"))
        for name, title in BAR_ENDS.items():
            self._offer(ends, tr(title), changed(bars=name), beam.bars == name, tr("Change how the bars end"))
        ends.addSeparator()
        for way, title in ANCHORS.items():
            self._offer(ends, tr(title), changed(anchor=way), beam.anchor == way, tr("Change how the bars end"))
        if beam.pinned or editing.project.section(beam.section).steel:
            self._offer(menu, tr("Pinned"), changed(pinned=not beam.pinned), beam.pinned)
        beams = [section.id for section in editing.project.sections if section.is_beam]
        if 1 < len(beams) <= MOST_SECTIONS:
            sections = menu.addMenu(tr("Section"))
            for name in beams:
                self._offer(sections, caption(name), changed(section=name), beam.section == name, tr("Change a beam"))
        for face in beam.faces_alongside:
            self._offer(menu, tr(FLUSH_TITLES[face]), with_flush_beams(editing.joint, member, face), beam.flush == face)
        if beam.offset or beam.flush:
            self._offer(menu, tr("Centre on the column"), changed(offset=0.0))
        if beam.skew:
            self._offer(menu, tr("Square to the column"), changed(skew=0.0))
        if beam.drop:
            self._offer(menu, tr("Level with the floor"), changed(drop=0.0))
        self._offer(menu, tr("Remove the beam"), with_beam_on(editing.joint, member, None))
