"""Concrete code of 2023, 15.5: a column whose concrete differs from the floor's."""

from collections.abc import Iterator

from design.checks.strength.joint_loads import axial_loads, has_greatest_load
from design.codes.concrete.ch15_joints import fc_through_floor
from design.editions import concrete
from design.formula import Term
from design.layout.joint.concrete import floor_fc, has_weak_floor
from design.layout.joint.frame import Frame
from design.layout.joint.geometry import JointGeometry
from design.layout.joint.notes import concrete_note
from design.members.axial import axial_strength
from design.members.member import member_of
from design.members.scope import basis_of
from design.results import Check, Rule
from design.units import Quantity, number
from resources.i18n import N_, Text

FLOOR = Rule(
    "rc.joint.floor",
    N_("Column concrete through a weaker floor"),
    concrete("3.15.2", "15.5.1"),
    note=N_(
        "The joint is checked with the concrete chosen for it, and its drawing says which. In a much weaker floor's "
        "concrete the column must carry its axial load; only four wide beams of one depth earn the mixed strength."
    ),
)
PARTS = ("column/concrete",)


def checks(joint: JointGeometry) -> Iterator[Check]:
    frame = joint.frame
    floor, column = floor_fc(frame), frame.column.section.concrete_strength
    if floor is None:
        if frame.joint.concrete == "floor" and frame.column.section.extent and not frame.joint.base:
            yield FLOOR.not_checked(Text("No beam gives the floor's concrete, so the joint takes the column's"))
    elif not has_weak_floor(frame):
        if note := concrete_note(frame):
            yield FLOOR.holds(True, message=note)
    elif frame.joint.concrete == "floor":
        yield _through_floor(frame, floor)
    else:
        yield FLOOR.advice(
            message=Text(
                "The column's concrete is {ratio} times as strong as the floor's", ratio=number(column / floor, 3)
            ),
            remedy=Text("Cast the joint, and the floor to 600 mm beyond the column's faces, in the column's concrete"),
            parts=PARTS,
        ).as_note()


def _through_floor(frame: Frame, floor: float) -> Check:
    """15.5.1(b) and (c)."""
    if not has_greatest_load(frame.assembly):
        return FLOOR.not_checked(Text("The joint's axial load is not given"))
    column, fc = frame.column.section, Term("f'c", floor, "kgf/cm²")
    if len(frame.confining) == 4 and len({beam.depth for beam in frame.confining}) == 1:
        fc = fc_through_floor(Term("f'c,column", column.concrete_strength), Term("f'c,floor", floor))
    stub = column.changed(fc=min(fc.value, column.concrete_strength), length=None)
    φPn = axial_strength(member_of(stub), basis_of(column, frame.assembly.basis)).φPn
    load = max(axial_loads(frame.assembly), key=lambda load: load.lower)
    remedy = Text(
        "The column is {x} short at the floor: cast the joint in the column's concrete",
        x=Quantity(load.lower - φPn.value, "tf"),
    )
    return load.noted(FLOOR.at_most(Term("Pu", load.lower, "tf"), φPn, "tf", remedy=remedy, parts=PARTS, working=(fc,)))
