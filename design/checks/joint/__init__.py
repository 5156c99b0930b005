"""The rules of a joint: whether it can be built, and whether it is strong enough."""

from collections.abc import Iterator

from design.checks.joint import (
    anchorage,
    attachments,
    bar_ends,
    base,
    clashes,
    clearances,
    column_change,
    couplers,
    diaphragms,
    floor,
    holes,
    hoops,
    members,
    passage,
    splices,
)
from design.layout.joint.geometry import JointGeometry
from design.results import Check


def construction_checks(joint: JointGeometry) -> Iterator[Check]:
    for module in (
        passage,
        clearances,
        clashes,
        members,
        column_change,
        floor,
        anchorage,
        bar_ends,
        holes,
        couplers,
        diaphragms,
        hoops,
        splices,
        attachments,
        base,
    ):
        yield from module.checks(joint)
