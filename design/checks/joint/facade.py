"""A beam at the edge of its column: its steel where the joint places it, its cranked bars, and its eccentricity."""

from collections.abc import Iterator

from design.checks.joint.naming import member_name
from design.checks.section import clashes, clearances, cover
from design.codes.src.ch08_construction import crank_force
from design.editions import construction, plain_rc, src
from design.formula import Term
from design.layout.joint.cranks import sideways_pull, support
from design.layout.joint.geometry import JointGeometry
from design.layout.joint.placement import Placement
from design.layout.joint.runs import Run
from design.layout.joint.splices import beam_splices
from design.results import Check, Rule, Status
from design.shapes.section import section_geometry
from design.units import mm
from resources.i18n import N_, Text

CRANK = Rule(
    "src.joint.beam-crank",
    N_("Stirrups at cranked beam bars"),
    construction("C4.2") | plain_rc(None, "10.7.6.4"),
    note=N_(
        "The clauses are for crossing beams and for columns, and are applied to these bars too. A tie at each stirrup "
        "within 150 mm of a bend resists 1.5 times the sideways pull of the top or the bottom bars at yield. The "
        "joint's notes ask for these ties; they are not drawn."
    ),
)
ECCENTRICITY = Rule(
    "src.joint.eccentricity", N_("Torsion from an eccentric beam"), src("8.5.1") | plain_rc(None, "15.2")
)


def checks(joint: JointGeometry) -> Iterator[Check]:
    for beam in joint.frame.beams:
        entry = joint.frame.entry(beam)
        if entry.flush or entry.steel_offset is not None:
            yield from _moved_steel(joint, beam)
            yield from _eccentricity(beam)
        if entry.is_cranked and (runs := [run for run in joint.passage.runs if run.owner is beam and run.beam_crank]):
            yield from _cranks(joint, beam, runs)


def _moved_steel(joint: JointGeometry, beam: Placement) -> Iterator[Check]:
    """The section's own checks have seen the steel only where the section has it."""
    given, basis = section_geometry(joint.assembly.section(beam.section.id)), joint.assembly.basis
    if beam.section == given.section:
        return
    remedy = Text("Move the steel of {member} back towards the middle of the beam", member=member_name(beam.member))
    for run_check in (cover.over_beam_steel, clearances.to_steel, clearances.aggregate, clashes.checks):
        advised = {check.rule for check in run_check(given, basis) if check.status is Status.ADVICE}
        for check in run_check(beam.geometry, basis):
            if check.status is Status.ADVICE and check.rule in advised:
                continue  # The section says so already, and moving the steel back would not mend it.
            yield check.changed(
                parts=(*(f"{beam.member}/{part}" for part in check.parts if "bar:" in part), f"{beam.member}/web"),
                place=tuple(beam.to_joint(at[0], at[1], beam.concrete_face) for at in check.place),
                remedy=check.remedy if check.status is Status.PASS else remedy,
            )


def _eccentricity(beam: Placement) -> Iterator[Check]:
    steel = beam.offset + (beam.section.steel.at[0] if beam.section.steel else 0.0)
    if beam.offset or steel:
        why = Text(
            "The eccentricity of {member} is {x}. The joint's effective width allows for the concrete's offset. "
            "The torsion that it causes in the column and the beam counts only if their loads include it",
            member=member_name(beam.member),
            x=mm(max(abs(beam.offset), abs(steel))),
        )
        yield ECCENTRICITY.not_checked(why).as_note()


def _cranks(joint: JointGeometry, beam: Placement, runs: list[Run]) -> Iterator[Check]:
    cranks = [(run.bar, run.beam_crank) for run in runs if run.beam_crank]
    (bar, crank), name = cranks[0], member_name(beam.member)
    parts, place = tuple(run.id for run in runs), (beam.to_joint(*bar.at, crank.near),)
    thrust = sideways_pull([(bar, each.shift) for bar, each in cranks]) / Term("l", crank.length, "mm").to("cm")
    remedy = Text("Give {member} larger or closer stirrups, or move its outer bars inward", member=name)
    yield CRANK.at_most(crank_force(thrust), support(beam), "tf", remedy=remedy, parts=parts, place=place)
    splices = beam_splices(joint.frame, beam)
    if splices and (short := crank.far - beam.concrete_face - splices.start) > 0:
        yield CRANK.holds(
            False,
            message=Text("The bars of {member} are spliced before their crank ends", member=name),
            remedy=Text("Start the splices {x} further out", x=mm(short)),
            parts=parts,
            place=place,
        )
