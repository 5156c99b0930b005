"""The joint editor's context menu."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtWidgets import QMenu

from design.layout.edits.beams import with_beam, with_beam_on
from design.model.joint import BAR_ENDS, SIDES, Joint, JointBeam
from design.shapes.outline import XY
from design.shapes.solids import member_of
from resources.i18n import tr
from widgets.canvas.snapping import AIDS, on_grid
from widgets.common.messages import caption
from widgets.joint.projection import bar_index

if TYPE_CHECKING:
    from widgets.joint.view import JointView

MOST_SECTIONS = 30  # a longer list belongs to the properties form


def _offer(view: JointView, menu: QMenu, text: str, joint: Joint, checked: bool | None = None, undo: str = "") -> None:
    action = menu.addAction(text, lambda: view.attempt(undo or text, lambda: view.editing.project.with_items(joint)))
    action.setCheckable(checked is not None)
    action.setChecked(bool(checked))


def fill_joint_menu(view: JointView, menu: QMenu, at: XY) -> None:
    editing, lead = view.editing, view.selection[0] if view.selection else ""
    joint = editing.joint
    if beam := joint.beam(member_of(lead)):
        _fill_for_beam(view, menu, beam)
    if bar_index(lead) is not None or editing.hoop_level(lead) is not None:
        menu.addAction(tr("Delete parts"), lambda: view.delete(view.selection))
    menu.addSeparator()
    if view.projection.axis != "z" and editing.geometry.bottom < at[1] < editing.geometry.top:
        levels = [*editing.geometry.hoop_levels, on_grid(at[1], AIDS.step)]
        _offer(view, menu, tr("Add a joint hoop here"), editing.with_hoop_levels(levels))
    if joint.hoops.levels:
        proposed = joint.changed(hoops=joint.hoops.changed(levels=()))
        _offer(view, menu, tr("Let the program place the joint hoops"), proposed)
    if free := [side for side in SIDES if joint.beam(side) is None]:
        sides = menu.addMenu(tr("Add a beam"))
        for side in free:
            sides.addAction(tr(SIDES[side]), partial(view.add_beam, side))


def _fill_for_beam(view: JointView, menu: QMenu, beam: JointBeam) -> None:
    editing = view.editing
    changed = partial(with_beam, editing.joint, beam.side)
    ends = menu.addMenu(tr("Main bars"))
    for name, title in BAR_ENDS.items():
        _offer(view, ends, tr(title), changed(bars=name), beam.bars == name, tr("Change how the bars end"))
    beams = [section.id for section in editing.project.sections if section.is_beam]
    if 1 < len(beams) <= MOST_SECTIONS:
        sections = menu.addMenu(tr("Section"))
        for name in beams:
            _offer(view, sections, caption(name), changed(section=name), beam.section == name, tr("Change a beam"))
    if beam.offset:
        _offer(view, menu, tr("Centre on the column"), changed(offset=0.0))
    if beam.drop:
        _offer(view, menu, tr("Level with the floor"), changed(drop=0.0))
    _offer(view, menu, tr("Remove the beam"), with_beam_on(editing.joint, beam.side, None))
