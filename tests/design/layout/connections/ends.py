"""One bare beam on a bare column, for tests to vary."""

from design.checks.steel.beam_ends import beam_end_checks, beam_end_values
from design.layout.connections.resolve import beam_end
from design.layout.joint.frame import joint_frame
from tests.samples import bare, joint, project

BEAM, BOX = "BH700x300x13x24", "BOX750x750x36"
ZB = 300 * 24 * 676 + 13 * 652**2 / 4


def frame(kind="rbs", dims=None, *, beam=BEAM, column=BOX, sides="E", span=8000, gravity=0, offset=0, **more):
    """Further fields go in `connection`, `joint` and `fields` (the project's). A member may be a Section."""
    connection = {"type": kind, "dims": dims or {}} | more.get("connection", {})
    entry = {"section": "G", "clear_span": span, "gravity": gravity, "offset": offset, "connection": connection}
    members = (
        bare("C1", "column", column) if isinstance(column, str) else column,
        bare("G", "beam", beam) if isinstance(beam, str) else beam,
    )
    return project(*members, joint(dict.fromkeys(sides, entry), **more.get("joint", {})), **more.get("fields", {}))


def assembly(*arguments, **fields):
    found = frame(*arguments, **fields)
    return found.assembly(found.joints[0])


def end_of(*arguments, **fields):
    return beam_end(assembly(*arguments, **fields), fields.get("sides", "E")[0])


def beam_end_findings(found, side):
    frame = joint_frame(found)
    return beam_end_checks(frame, frame.placements[side]), beam_end_values(frame, frame.placements[side])


def findings(*arguments, **fields):
    """The checks by the last word of their rule's id, and the values."""
    checks, values = beam_end_findings(assembly(*arguments, **fields), fields.get("sides", "E")[0])
    return {check.rule.id.split(".")[-1]: check for check in checks}, values


def check_of(name, *arguments, **fields):
    return findings(*arguments, **fields)[0].get(name)
